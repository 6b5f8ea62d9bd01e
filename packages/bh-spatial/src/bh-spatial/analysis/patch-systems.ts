/**
 * One small linear system in each patch, all solved together: `matrix[i][j]` holds that entry for
 * every patch. It only guides an iterative solver, so it does without pivoting.
 */
export class PatchSystems {
  readonly matrix: Float64Array[][];

  constructor(size: number, patches: number) {
    const list = <Item>(make: () => Item): Item[] => Array.from({ length: size }, make);
    this.matrix = list(() => list(() => new Float64Array(patches)));
  }

  /** Gaussian elimination, in place. */
  factorize(): void {
    const { matrix } = this;
    matrix.forEach((pivots, k) => {
      for (const row of matrix.slice(k + 1)) {
        divide(row[k], pivots[k]);
        for (let j = k + 1; j < row.length; j++) subtractProduct(row[j], row[k], pivots[j]);
      }
    });
  }

  /** Overwrites the right-hand sides with the solutions. */
  solve(right: Float64Array[]): void {
    const { matrix } = this;
    for (let i = 1; i < right.length; i++) {
      for (let j = 0; j < i; j++) subtractProduct(right[i], matrix[i][j], right[j]);
    }
    for (let i = right.length - 1; i >= 0; i--) {
      for (let j = i + 1; j < right.length; j++) subtractProduct(right[i], matrix[i][j], right[j]);
      divide(right[i], matrix[i][i]);
    }
  }
}

function divide(target: Float64Array, by: Float64Array): void {
  for (let x = 0; x < target.length; x++) target[x] /= by[x];
}

function subtractProduct(target: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let x = 0; x < target.length; x++) target[x] -= a[x] * b[x];
}
