import type { Kernel } from "./kernels.js";

/** A normal distribution has nothing that a number can hold beyond this many deviations. */
const DEVIATIONS = 9;

const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** E[max(0, Z − z)] for a standard normal Z and z ≥ 0: a series, then Laplace's continued fraction. */
function meanExcess(z: number): number {
  if (z < 2) {
    let series = 0;
    for (let odd = 1, term = z; odd < 70; odd += 2, term *= (z * z) / odd) series += term;
    return normalDensity(z) * (1 + z * series) - z / 2;
  }
  let fraction = 0;
  for (let depth = 120; depth > 0; depth--) fraction = depth / (z + fraction);
  return (normalDensity(z) * fraction) / (z + fraction);
}

/** The share that lands `offset` cells along, from anywhere in a cell, after a normal step. */
function shareAt(offset: number, deviation: number): number {
  // The differences below would cancel. The two cells' widths only add 1/6 to so wide a variance.
  const spread = Math.sqrt(deviation ** 2 + 1 / 6);
  if (deviation > 30) return normalDensity(offset / spread) / spread;
  const excess = (cells: number): number => deviation * meanExcess(Math.abs(cells) / deviation);
  return Number(offset === 0) + excess(offset - 1) - 2 * excess(offset) + excess(offset + 1);
}

/** One direction of a grid. */
export interface Axis {
  cells: number;
  /** Of a cell, in units of the mean distance. */
  width: number;
  periodic: boolean;
}

/** The furthest offset that matters. On a torus, half-way round is as far as there is. */
export function reachAlong({ cells, width, periodic }: Axis, kernel: Kernel): number {
  return Math.min(Math.ceil(kernel.reach / width), periodic ? Math.floor(cells / 2) : cells - 1);
}

/** The shares at offsets 0 to at most `reach`, each of which holds in both directions. */
function sharesAlong({ cells, width, periodic }: Axis, reach: number, step: number): Float64Array {
  const deviation = step / width;
  const furthest = Math.ceil(DEVIATIONS * deviation);
  const shares = new Float64Array(Math.min(reach, furthest) + 1);
  if (!periodic) return shares.map((_, offset) => shareAt(offset, deviation));
  if (deviation > 1.5 * cells) shares.fill(1);
  else {
    for (let offset = -furthest; offset <= furthest; offset++) {
      const wrapped = ((offset % cells) + cells) % cells;
      if (wrapped < shares.length) shares[wrapped] += shareAt(Math.abs(offset), deviation);
    }
  }
  // The cell half-way round is reached from both sides.
  if (2 * (shares.length - 1) === cells) shares[cells / 2] /= 2;
  const total = shares.reduce((sum, share) => sum + 2 * share, -shares[0]);
  return shares.map((share) => share / total);
}

/** A kernel's share from cell to cell is Σ weight·down[rows apart]·across[columns apart]. */
export interface CellShares {
  weight: number;
  down: Float64Array;
  across: Float64Array;
}

export function cellShares(kernel: Kernel, down: Axis, across: Axis): CellShares[] {
  return kernel.components.map(({ weight, deviation }) => ({
    weight,
    down: sharesAlong(down, reachAlong(down, kernel), deviation),
    across: sharesAlong(across, reachAlong(across, kernel), deviation),
  }));
}
