import {
  limits,
  meanOf,
  type Path,
  type QuadratureRule,
  requireWithin,
  varianceOf,
  type Varying,
} from "@coexist/core";
import type { Curve } from "../../curve.js";
import type { Competition } from "./competition.js";
import { nicheRule } from "./niche-rule.js";

/** Beyond this many standard deviations the kernel is below 1e-21. */
const HORIZON = 10;

/** The kernel's mean over a population, for an individual at each of `places`, which ascend. */
function overlaps(
  places: Float64Array,
  population: Varying,
  { nodes, weights }: QuadratureRule,
  variance: number,
): Float64Array {
  if (typeof population === "number" || population.distribution === "normal") {
    const total = variance + varianceOf(population);
    const mean = meanOf(population);
    return places.map(
      (z) => Math.sqrt(variance / total) * Math.exp((z - mean) ** 2 / (-2 * total)),
    );
  }
  const horizon = HORIZON * Math.sqrt(variance);
  let first = 0;
  return places.map((z) => {
    while (first < nodes.length && nodes[first] < z - horizon) first++;
    let sum = 0;
    for (let k = first; k < nodes.length && nodes[k] < z + horizon; k++) {
      sum += weights[k] * Math.exp((z - nodes[k]) ** 2 / (-2 * variance));
    }
    return sum;
  });
}

/** Equation 5: all of an individual's coefficients follow from its niche, and so are correlated. */
export function competitionByNiche(
  niches: Varying[],
  { strength, variance }: { strength: number; variance: number },
  curves: readonly Curve[],
  pathOf: (species: number) => Path,
): Competition {
  const rules = niches.map((niche, i) => nicheRule(niche, Math.sqrt(variance), pathOf(i)));
  const size = niches.length * rules.reduce((sum, { nodes }) => sum + nodes.length, 0);
  requireWithin(size, limits.populations, "coefficients between niches", ["species"]);
  /** By the species affected, the competitor, and the affected individual's niche. */
  const felt = rules.map(({ nodes }) =>
    niches.map((niche, j) => overlaps(nodes, niche, rules[j], variance)),
  );
  const crowding = (i: number, node: number, plants: Float64Array): number => {
    let sum = 0;
    for (let j = 0; j < plants.length; j++) sum += felt[i][j][node] * plants[j];
    return strength * sum;
  };
  const average = (i: number, at: (node: number) => number): number =>
    rules[i].weights.reduce((sum, weight, node) => sum + weight * at(node), 0);
  return {
    curves,
    varies: rules.some(({ nodes }) => nodes.length > 1),
    seedShares(plants, into) {
      for (let i = 0; i < into.length; i++) {
        const { weights } = rules[i];
        let share = 0;
        for (let node = 0; node < weights.length; node++) {
          share += weights[node] * curves[i].share(crowding(i, node, plants));
        }
        into[i] = share;
      }
    },
    meanCoefficient: (i, j) => strength * average(i, (node) => felt[i][j][node]),
    crowdingVariance(i, plants) {
      const mean = average(i, (node) => crowding(i, node, plants));
      return average(i, (node) => (crowding(i, node, plants) - mean) ** 2);
    },
  };
}
