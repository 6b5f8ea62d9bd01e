import { parseInput } from "@coexist/core";
import * as z from "zod";
import { type LocalOptions, readSteadyOptions } from "./options.js";
import { isoclineOf } from "./zero-growth.js";

/** What can be asked of annual plants in one patch. Lists follow the order of the species. */
export interface LocalCommunity {
  /** Each species' n′/n at these seed densities. NaN where a denominator is not positive. */
  growthFactors(densities: number[]): number[];
  /**
   * The same by the small-variance approximation: the curve at the mean crowding, plus half its
   * second derivative times the crowding's variance V. For Beverton-Holt that is 1/D + V/D³.
   */
  approximateGrowthFactors(densities: number[]): number[];
  /** The mean α of the column's species on the row's. */
  meanCoefficients(): number[][];
  /**
   * The seed density at which a species stops growing, given the others' (its own entry is not
   * used). NaN if it declines even when rare, or never stops. With the others at 0, its equilibrium.
   */
  isocline(species: number, densities: number[]): number;
}

/** Checks a community once, to ask for its growth factors and isoclines. */
export function localCommunity(options: LocalOptions): LocalCommunity {
  const { community } = readSteadyOptions(
    options,
    "has no meaning under changing years; give one year's rates, and remove years",
  );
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
        const [curve, crowding] = [competition.curves[i], community.meanCrowding(i, plants)];
        const bend = curve.steepness(crowding) ** 2 * (curve.ricker ? 1 : 1 + 1 / curve.exponent);
        const gain = (bend * competition.crowdingVariance(i, plants)) / 2;
        return community.growthFactor(i, curve.share(crowding) * (1 + gain));
      });
    },
    meanCoefficients: () =>
      names.map((_, i) => names.map((_, j) => competition.meanCoefficient(i, j))),
    isocline: (species, densities) =>
      isoclineOf(community, parseInput(position, species, ["species"]), checked(densities)),
  };
}
