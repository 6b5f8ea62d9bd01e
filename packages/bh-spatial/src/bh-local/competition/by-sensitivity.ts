import {
  expectation,
  meanOf,
  quadratureRule,
  supportOf,
  varianceOf,
  type Varying,
} from "@coexist/core";
import type { Curve } from "../../curve.js";
import type { Competition } from "./competition.js";

/** E[curve(r·C)] as a function of C, or NaN where some plant's seeds have no bound. */
export function seedShareOf(sensitivity: Varying, curve: Curve): (crowding: number) => number {
  if (typeof sensitivity === "number") return (crowding) => curve.share(sensitivity * crowding);
  const rule = quadratureRule(sensitivity);
  const [lowest, highest] = supportOf(sensitivity);
  return (crowding) =>
    curve.share((crowding < 0 ? highest : lowest) * crowding) < Infinity
      ? expectation(rule, (r) => curve.share(r * crowding))
      : NaN;
}

/** Equation 3: α = r·e, so all of a plant's competitors act through the one sum C = Σ e·g·n. */
export function competitionBySensitivity(
  sensitivities: Varying[],
  effects: number[],
  curves: readonly Curve[],
): Competition {
  const shares = sensitivities.map((sensitivity, i) => seedShareOf(sensitivity, curves[i]));
  const means = sensitivities.map(meanOf);
  const variances = sensitivities.map(varianceOf);
  const crowdingBy = (plants: Float64Array): number => {
    let sum = 0;
    for (let j = 0; j < effects.length; j++) sum += effects[j] * plants[j];
    return sum;
  };
  return {
    curves,
    varies: variances.some((variance) => variance > 0),
    seedShares(plants, into) {
      const crowding = crowdingBy(plants);
      for (let i = 0; i < into.length; i++) into[i] = shares[i](crowding);
    },
    meanCoefficient: (i, j) => means[i] * effects[j],
    crowdingVariance: (i, plants) => variances[i] * crowdingBy(plants) ** 2,
  };
}
