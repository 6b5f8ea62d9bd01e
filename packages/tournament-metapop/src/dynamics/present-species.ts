import type { Random } from "@coexist/core";
import type { Watcher } from "@coexist/core/internal";
import { type Community, positionsWhere, subcommunity } from "./community.js";
import { Course, type Integration } from "./course.js";

interface Options extends Integration {
  duration: number;
  /** A species that is below this occupancy at a whole time is removed. Default: none is. */
  floor?: number;
}

/**
 * The course of the species that are present, seen as that of the whole community. An absent species
 * has no logarithm to integrate, so each removal starts a new course without it.
 */
export class PresentSpecies {
  course!: Course;
  private present: number[] = [];
  /** When the current course began. */
  private start: number = 0;
  private time: number = 0;
  private tracking: boolean = false;
  /** The least log occupancies in the earlier courses, once they are tracked. */
  private earlierLows: Float64Array | undefined;
  /** Kept, so that a species' noise goes on from one course to the next. */
  private readonly streams: Random[] = [];

  constructor(
    private readonly community: Community,
    initial: readonly number[],
    private readonly options: Options,
  ) {
    this.begin(Float64Array.from(initial, Math.log));
  }

  advance(until: number, watcher: Watcher): void {
    const { floor } = this.options;
    const shifted: Watcher = {
      next: NaN,
      see: (logs) => {
        watcher.see(this.ofAll(logs));
        shifted.next = watcher.next - this.start;
      },
    };
    while (this.time < until) {
      this.time = floor ? Math.min(until, Math.floor(this.time) + 1) : until;
      shifted.next = watcher.next - this.start;
      this.course.advance(this.time - this.start, shifted);
      if (floor && Number.isInteger(this.time)) this.removeBelow(Math.log(floor));
    }
  }

  logOccupancy(): Float64Array {
    return this.ofAll(this.course.stepper.logOccupancy());
  }

  trackFromHere(): void {
    this.tracking = true;
    this.course.stepper.trackFromHere();
  }

  lowest(): Float64Array {
    const lows = this.ofAll(this.course.stepper.lowest());
    return this.earlierLows?.map((low, species) => Math.min(low, lows[species])) ?? lows;
  }

  private ofAll(logs: Float64Array): Float64Array {
    const all = new Float64Array(this.community.colonization.length).fill(-Infinity);
    for (let k = 0; k < logs.length; k++) all[this.present[k]] = logs[k];
    return all;
  }

  private removeBelow(logFloor: number): void {
    const logs = this.course.stepper.logOccupancy();
    if (logs.every((x) => x >= logFloor)) return;
    if (this.tracking) this.earlierLows = this.lowest();
    this.course.stepper.release();
    this.begin(this.ofAll(logs).map((x) => (x >= logFloor ? x : -Infinity)));
  }

  private begin(logs: Float64Array): void {
    const { community, options, streams } = this;
    const present = (this.present = positionsWhere(logs, (x) => x > -Infinity));
    this.start = this.time;
    this.course = new Course(
      present.length < logs.length ? subcommunity(community, present) : community,
      present.map((species) => logs[species]),
      {
        ...options,
        horizon: options.duration - this.start,
        noiseOf: (k) => (streams[present[k]] ??= options.noiseOf(present[k])),
      },
    );
    if (this.tracking) this.course.stepper.trackFromHere();
  }
}
