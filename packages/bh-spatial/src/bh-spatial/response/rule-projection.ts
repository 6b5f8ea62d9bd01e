import type { QuadratureRule } from "@coexist/core";
import { addScaled, dot } from "@coexist/core/internal";
import { Matrix, SingularValueDecomposition } from "ml-matrix";

/** Adds the direction of `vector` to an orthonormal basis, and returns its coordinates. */
function extendBasis(basis: Float64Array[], vector: Float64Array): number[] {
  const coordinates = basis.map(() => 0);
  // Twice, because once leaves rounding errors that grow into spurious nodes.
  for (let round = 0; round < 2; round++) {
    basis.forEach((earlier, j) => {
      const overlap = dot(vector, earlier);
      addScaled(vector, -overlap, earlier);
      coordinates[j] += overlap;
    });
  }
  const length = Math.sqrt(dot(vector, vector));
  basis.push(vector.map((x) => x / length));
  return [...coordinates, length];
}

/**
 * Builds rules of 1, 2, 3... nodes by rational Krylov projection, which keeps nodes and weights
 * positive. Each call adds a crowding C at which E[1 / (1 + r·C)] and its slope are those of `rule`.
 * It returns undefined once rounding leaves nothing to add.
 */
export function ruleProjection({
  nodes,
  weights,
}: QuadratureRule): (crowding: number) => QuadratureRule | undefined {
  const roots = weights.map(Math.sqrt);
  const [basis, scaledBasis]: Float64Array[][] = [[], []];
  const overlaps: number[] = [];
  const triangle: number[][] = [];
  return (crowding) => {
    extendBasis(
      basis,
      roots.map((root, k) => root / (1 + nodes[k] * crowding)),
    );
    const newest = basis[basis.length - 1];
    overlaps.push(dot(newest, roots));
    // The singular values of √r·basis keep small nodes more exact than the eigenvalues of r would.
    const column = extendBasis(
      scaledBasis,
      newest.map((x, k) => x * Math.sqrt(nodes[k])),
    );
    if (!column.every(Number.isFinite)) return undefined;
    triangle.push(Array<number>(triangle.length).fill(0));
    column.forEach((value, row) => triangle[row].push(value));
    const { diagonal, rightSingularVectors } = new SingularValueDecomposition(triangle, {
      computeLeftSingularVectors: false,
    });
    const amplitudes = Matrix.rowVector(overlaps).mmul(rightSingularVectors).getRow(0);
    return {
      nodes: Float64Array.from(diagonal, (value) => value ** 2),
      weights: Float64Array.from(amplitudes, (amplitude) => amplitude ** 2),
    };
  };
}
