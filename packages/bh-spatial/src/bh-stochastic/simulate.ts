import { recordRun, type RunContext, type SimulationResult } from "@coexist/core";
import { readOptions, type StochasticOptions } from "./options.js";
import type { Patch } from "./patch.js";

/** A run of `bh-stochastic`. Abundance is the number of seeds. */
export interface StochasticResult extends SimulationResult {
  /** The highest number of seeds in any year. */
  peak: number[];
}

export function runPatch(
  patch: Patch,
  steps: number,
  { random, observer }: RunContext,
): Pick<StochasticResult, "abundance" | "persists" | "peak"> {
  const { seeds, peak } = patch.run(steps, random("dynamics"), observer);
  return { abundance: seeds, persists: seeds.map((n) => n > 0), peak };
}

/** One run of whole plants in a finite patch (Hart et al. 2016, equation 6). */
export function simulateStochastic(options: StochasticOptions): StochasticResult {
  const { patch, ...call } = readOptions(options);
  const { steps } = call.params;
  const course = { species: patch.names, duration: steps };
  const [result, { peak }] = recordRun(call, course, (run) => runPatch(patch, steps, run));
  return { ...result, peak };
}
