import { meanOf, supportOf, varianceOf, type Varying } from "@coexist/core";
import type { Competition } from "./competition.js";
import { type LaplaceTransform, laplaceTransform } from "./laplace-transform.js";

const STEP = 0.25;
/** Where the integrand falls below 1e-15, on the left in u and on the right in t·least. */
const [FIRST, LAST] = [-3.5, 36];

interface VaryingCoefficient {
  competitor: number;
  /** The mean less the lowest value. */
  excess: number;
  transform: LaplaceTransform;
}

/**
 * E[1 / (least + Σ X)] for independent X = (α − lowest α)·g·n. Since 1/x = ∫ exp(−t·x) dt, it is
 * one integral over a product of Laplace transforms, however many coefficients vary. The trapezoid
 * rule in u, with t = exp(u − exp(−u)) / mean denominator, needs about 30 points.
 */
function meanReciprocal(
  least: number,
  varying: VaryingCoefficient[],
  logPlants: Float64Array,
): number {
  let mean = least;
  for (const { competitor, excess } of varying) mean += excess * Math.exp(logPlants[competitor]);
  if (mean === least || mean === Infinity) return 1 / mean;
  const logMean = Math.log(mean);
  let sum = 0;
  for (let u = FIRST; ; u += STEP) {
    const squeeze = Math.exp(-u);
    const logT = u - squeeze - logMean;
    const t = Math.exp(logT);
    if (t * least > LAST) return STEP * sum;
    let term = t * (1 + squeeze) * Math.exp(-t * least);
    for (const { competitor, transform } of varying)
      term *= transform(logT + logPlants[competitor]);
    sum += term;
  }
}

/** Equation 4, with the coefficients of an individual independent of each other. */
export function competitionByMatrix(matrix: Varying[][]): Competition {
  const lowest = matrix.map((row) => row.map((cell) => supportOf(cell)[0]));
  const varying = matrix.map((row, i) =>
    row.flatMap((cell, competitor): VaryingCoefficient[] => {
      if (typeof cell === "number" || !(meanOf(cell) > lowest[i][competitor])) return [];
      const excess = meanOf(cell) - lowest[i][competitor];
      return [{ competitor, excess, transform: laplaceTransform(cell) }];
    }),
  );
  const varies = varying.some((row) => row.length > 0);
  const logPlants = new Float64Array(matrix.length);
  return {
    varies,
    seedShares(plants, into) {
      if (varies) for (let j = 0; j < plants.length; j++) logPlants[j] = Math.log(plants[j]);
      for (let i = 0; i < into.length; i++) {
        const row = lowest[i];
        let least = 1;
        for (let j = 0; j < row.length; j++) least += row[j] * plants[j];
        into[i] = least > 0 ? meanReciprocal(least, varying[i], logPlants) : NaN;
      }
    },
    meanCoefficient: (i, j) => meanOf(matrix[i][j]),
    crowdingVariance: (i, plants) =>
      matrix[i].reduce<number>((sum, cell, j) => sum + varianceOf(cell) * plants[j] ** 2, 0),
  };
}
