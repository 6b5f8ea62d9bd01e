import { EigenvalueDecomposition, type Matrix } from "ml-matrix";

/** All eigenvalues of a small square matrix, the largest real part first. */
export function eigenvaluesOf(matrix: Matrix | number[][]): { real: number; imaginary: number }[] {
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrix);
  return realEigenvalues
    .map((real, index) => ({ real, imaginary: imaginaryEigenvalues[index] }))
    .sort((a, b) => b.real - a.real);
}
