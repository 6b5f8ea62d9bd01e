import { highest } from "@coexist/core/internal";
import { type Competitor, dormancyOf, fertilityOf, type Year } from "../year.js";
import type { Habitat } from "./habitat.js";

export type Terms = Record<
  "baseline" | "nonlinearity" | "storage" | "growth-density" | "edge-loss" | "seed-bank",
  number
>;

/** The terms that can be other than 0. */
export function termNames({ competitors }: Year, { leaks }: Habitat): (keyof Terms)[] {
  const names: (keyof Terms)[] = ["baseline", "nonlinearity", "storage", "growth-density"];
  if (leaks) names.push("edge-loss");
  if (competitors.some((one) => dormancyOf(one) > 0)) names.push("seed-bank");
  return names;
}

/** How a species fares in each patch under the residents' crowding. */
export interface LocalGrowth {
  /** E·F(C) in each patch, with E = g·λ·h. */
  growth: Float64Array;
  /** mean(E)·F(mean(C)) */
  inMeanPatch: number;
  /** mean(E)·mean(F(C)) */
  withoutCovariance: number;
  /** mean(E·F(C)) */
  evenlySpread: number;
  dormancy: number;
}

export function localGrowth(
  habitat: Habitat,
  one: Competitor,
  crowding: Float64Array,
): LocalGrowth {
  const { response } = one;
  const [fertility, quality] = [fertilityOf(one), habitat.qualityFor(one)];
  const { rule } = response.covering(crowding.some((local) => local < 0) ? -1 : highest(crowding));
  const kept = crowding.map((local) =>
    local > response.lowestCrowding ? response.at(local, rule) : NaN,
  );
  const growth = kept.map((share, x) => quality[x] && fertility * quality[x] * share);
  const environment = fertility * habitat.mean(quality);
  return {
    growth,
    inMeanPatch: environment * response.at(habitat.mean(crowding), rule),
    withoutCovariance: environment * habitat.mean(kept),
    evenlySpread: habitat.mean(growth),
    dormancy: dormancyOf(one),
  };
}

/**
 * The terms of a growth factor (Chesson 2000, Ellner et al. 2019). `seedsPerSeed` is
 * mean(E·F(C)·ν), growth where the species is; `lostShare` of those seeds are lost. The seed bank
 * adds the same in every patch, so it is a term of its own, and acts on the others through ν and C.
 */
export function partitionTerms(local: LocalGrowth, seedsPerSeed: number, lostShare: number): Terms {
  return {
    baseline: local.inMeanPatch,
    nonlinearity: local.withoutCovariance - local.inMeanPatch,
    storage: local.evenlySpread - local.withoutCovariance,
    "growth-density": seedsPerSeed - local.evenlySpread,
    "edge-loss": 0 - seedsPerSeed * lostShare,
    "seed-bank": local.dormancy,
  };
}
