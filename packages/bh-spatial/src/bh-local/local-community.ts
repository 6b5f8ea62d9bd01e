import { limits, type Pair, parseInput, requireWithin, type Varying } from "@coexist/core";
import * as z from "zod";
import { Community } from "./community.js";
import { chooseForm } from "./competition/choose-form.js";
import { inlineSpecies } from "./inline-species.js";
import { invasionOf } from "./invasion.js";
import { pairsOf } from "./pairs.js";
import { type LocalOptions, localParameters, localTraits } from "./parameters.js";
import { alignCompetition } from "./read-competition.js";
import { project } from "./simulate.js";
import { isoclineOf } from "./zero-growth.js";

/** What can be asked of annual plants in one patch. Lists follow the order of the species. */
export interface LocalCommunity {
  /** Each species' n′/n at these seed densities. NaN where a denominator is not positive. */
  growthFactors(densities: number[]): number[];
  /**
   * The same by the small-variance approximation, 1/D + V/D³ in place of E[1/denominator], where
   * D and V are the denominator's mean and variance among individuals.
   */
  approximateGrowthFactors(densities: number[]): number[];
  /** The mean α of the column's species on the row's. */
  meanCoefficients(): number[][];
  /**
   * The seed density at which a species stops growing, given the others' (its own entry is not
   * used). NaN if it declines even when rare, or never stops. With the others at 0, its equilibrium.
   */
  isocline(species: number, densities: number[]): number;
  /** Each species' log growth when rare. NaN, with the reason sent to `warn`, where undefined. */
  invasionRates(warn?: (message: string) => void): number[];
  /** Niche and fitness differences by mean coefficients. Gaps are explained to `warn`. */
  pairs(warn?: (message: string) => void): Pair[];
}

/** A run of `bh-local`. */
export interface LocalRun {
  species: string[];
  /** Final seed densities. */
  abundance: number[];
  persists: boolean[];
  /** The seed densities of each year, from year 0. */
  series: number[][];
}

function prepare(options: LocalOptions): {
  community: Community;
  steps: number;
  threshold: number;
} {
  const params = parseInput(localParameters, options);
  const species = inlineSpecies(params, localTraits);
  const rows = params.competition as Varying[][] | undefined;
  const form = chooseForm(species, rows && alignCompetition({ rows }, species), params.nicheKernel);
  return { ...params, community: new Community(species, form) };
}

/** Projects annual plants in one patch (Hart et al. 2016, equations 1 to 5). */
export function simulateLocal(options: LocalOptions): LocalRun {
  const { community, steps, threshold } = prepare(options);
  requireWithin(steps * community.names.length, limits.populations / 10, "densities", ["steps"]);
  const series: number[][] = [];
  project(community, steps, { every: 1, observe: (_, seeds) => series.push(Array.from(seeds)) });
  const abundance = [...series[steps]];
  const persists = abundance.map((n) => n > threshold);
  return { species: community.names, abundance, persists, series };
}

/** Checks a community once, to ask for its growth factors, isoclines, invasion rates and pairs. */
export function localCommunity(options: LocalOptions): LocalCommunity {
  const { community } = prepare(options);
  const { names, competition } = community;
  const densityList = z.array(z.number().min(0)).length(names.length);
  const position = z.int().min(0).lt(names.length);
  const checked = (densities: number[]): number[] =>
    parseInput(densityList, densities, ["densities"]);
  return {
    growthFactors: (densities) => [...community.growthFactors(checked(densities))],
    approximateGrowthFactors(densities) {
      const plants = community.plantsFrom(checked(densities));
      return names.map((_, i) => {
        const mean = plants.reduce((sum, n, j) => sum + competition.meanCoefficient(i, j) * n, 1);
        const share = 1 / mean + competition.crowdingVariance(i, plants) / mean ** 3;
        return community.growthFactor(i, mean > 0 ? share : NaN);
      });
    },
    meanCoefficients: () =>
      names.map((_, i) => names.map((_, j) => competition.meanCoefficient(i, j))),
    isocline: (species, densities) =>
      isoclineOf(community, parseInput(position, species, ["species"]), checked(densities)),
    invasionRates: (warn = () => {}) => invasionOf(community, warn).map((one) => one.growthRate),
    pairs: (warn = () => {}) => pairsOf(community, warn),
  };
}
