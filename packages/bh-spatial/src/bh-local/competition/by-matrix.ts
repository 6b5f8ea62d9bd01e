import { meanOf, supportOf, varianceOf, type Varying } from "@coexist/core";
import type { Curve } from "../../curve.js";
import type { Competition } from "./competition.js";
import { laplaceTransform } from "./laplace-transform.js";
import { type MeanShare, meanShare, type VaryingCoefficient } from "./mean-share.js";

function varyingIn(row: Varying[]): VaryingCoefficient[] {
  return row.flatMap((cell, competitor) => {
    if (typeof cell === "number") return [];
    const excess = meanOf(cell) - supportOf(cell)[0];
    return excess > 0 ? [{ competitor, excess, transform: laplaceTransform(cell) }] : [];
  });
}

/** Equation 4, with the coefficients of an individual independent of each other. NaN is unknown. */
export class CompetitionByMatrix implements Competition {
  readonly varies: boolean;
  private readonly lowest: number[][];
  private readonly averaged: (MeanShare | undefined)[];
  private readonly logPlants: Float64Array;

  constructor(
    readonly matrix: Varying[][],
    readonly curves: readonly Curve[],
  ) {
    // A row of plain numbers is not copied, so that a year can draw new ones into it.
    this.lowest = matrix.map((row) =>
      row.every((cell) => typeof cell === "number") ? row : row.map((cell) => supportOf(cell)[0]),
    );
    this.averaged = matrix.map((row, i) => {
      const varying = varyingIn(row);
      return varying.length > 0 ? meanShare(varying, curves[i]) : undefined;
    });
    this.varies = this.averaged.some(Boolean);
    this.logPlants = new Float64Array(matrix.length);
  }

  seedShares(plants: Float64Array, into: Float64Array): void {
    const { lowest, averaged, logPlants, curves } = this;
    if (this.varies) for (let j = 0; j < plants.length; j++) logPlants[j] = Math.log(plants[j]);
    for (let i = 0; i < into.length; i++) {
      const row = lowest[i];
      let least = 0;
      for (let j = 0; j < row.length; j++) if (plants[j] !== 0) least += row[j] * plants[j];
      const average = averaged[i];
      if (average) into[i] = average(least, logPlants);
      else into[i] = curves[i].share(least);
    }
  }

  meanCoefficient(i: number, j: number): number {
    return meanOf(this.matrix[i][j]);
  }

  crowdingVariance(i: number, plants: Float64Array): number {
    return this.matrix[i].reduce<number>(
      (sum, cell, j) => sum + varianceOf(cell) * plants[j] ** 2,
      0,
    );
  }
}
