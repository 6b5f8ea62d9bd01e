import { InputError, type Path, supportOf, type Varying } from "@coexist/core";
import type { Curve } from "../../curve.js";

/** How plants lower each other's seed set. `plants` is each species' density of germinants, g·n. */
export interface Competition {
  /** Whether individuals of a species differ in their coefficients. */
  varies: boolean;
  /** The coefficients, where they were given one by one. */
  matrix?: Varying[][];
  curves: readonly Curve[];
  /**
   * Writes E[curve(Σ α·g·n)] for each species: the share of its fecundity that is realized. NaN
   * where facilitation takes some individual's denominator to zero or below, or where the
   * coefficient of a competitor that is present is unknown.
   */
  seedShares(plants: Float64Array, into: Float64Array): void;
  /** The mean α over the individuals of the species affected. NaN if it is unknown. */
  meanCoefficient(affected: number, competitor: number): number;
  /** The variance of Σ α·g·n over the individuals of the species affected. */
  crowdingVariance(affected: number, plants: Float64Array): number;
}

/** Refuses a normal coefficient: at any density, some of its individuals have no positive denominator. */
export function requireLowerBound(coefficient: Varying, path: Path): void {
  if (supportOf(coefficient)[0] !== -Infinity) return;
  throw new InputError(
    "a normal distribution has no lowest value, so some plants would set unlimited seed at any density; use beta, gamma, lognormal or uniform",
    path,
  );
}
