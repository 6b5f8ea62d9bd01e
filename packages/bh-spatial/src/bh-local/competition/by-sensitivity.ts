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
  const rule = quadratureRule(sensitivity);
  const [lowest, highest] = supportOf(sensitivity);
  return (crowding) =>
    curve.share((crowding < 0 ? highest : lowest) * crowding) < Infinity
      ? expectation(rule, (r) => curve.share(r * crowding))
      : NaN;
}

/**
 * Equation 3: α = r·e, so all of a plant's competitors act through the one sum C = Σ e·g·n. Plain
 * numbers are read from `species` at each use, so that a year can draw new ones.
 */
export function competitionBySensitivity(
  species: readonly { sensitivity: Varying; effect: number }[],
  curves: readonly Curve[],
): Competition {
  const averaged = species.map(({ sensitivity }, i) => seedShareOf(sensitivity, curves[i]));
  const crowdingBy = (plants: Float64Array): number => {
    let sum = 0;
    for (let j = 0; j < species.length; j++) sum += species[j].effect * plants[j];
    return sum;
  };
  return {
    curves,
    varies: species.some(({ sensitivity }) => varianceOf(sensitivity) > 0),
    seedShares(plants, into) {
      const crowding = crowdingBy(plants);
      for (let i = 0; i < into.length; i++) {
        const { sensitivity } = species[i];
        into[i] =
          typeof sensitivity === "number"
            ? curves[i].share(sensitivity * crowding)
            : averaged[i](crowding);
      }
    },
    meanCoefficient: (i, j) => meanOf(species[i].sensitivity) * species[j].effect,
    crowdingVariance: (i, plants) => varianceOf(species[i].sensitivity) * crowdingBy(plants) ** 2,
  };
}
