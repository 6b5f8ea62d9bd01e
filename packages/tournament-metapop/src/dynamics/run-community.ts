import type { Observer } from "@coexist/core";
import { UNSTABLE_END, type Watcher, watchEvery } from "@coexist/core/internal";
import type { Community } from "./community.js";
import type { Integration } from "./course.js";
import { Fluctuations } from "./fluctuations.js";
import { PresentSpecies } from "./present-species.js";

export interface RunSettings extends Integration {
  duration: number;
  threshold: number;
  removeBelowThreshold?: boolean;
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
  /** The coefficient of variation of occupancy in that half, as a mean over the survivors. */
  fluctuation: number;
}

function together(first: Watcher, second: Watcher): Watcher {
  return {
    next: Math.min(first.next, second.next),
    see(logs) {
      (first.next <= second.next ? first : second).see(logs);
      this.next = Math.min(first.next, second.next);
    },
  };
}

/** Runs a community from its `initial` occupancies. */
export function runCommunity(
  community: Community,
  initial: readonly number[],
  options: RunSettings,
): RunEnd {
  const { duration, threshold, observer } = options;
  const floor = options.removeBelowThreshold ? threshold : undefined;
  const species = new PresentSpecies(community, initial, { ...options, floor });
  const fluctuations = new Fluctuations(duration);
  const watcher = observer
    ? together(
        fluctuations,
        watchEvery(observer.every, duration, (time, logs) =>
          observer.observe(time, Array.from(logs, Math.exp)),
        ),
      )
    : fluctuations;
  observer?.observe(0, initial);
  species.advance(duration / 2, watcher);
  species.trackFromHere();
  species.advance(duration, watcher);
  const occupancy = Array.from(species.logOccupancy(), Math.exp);
  const lowest = Array.from(species.lowest());
  if (species.course.isOnSaddle()) options.warn?.(UNSTABLE_END);
  species.course.stepper.release();
  observer?.observe(duration, occupancy);
  const persists = lowest.map((x) => x > Math.log(threshold));
  const swings = persists.flatMap((lives, k) => (lives ? fluctuations.of(k) : []));
  return {
    occupancy,
    lowest: lowest.map(Math.exp),
    persists,
    fluctuation: swings.reduce((sum, x) => sum + x, 0) / swings.length,
  };
}
