import { highest, mean } from "@coexist/core/internal";
import type { Competitor } from "../competitor.js";
import type { Habitat } from "../landscape/habitat.js";
import { responseAt } from "../response/shorten-rule.js";

export const termNames = [
  "baseline",
  "nonlinearity",
  "storage",
  "growth-density",
  "edge-loss",
] as const;

/** How a species fares in each patch under the residents' crowding. */
export interface LocalGrowth {
  /** E·F(C) in each patch, with E = g·λ·h. */
  growth: Float64Array;
  /** mean(E)·F(mean(C)) */
  inMeanPatch: number;
  /** mean(E)·mean(F(C)) */
  withoutCovariance: number;
}

export function localGrowth(
  { quality }: Habitat,
  { fertility, response }: Competitor,
  crowding: Float64Array,
): LocalGrowth {
  const { rule } = response.covering(highest(crowding));
  const kept = crowding.map((local) => responseAt(rule, local));
  const environment = fertility * mean(quality);
  return {
    growth: kept.map((share, patch) => fertility * quality[patch] * share),
    inMeanPatch: environment * responseAt(rule, mean(crowding)),
    withoutCovariance: environment * mean(kept),
  };
}

/**
 * The terms of a growth factor, in the order of `termNames` (Chesson 2000, Ellner et al. 2019).
 * `seedsPerSeed` is mean(E·F(C)·ν), growth where the species is; `lostShare` of those seeds are lost.
 */
export function partitionTerms(
  { growth, inMeanPatch, withoutCovariance }: LocalGrowth,
  seedsPerSeed: number,
  lostShare: number,
): number[] {
  return [
    inMeanPatch,
    withoutCovariance - inMeanPatch,
    mean(growth) - withoutCovariance,
    seedsPerSeed - mean(growth),
    0 - seedsPerSeed * lostShare,
  ];
}
