import type { Observer } from "@coexist/core";
import { UNSTABLE_END, watchEvery } from "@coexist/core/internal";
import { type Community, positionsWhere, subcommunity } from "./community.js";
import { Course, type Integration } from "./course.js";

export interface RunSettings extends Integration {
  duration: number;
  threshold: number;
  observer?: Observer;
  warn?: (message: string) => void;
}

/** The end of a run. Lists follow the order of the tournament. */
interface RunEnd {
  /** The share of all sites that each species holds at the end. */
  occupancy: number[];
  /** The least that it held during the second half of the run. */
  lowest: number[];
  /** Whether that is above the threshold. */
  persists: boolean[];
}

/** Runs a community from its `initial` occupancies. */
export function runCommunity(
  community: Community,
  initial: readonly number[],
  options: RunSettings,
): RunEnd {
  const { duration, threshold, observer } = options;
  // A species that starts at 0 has no logarithm, and never appears.
  const present = positionsWhere(initial, (occupancy) => occupancy > 0);
  const logsOfAll = (logs: Float64Array): number[] => {
    const all = initial.map(() => -Infinity);
    present.forEach((species, k) => (all[species] = logs[k]));
    return all;
  };
  const course = new Course(
    present.length < initial.length ? subcommunity(community, present) : community,
    present.map((species) => Math.log(initial[species])),
    { ...options, horizon: duration, noiseOf: (k) => options.noiseOf(present[k]) },
  );

  const watcher =
    observer &&
    watchEvery(observer.every, duration, (time, logs) =>
      observer.observe(time, logsOfAll(logs).map(Math.exp)),
    );
  observer?.observe(0, initial);
  course.advance(duration / 2, watcher);
  course.stepper.trackFromHere();
  course.advance(duration, watcher);
  const occupancy = logsOfAll(course.stepper.logOccupancy()).map(Math.exp);
  const lowest = logsOfAll(course.stepper.lowest());
  if (course.isOnSaddle()) options.warn?.(UNSTABLE_END);
  course.stepper.release();
  observer?.observe(duration, occupancy);
  return {
    occupancy,
    lowest: lowest.map(Math.exp),
    persists: lowest.map((x) => x > Math.log(threshold)),
  };
}
