import { InputError } from "../input/input-error.js";
import { limits } from "../input/limits.js";
import type { Observer, RunContext } from "../model/model.js";
import type { RunResult } from "../model/results.js";
import type { Call } from "./options-reader.js";

/** Each species' abundance at one time, as a mean over patches. */
export interface Snapshot {
  time: number;
  abundance: number[];
}

/** What every model's `simulate` function returns. Lists follow the order of `species`. */
export interface SimulationResult {
  species: string[];
  /** Final abundance, as a mean over patches. */
  abundance: number[];
  persists: boolean[];
  /** Time 0, each multiple of `recordEvery`, and the end. Empty without `recordEvery`. */
  series: Snapshot[];
}

interface Course {
  species: string[];
  duration: number;
  /** If given, each entry of the series also holds the `patchAbundance` of this many patches. */
  patches?: number;
}

const MOST_RECORDED = limits.populations / 10;

function recorder(
  every: number,
  { species, duration, patches }: Course,
  series: Snapshot[],
  observer?: Observer,
): Observer {
  if (Math.ceil(duration / every) * species.length * (patches ?? 1) > MOST_RECORDED) {
    throw new InputError(
      `is ${every}, which records more than the limit of ${MOST_RECORDED.toLocaleString("en-US")} abundances; record less often`,
      ["recordEvery"],
    );
  }
  if (observer && observer.every !== every) {
    throw new InputError(
      `is ${every}, but observer.every is ${observer.every}; make them equal, or leave one out`,
      ["recordEvery"],
    );
  }
  return {
    every,
    observe(time, abundance, patchState) {
      const lists = patches ? patchState?.().abundance.map((list) => Array.from(list)) : undefined;
      series.push({
        time,
        abundance: Array.from(abundance),
        ...(lists && { patchAbundance: lists }),
      });
      observer?.observe(time, abundance, patchState);
    },
  };
}

/** Calls `run` and records its series. Returns what all results hold, and what `run` returned. */
export function recordRun<End extends Pick<RunResult, "abundance" | "persists">>(
  { context, recordEvery }: Call<unknown>,
  course: Course,
  run: (context: RunContext) => End,
): [result: SimulationResult, end: End] {
  let { observer } = context;
  if (observer && course.duration / observer.every > limits.steps) {
    throw new InputError(
      `is ${observer.every}, which makes more than the limit of ${limits.steps.toLocaleString("en-US")} observations; observe less often`,
      ["observer", "every"],
    );
  }
  const series: Snapshot[] = [];
  if (recordEvery) observer = recorder(recordEvery, course, series, observer);
  const end = run({ ...context, observer });
  const abundance = Array.from(end.abundance);
  return [{ species: course.species, abundance, persists: end.persists, series }, end];
}
