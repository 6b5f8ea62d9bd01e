import {
  type Call,
  limits,
  type PatchState,
  recordRun,
  type RunContext,
  type RunResult,
  type SimulationResult,
  type Snapshot,
} from "@coexist/core";
import { type Dynamics, follow, mean, UNSTABLE_END, watchEvery } from "@coexist/core/internal";
import * as z from "zod";
import { endsUnstable } from "./ends-unstable.js";
import type { Landscape } from "./landscape.js";
import { bySpecies } from "./per-patch.js";

/** How long a run lasts, and who persists at its end. */
export interface CourseOptions {
  /** Length of the run, in the time unit of the rates. Default 500. */
  duration?: number;
  /** The final mean over the patches above which a species persists. Default 0.001. */
  threshold?: number;
}

/** A run in linked patches. */
export interface PatchesResult extends SimulationResult {
  /** The patches' names, in the order of `patchAbundance`. */
  patches: string[];
  /** For each species, its final abundance in each patch. */
  patchAbundance: number[][];
  series: (Snapshot & { patchAbundance: number[][] })[];
}

export const durationSchema = z
  .number()
  .min(0)
  .max(limits.steps)
  .default(500)
  .describe("Length of the run, in the time unit of the rates");

export const thresholdSchema = z
  .number()
  .min(0)
  .default(1e-3)
  .describe("A species persists if its final mean over the patches is above this");

/** Equations, the patches that they play out in, and where they start. */
export interface PatchSystem {
  dynamics: Dynamics;
  landscape: Landscape;
  initial: Float64Array;
}

/** One run, as a model reports it. */
export function runPatches(
  { dynamics, landscape, initial }: PatchSystem,
  { duration, threshold }: { duration: number; threshold: number },
  { observer, warn }: RunContext,
): RunResult & { patchState(): PatchState } {
  const means = (state: Float64Array): number[] => bySpecies(state, landscape.count).map(mean);
  const whoIsWhere = (state: Float64Array): PatchState => ({
    space: { kind: "network", networks: [landscape.network()] },
    abundance: bySpecies(state, landscape.count),
  });
  const see = (time: number, state: Float64Array): void =>
    observer?.observe(time, means(state), () => whoIsWhere(state));
  if (observer) see(0, initial.slice());
  const final = follow(
    dynamics,
    initial,
    duration,
    observer && watchEvery(observer.every, duration, see),
  );
  if (duration > 0) see(duration, final);
  if (duration > 0 && endsUnstable(dynamics, final, landscape.count)) warn(UNSTABLE_END);
  const abundance = means(final);
  return {
    abundance,
    persists: abundance.map((each) => each > threshold),
    patches: landscape.count,
    patchState: () => whoIsWhere(final),
  };
}

/** One run, as the plain functions report it. */
export function recordPatches(
  system: PatchSystem,
  species: string[],
  call: Call<Required<CourseOptions>>,
): PatchesResult {
  const { params } = call;
  const course = { species, duration: params.duration, patches: system.landscape.count };
  const [result, end] = recordRun(call, course, (run) => runPatches(system, params, run));
  return {
    ...result,
    series: result.series as PatchesResult["series"],
    patches: [...system.landscape.network().patches],
    patchAbundance: end.patchState().abundance.map((list) => Array.from(list)),
  };
}
