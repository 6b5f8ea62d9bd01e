import { recordRun, type RunContext, type SimulationResult } from "@coexist/core";
import type { Years } from "../years/years.js";
import { readOptions, type StochasticOptions } from "./options.js";
import type { Patch } from "./patch.js";

/** A run of `bh-stochastic`. Abundance is the number of seeds. */
export interface StochasticResult extends SimulationResult {
  /** The highest number of seeds in any year. */
  peak: number[];
}

export function runPatch(
  years: Years<Patch>,
  steps: number,
  { random, observer }: RunContext,
): Pick<StochasticResult, "abundance" | "persists" | "peak"> {
  const [calendar, chance] = [years.start(), random("dynamics")];
  const { species } = years.first;
  const arrival = species.map((one) => one.arrival);
  const seeds = species.map(() => 0);
  const peak = seeds.slice();
  for (let step = 0; step <= steps; step++) {
    if (step > 0) calendar.next().reproduce(seeds, step, chance);
    for (let i = 0; i < seeds.length; i++) {
      if (step === arrival[i]) seeds[i] = species[i].initial;
      if (seeds[i] > peak[i]) peak[i] = seeds[i];
    }
    if (observer && (step % observer.every === 0 || step === steps)) observer.observe(step, seeds);
  }
  return { abundance: seeds, persists: seeds.map((n) => n > 0), peak };
}

/** One run of whole plants in a finite patch (Hart et al. 2016, equation 6). */
export function simulateStochastic(options: StochasticOptions): StochasticResult {
  const { years, ...call } = readOptions(options);
  const { steps } = call.params;
  const course = { species: years.first.names, duration: steps };
  const [result, { peak }] = recordRun(call, course, (run) => runPatch(years, steps, run));
  return { ...result, peak };
}
