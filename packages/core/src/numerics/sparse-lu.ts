import { eliminationOrder } from "./elimination-order.js";

/** A sparse matrix by rows: row i has `values` in `columns`, from `starts[i]` to `starts[i + 1]`. */
export interface SparseRows {
  starts: Int32Array;
  columns: Int32Array;
  values: Float64Array;
}

/** The factors of `diag(diagonal) − rate·M`, for a non-negative matrix M. */
export interface Factors {
  /** If not, `solve` is an approximation that serves to precondition. */
  exact: boolean;
  /** False at a pivot that is not positive, which no matrix with a non-negative inverse has. */
  factorize(diagonal: Float64Array, rate: number): boolean;
  /** Reads and writes one value for each patch, starting at `offset`. */
  solve(right: Float64Array, into: Float64Array, offset: number): void;
}

/** M with its rows and columns in the order of elimination, and room for the factors' entries. */
export interface Pattern extends SparseRows {
  order: Int32Array;
  pivots: Int32Array;
  exact: boolean;
}

export function patternOf(matrix: SparseRows): Pattern {
  const count = matrix.starts.length - 1;
  const linked = Array.from({ length: count }, (): number[] => []);
  for (let row = 0; row < count; row++) {
    for (let k = matrix.starts[row]; k < matrix.starts[row + 1]; k++) {
      linked[row].push(matrix.columns[k]);
      linked[matrix.columns[k]].push(row);
    }
  }
  const { order, later, exact } = eliminationOrder(linked.map((list) => [...new Set(list)]));
  const rank = new Int32Array(count);
  order.forEach((patch, place) => (rank[patch] = place));

  const starts = new Int32Array(count + 1);
  const pivots = new Int32Array(count);
  const entries = later.reduce((sum, list) => sum + 1 + 2 * list.length, 0);
  const [columns, values] = [new Int32Array(entries), new Float64Array(entries)];
  const earlier = order.map((): number[] => []);
  const slots = new Int32Array(count);
  order.forEach((patch, row) => {
    const after = later[patch].map((other) => rank[other]).sort((a, b) => a - b);
    for (const other of after) earlier[other].push(row);
    let slot = starts[row];
    for (const column of [...earlier[row], row, ...after])
      columns[(slots[column] = slot++)] = column;
    [starts[row + 1], pivots[row]] = [slot, slots[row]];
    for (let k = matrix.starts[patch]; k < matrix.starts[patch + 1]; k++) {
      values[slots[rank[matrix.columns[k]]]] = matrix.values[k];
    }
  });
  return { starts, columns, values, pivots, exact, order: Int32Array.from(order) };
}

/** Gaussian elimination row by row, dropping whatever falls outside the pattern. */
export function sparseFactors({ starts, columns, values, pivots, order, exact }: Pattern): Factors {
  const count = order.length;
  const factors = new Float64Array(values.length);
  const scratch = new Float64Array(count);
  return {
    exact,
    factorize(diagonal, rate) {
      for (let row = 0; row < count; row++) {
        const end = starts[row + 1];
        for (let k = starts[row]; k < end; k++) scratch[columns[k]] = -rate * values[k];
        scratch[row] = diagonal[order[row]];
        for (let k = starts[row]; k < pivots[row]; k++) {
          const above = columns[k];
          const multiple = (scratch[above] /= factors[pivots[above]]);
          const last = starts[above + 1];
          for (let j = pivots[above] + 1; j < last; j++)
            scratch[columns[j]] -= multiple * factors[j];
        }
        if (!(scratch[row] > 0)) return false;
        for (let k = starts[row]; k < end; k++) factors[k] = scratch[columns[k]];
      }
      return true;
    },
    solve(right, into, offset) {
      for (let row = 0; row < count; row++) {
        let sum = right[offset + order[row]];
        const pivot = pivots[row];
        for (let k = starts[row]; k < pivot; k++) sum -= factors[k] * scratch[columns[k]];
        scratch[row] = sum;
      }
      for (let row = count - 1; row >= 0; row--) {
        let sum = scratch[row];
        const end = starts[row + 1];
        for (let k = pivots[row] + 1; k < end; k++) sum -= factors[k] * scratch[columns[k]];
        into[offset + order[row]] = scratch[row] = sum / factors[pivots[row]];
      }
    },
  };
}
