import type { Host } from "@coexist/core/internal";
import type { Calendar } from "../../years/years.js";
import { meanOver } from "../landscape/landscape.js";
import { type Lattice, UnboundedGrowth } from "../lattice/lattice.js";
import { latticeFrom } from "../lattice/run-lattice.js";
import { type Start, type Year, yearOfSome } from "../year.js";
import { loseStrandedSeeds } from "./shores.js";

/** A rare species' densities only matter in proportion, and are rescaled when they pass this or its inverse. */
const FAR = 1e40;

/** Residents from year to year, beside a rare species that crowds nobody. It must be released. */
export class RareCourse {
  private readonly lattice: Lattice;
  private readonly views = new WeakMap<Year, Year>();
  private readonly rare: number;
  private year: Year;
  private done = 0;

  constructor(
    private readonly calendar: Calendar<Year>,
    private readonly species: readonly number[],
    start: readonly Start[],
    first: Year,
    private readonly host: Host,
  ) {
    this.rare = species.length - 1;
    this.year = first;
    this.lattice = latticeFrom(first.landscape, [...start, 1], host);
    this.rescale();
  }

  /** The rare species' log growth over further years. */
  advance(years: number): number {
    const { lattice, rare } = this;
    let growth = 0;
    for (let step = 0; step < years; step++) {
      const year = this.ownView(this.calendar.next());
      loseStrandedSeeds(lattice, rare + 1, this.year.landscape, year.landscape);
      lattice.step((this.year = year));
      this.host.progress("year", ++this.done);
      for (let s = 0; s < rare; s++) if (!(lattice.peak(s) < 1e200)) throw new UnboundedGrowth();
      const peak = lattice.peak(rare);
      if (peak === 0) return -Infinity;
      if (!(peak < FAR && peak > 1 / FAR)) growth += this.rescale();
    }
    return growth + this.rescale();
  }

  /** Each resident's mean density. */
  residents(): number[] {
    return this.species
      .slice(0, -1)
      .map((_, s) => meanOver(this.year.landscape, this.lattice.density(s)));
  }

  release(): void {
    this.lattice.release();
  }

  private ownView(year: Year): Year {
    const view = this.views.get(year) ?? yearOfSome(year, this.species, this.species.at(-1));
    this.views.set(year, view);
    return view;
  }

  /** Brings the rare species back to one seed in all, and returns the log of what it had. */
  private rescale(): number {
    const { landscape } = this.year;
    const seeds = this.lattice.density(this.rare);
    const total = meanOver(landscape, seeds) * landscape.patches;
    if (!(total < Infinity)) throw new UnboundedGrowth();
    for (let x = 0; x < seeds.length; x++)
      seeds[x] = Number.isNaN(landscape.values[x]) ? 0 : seeds[x] / (total || 1);
    this.lattice.changed(this.rare);
    return Math.log(total);
  }
}
