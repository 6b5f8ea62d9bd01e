import {
  expectation,
  meanOf,
  quadratureRule,
  supportOf,
  varianceOf,
  type Varying,
} from "@coexist/core";
import type { Competition } from "./competition.js";

/** E[1 / (1 + r·C)] as a function of C, or NaN where some denominator is not positive. */
export function seedShareOf(sensitivity: Varying): (crowding: number) => number {
  const rule = quadratureRule(sensitivity);
  const [lowest, highest] = supportOf(sensitivity);
  return (crowding) =>
    1 + (crowding < 0 ? highest : lowest) * crowding > 0
      ? expectation(rule, (r) => 1 / (1 + r * crowding))
      : NaN;
}

/** Equation 3: α = r·e, so all of a plant's competitors act through the one sum C = Σ e·g·n. */
export function competitionBySensitivity(sensitivities: Varying[], effects: number[]): Competition {
  const shares = sensitivities.map(seedShareOf);
  const means = sensitivities.map(meanOf);
  const variances = sensitivities.map(varianceOf);
  const crowdingBy = (plants: Float64Array): number =>
    effects.reduce((sum, effect, j) => sum + effect * plants[j], 0);
  return {
    varies: variances.some((variance) => variance > 0),
    seedShares(plants, into) {
      const crowding = crowdingBy(plants);
      for (let i = 0; i < into.length; i++) into[i] = shares[i](crowding);
    },
    meanCoefficient: (i, j) => means[i] * effects[j],
    crowdingVariance: (i, plants) => variances[i] * crowdingBy(plants) ** 2,
  };
}
