import { limits, parseInput, randomStream, requireWithin } from "@coexist/core";
import * as z from "zod";
import { inlineSpecies } from "../bh-local/inline-species.js";
import { alignCompetition } from "../bh-local/read-competition.js";
import { type StochasticOptions, stochasticParameters, stochasticTraits } from "./parameters.js";
import { Patch } from "./patch.js";

/** A run of `bh-stochastic`. */
export interface StochasticRun {
  species: string[];
  /** Final numbers of seeds. */
  abundance: number[];
  /** The highest numbers of seeds. */
  peak: number[];
  /** The numbers of seeds in each year, from year 0. */
  series: number[][];
}

export const DYNAMICS = "dynamics";

const seeded = stochasticParameters.extend({ seed: z.int(), replicate: z.int().min(1).default(1) });

export function patchOf(options: StochasticOptions): Patch {
  const params = parseInput(stochasticParameters, options);
  const species = inlineSpecies(params, stochasticTraits);
  const competition = alignCompetition({ rows: params.competition as number[][] }, species);
  return new Patch(species, competition, params.area);
}

/**
 * One run of whole plants in a finite patch (Hart et al. 2016, equation 6). It is the run that a
 * scenario with the same `seed` gives as its `replicate` (from 1, default 1).
 */
export function simulateStochastic(
  options: StochasticOptions & { seed: number; replicate?: number },
): StochasticRun {
  const { seed, replicate, ...params } = parseInput(seeded, options);
  const patch = patchOf(params as StochasticOptions);
  requireWithin(params.steps * patch.names.length, limits.populations / 10, "counts", ["steps"]);
  const series: number[][] = [];
  const { seeds, peak } = patch.run(params.steps, randomStream(seed, replicate, DYNAMICS), {
    every: 1,
    observe: (_, counts) => series.push(Array.from(counts)),
  });
  return { species: patch.names, abundance: seeds, peak, series };
}
