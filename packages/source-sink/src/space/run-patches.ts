import {
  limits,
  type Observer,
  type PatchState,
  requireWithin,
  type RunResult,
} from "@coexist/core";
import * as z from "zod";
import type { Dynamics } from "../numerics/dynamics.js";
import { follow } from "../numerics/follow.js";
import type { Landscape } from "./landscape.js";
import { bySpecies, meanOver } from "./per-patch.js";

/** How long a plain function simulates, and how often it records. */
export interface CourseOptions {
  /** Length of the run, in the time unit of the rates. Default 500. */
  duration?: number;
  /** Time between the entries of `series`. Default: only the start and the end. */
  recordEvery?: number;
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

export const courseShape = {
  duration: durationSchema,
  recordEvery: z.number().positive().optional(),
};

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
  observer?: Observer,
): RunResult & { patchState(): PatchState } {
  const means = (state: Float64Array): number[] => bySpecies(state, landscape.count).map(meanOver);
  const whoIsWhere = (state: Float64Array): PatchState => ({
    space: { kind: "network", networks: [landscape.network()] },
    abundance: bySpecies(state, landscape.count),
  });
  const watcher = observer && {
    every: observer.every,
    see: (time: number, state: Float64Array) =>
      observer.observe(time, means(state), () => whoIsWhere(state)),
  };
  const final = follow(dynamics, initial, duration, watcher);
  const abundance = means(final);
  return {
    abundance,
    persists: abundance.map((mean) => mean > threshold),
    patches: landscape.count,
    patchState: () => whoIsWhere(final),
  };
}

/** One run, as the plain functions report it: the last state, and each recorded one. */
export function recordPatches<State>(
  { dynamics, landscape, initial }: PatchSystem,
  { duration, recordEvery = Infinity }: { duration: number; recordEvery?: number },
  describe: (state: Float64Array) => State,
): State & { patches: string[]; series: (State & { time: number })[] } {
  const values = Math.ceil(duration / recordEvery) * dynamics.size;
  requireWithin(values, limits.populations / 10, "recorded abundances", ["recordEvery"]);
  const series: (State & { time: number })[] = [];
  const final = follow(dynamics, initial, duration, {
    every: recordEvery,
    see: (time, state) => series.push({ time, ...describe(state) }),
  });
  return { patches: [...landscape.network().patches], ...describe(final), series };
}
