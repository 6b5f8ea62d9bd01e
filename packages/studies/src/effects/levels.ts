import type { Cell } from "@coexist/core";
import type { Counter } from "../analysis/counter.js";
import type { Sweep, SweepAxis } from "../sweep/sweep.js";
import { sweptCell } from "../tables/headers.js";
import { Sample } from "./sample.js";

/** More values than this are pooled with their neighbours, so that memory does not grow with the sweep. */
export const MOST_LEVELS = 500;
/** Sampled points differ in every path, so several are pooled to show the effect of one. */
const SAMPLED_LEVELS = 8;

type Value = NonNullable<Cell>;

/** The runs at one value of a swept path, or at neighbouring values. */
export interface Level {
  from: Value;
  to: Value;
  richness: Sample;
  /** By analysis. */
  remarks: Map<string, Counter>;
  species: Map<string, { persistence: Sample; abundance: Sample }>;
}

/** The runs of a study, sorted by their value on one axis. */
export class Levels {
  /** False for treatments: words, objects, and numbers that only pick rows or a band of a file. */
  readonly ordered: boolean;
  private readonly bounds?: number[];
  private readonly levels = new Map<Value, Level>();

  constructor({ path, length, valueAt }: SweepAxis, { sampled, axes }: Sweep) {
    const picked = Math.min(length, 4 * MOST_LEVELS);
    const values = Array.from({ length: picked }, (_, k) =>
      valueAt(Math.floor((k * length) / picked)),
    );
    this.ordered =
      values.every((value) => typeof value === "number") && !/(^|\.)(where\.|band$)/.test(path);
    const most = sampled && axes.length > 1 ? SAMPLED_LEVELS : MOST_LEVELS;
    if (!this.ordered || new Set(values).size <= most) return;
    const sorted = (values as number[]).sort((a, b) => a - b);
    this.bounds = Array.from({ length: most }, (_, k) => sorted[Math.floor((k * picked) / most)]);
  }

  get size(): number {
    return this.levels.size;
  }

  at(swept: unknown): Level {
    const value = sweptCell(swept) as Value;
    const key =
      this.bounds?.findLastIndex((bound, k) => k === 0 || bound <= Number(value)) ?? value;
    const level = this.levels.get(key) ?? {
      from: value,
      to: value,
      richness: new Sample(),
      remarks: new Map(),
      species: new Map(),
    };
    this.levels.set(key, level);
    if (value < level.from) level.from = value;
    if (value > level.to) level.to = value;
    return level;
  }

  /** Numbers ascending; treatments in the scenario's order. */
  list(): Level[] {
    const levels = [...this.levels.values()];
    return this.ordered ? levels.sort((a, b) => Number(a.from) - Number(b.from)) : levels;
  }
}

export function addRun(
  level: Level,
  species: readonly string[],
  persists: readonly number[],
  abundance: readonly number[],
  at: number,
): void {
  let richness = 0;
  species.forEach((name, s) => {
    let own = level.species.get(name);
    if (!own)
      level.species.set(name, (own = { persistence: new Sample(), abundance: new Sample() }));
    own.persistence.add(persists[at + s]);
    own.abundance.add(abundance[at + s]);
    richness += persists[at + s];
  });
  level.richness.add(richness);
}
