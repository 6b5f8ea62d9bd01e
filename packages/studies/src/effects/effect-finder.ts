import type { Effect } from "@coexist/core";
import { Counter } from "../analysis/counter.js";
import type { Sweep } from "../sweep/sweep.js";
import { effectOf } from "./effects.js";
import { addRun, type Level, Levels, MOST_LEVELS } from "./levels.js";

/** Species times levels. Past this, effects are not looked for, so that memory stays small. */
const MOST_SAMPLES = 200_000;

/** Sorts a sweep's runs along each of its paths, to find what each path does. */
export class EffectFinder {
  private readonly sweep: Sweep;
  private axes: Levels[];
  private point: number = -1;
  private current: Level[] = [];

  constructor(sweep: Sweep) {
    this.sweep = sweep;
    this.axes = sweep.axes.map((axis) => new Levels(axis, sweep));
  }

  /** Takes consecutive runs of one point: run by run, species within a run. */
  add(
    point: number,
    species: readonly string[],
    persists: readonly number[],
    abundance: readonly number[],
    remarks: readonly (readonly [analysis: string, remark: string])[],
  ): void {
    if (point !== this.point) {
      const values = this.sweep.valuesAt(point);
      const tooMany = this.axes.some(
        ({ size }) => size > MOST_LEVELS || size * species.length > MOST_SAMPLES,
      );
      if (tooMany) this.axes = [];
      [this.point, this.current] = [
        point,
        this.axes.map((levels, axis) => levels.at(values[axis])),
      ];
    }
    for (const level of this.current) {
      for (let at = 0; at < persists.length; at += species.length)
        addRun(level, species, persists, abundance, at);
      for (const [analysis, remark] of remarks) {
        if (!level.remarks.has(analysis)) level.remarks.set(analysis, new Counter());
        level.remarks.get(analysis)?.add(remark);
      }
    }
  }

  /** Of the paths that took two values or more. `byChance`: whether the runs drew anything at random. */
  finish(byChance: boolean): Effect[] {
    const varied = [...this.axes.keys()].filter((axis) => this.axes[axis].size > 1);
    const alone = varied.length === 1;
    const exact = !byChance && (alone || !this.sweep.sampled);
    return varied.map((axis) =>
      effectOf(this.sweep.axes[axis].path, this.axes[axis], exact, alone),
    );
  }
}
