import { meanOf, supportOf, varianceOf, type Varying } from "@coexist/core";
import type { Curve } from "../../curve.js";
import type { Competition } from "./competition.js";
import { laplaceTransform } from "./laplace-transform.js";
import { meanShare, type VaryingCoefficient } from "./mean-share.js";

function varyingIn(row: Varying[]): VaryingCoefficient[] {
  return row.flatMap((cell, competitor) => {
    if (typeof cell === "number") return [];
    const excess = meanOf(cell) - supportOf(cell)[0];
    return excess > 0 ? [{ competitor, excess, transform: laplaceTransform(cell) }] : [];
  });
}

/** Equation 4, with the coefficients of an individual independent of each other. NaN is unknown. */
export function competitionByMatrix(matrix: Varying[][], curves: readonly Curve[]): Competition {
  // A row of plain numbers is not copied, so that a year can draw new ones into it.
  const lowest = matrix.map((row) =>
    row.every((cell) => typeof cell === "number") ? row : row.map((cell) => supportOf(cell)[0]),
  );
  const averaged = matrix.map((row, i) => {
    const varying = varyingIn(row);
    return varying.length > 0 ? meanShare(varying, curves[i]) : undefined;
  });
  const varies = averaged.some(Boolean);
  const logPlants = new Float64Array(matrix.length);
  return {
    matrix,
    curves,
    varies,
    seedShares(plants, into) {
      if (varies) for (let j = 0; j < plants.length; j++) logPlants[j] = Math.log(plants[j]);
      for (let i = 0; i < into.length; i++) {
        const row = lowest[i];
        let least = 0;
        for (let j = 0; j < row.length; j++) if (plants[j] !== 0) least += row[j] * plants[j];
        into[i] = averaged[i]?.(least, logPlants) ?? curves[i].share(least);
      }
    },
    meanCoefficient: (i, j) => meanOf(matrix[i][j]),
    crowdingVariance: (i, plants) =>
      matrix[i].reduce<number>((sum, cell, j) => sum + varianceOf(cell) * plants[j] ** 2, 0),
  };
}
