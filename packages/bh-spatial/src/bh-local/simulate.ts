import { recordRun, type RunContext, type SimulationResult } from "@coexist/core";
import { UNSTABLE_END } from "@coexist/core/internal";
import type { Years } from "../years/years.js";
import type { Community } from "./community.js";
import { type LocalOptions, readOptions } from "./options.js";
import { projectThrough } from "./project.js";
import { endsUnstable } from "./unstable-end.js";

/** A run of `bh-local`. Abundance is the density of seeds. */
export type LocalResult = SimulationResult;

export function runLocal(
  years: Years<Community>,
  { steps, threshold }: { steps: number; threshold: number },
  { observer, warn }: RunContext,
): { abundance: Float64Array; persists: boolean[] } {
  const abundance = projectThrough(years, steps, observer);
  if (endsUnstable(years, abundance, steps, threshold)) warn(UNSTABLE_END);
  return { abundance, persists: Array.from(abundance, (n) => n > threshold) };
}

/** Projects annual plants in one patch (Hart et al. 2016, equations 1 to 5). */
export function simulateLocal(options: LocalOptions): LocalResult {
  const { years, ...call } = readOptions(options);
  const course = { species: years.first.names, duration: call.params.steps };
  return recordRun(call, course, (run) => runLocal(years, call.params, run))[0];
}
