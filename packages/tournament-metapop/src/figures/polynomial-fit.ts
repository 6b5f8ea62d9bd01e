import { Matrix, solve } from "ml-matrix";

export interface PolynomialFit {
  /** From the constant upward. */
  coefficients: number[];
  /** The share of the variance in y that the fit explains. NaN if y does not vary. */
  rSquared: number;
  valueAt(x: number): number;
  slopeAt(x: number): number;
}

const horner = (coefficients: number[], x: number): number =>
  coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);

/** By least squares. The degree is lowered where x has too few distinct values for it. */
export function fitPolynomial(
  xs: readonly number[],
  ys: readonly number[],
  degree: number,
): PolynomialFit {
  const terms = Math.min(degree + 1, new Set(xs).size);
  const powers = xs.map((x) => Array.from({ length: terms }, (_, power) => x ** power));
  const coefficients = xs.every(Number.isFinite)
    ? solve(powers, Matrix.columnVector([...ys]), true).getColumn(0)
    : [NaN];
  const derivative = coefficients.map((coefficient, power) => power * coefficient).slice(1);
  const mean = ys.reduce((sum, y) => sum + y) / ys.length;
  const total = ys.reduce((sum, y) => sum + (y - mean) ** 2, 0);
  const residual = ys.reduce((sum, y, k) => sum + (y - horner(coefficients, xs[k])) ** 2, 0);
  return {
    coefficients,
    rSquared: new Set(ys).size > 1 ? 1 - residual / total : NaN,
    valueAt: (x) => horner(coefficients, x),
    slopeAt: (x) => horner(derivative, x),
  };
}
