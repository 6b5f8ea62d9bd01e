import type { Calendar } from "../../years/years.js";
import type { Community } from "../community.js";
import { UNBOUNDED, VANISHED } from "../project.js";

const [LOWEST, HIGHEST] = [Math.log(VANISHED), Math.log(UNBOUNDED)];

/** Is shown a year, the seeds at its start, and the log growth of every species, absent or not. */
export type Visitor = (year: Community, seeds: Float64Array, rates: Float64Array) => void;

/** Residents from year to year. It keeps logarithms, so that a crash of any depth is survived. */
export class Trajectory {
  readonly logs: Float64Array;
  /** Set once they can go no further. */
  failure?: "undefined" | "unbounded";
  private readonly residents: number[];
  private readonly seeds: Float64Array;
  private readonly rates: Float64Array;

  constructor(
    private readonly calendar: Calendar<Community>,
    start: Float64Array,
  ) {
    this.residents = [...start.keys()].filter((i) => start[i] > 0);
    this.seeds = start.slice();
    this.logs = start.map(Math.log);
    this.rates = new Float64Array(start.length);
  }

  advance(years: number, visit?: Visitor): this {
    const { logs, seeds, rates, residents } = this;
    for (let step = 0; step < years && !this.failure; step++) {
      const year = this.calendar.next();
      year.growthRates(seeds, rates);
      visit?.(year, seeds, rates);
      for (const i of residents) {
        const log = (logs[i] += rates[i]);
        if (!(log < HIGHEST)) this.failure = Number.isNaN(log) ? "undefined" : "unbounded";
        seeds[i] = log > LOWEST ? Math.exp(log) : 0;
      }
    }
    return this;
  }
}
