import { InputError } from "../input/input-error.js";
import type { Random } from "../random/random.js";
import { gaussianField } from "./gaussian-field.js";
import { type Boundary, type Grid, rookNeighbours } from "./grid.js";
import { moransI } from "./morans-i.js";

const AIM = 0.002;
const TOLERANCE = 0.02;
/** Each attempt starts hotter, to get out of an arrangement that no single swap improves. */
const TEMPERATURES = [0, 0.1, 0.3, 0.6, 0.6, 0.6];
const MOST_SWAPS = 2e7;

/** Gives the k-th lowest value to the cell with the k-th lowest value of `field`. */
function assignByRank(sorted: Float64Array, field: Float64Array): Float64Array {
  const order = Int32Array.from(field.keys()).sort((a, b) => field[a] - field[b]);
  const values = new Float64Array(field.length);
  order.forEach((cell, rank) => (values[cell] = sorted[rank]));
  return values;
}

/** Swaps pairs of cells, by simulated annealing, until Moran's I is close to `target`. */
function swapTowards(
  grid: Grid,
  boundary: Boundary,
  target: number,
  heat: number,
  random: Random,
): void {
  const { values } = grid;
  const cells = values.length;
  const neighbours = rookNeighbours(grid, boundary).map((other, slot) =>
    other === slot >> 2 ? -1 : other,
  );
  const mean = values.reduce((sum, x) => sum + x) / cells;
  const variance = values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / cells;
  const pairs = neighbours.reduce((count, other) => count + Number(other >= 0), 0) / 2;
  const around = (cell: number, except: number): number => {
    let sum = 0;
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) {
      const other = neighbours[slot];
      if (other >= 0 && other !== except) sum += values[other] - mean;
    }
    return sum;
  };
  let gap = moransI(grid, boundary) - target;
  const tries = Math.max(10 * cells, Math.min(cells * (heat > 0 ? 2000 : 300), MOST_SWAPS));
  for (let left = tries; left > 0 && Math.abs(gap) > AIM; left--) {
    const a = random.below(cells);
    const b = random.below(cells);
    const change = ((values[b] - values[a]) * (around(a, b) - around(b, a))) / (pairs * variance);
    const harm = (Math.abs(gap + change) - Math.abs(gap)) * pairs;
    if (harm >= 0 && (heat === 0 || harm > (-Math.log(random.uniform()) * heat * left) / tries))
      continue;
    [values[a], values[b]] = [values[b], values[a]];
    gap += change;
  }
}

/**
 * The values of a grid without gaps, rearranged so that Moran's I is within 0.02 of `target`:
 * ranked along a Gaussian random field, then swapped. Refuses a target that it cannot reach.
 */
export function arrangeGrid(grid: Grid, target: number, boundary: Boundary, random: Random): Grid {
  const sorted = grid.values.toSorted();
  if (sorted[0] === sorted.at(-1)) {
    throw new InputError(
      "a landscape of one quality has no Moran's I; give quality a variance, or leave moransI out",
    );
  }
  let closest = Infinity;
  // On a large grid further attempts take minutes and end within a hair of the first.
  for (const heat of sorted.length > 10_000 ? [0] : TEMPERATURES) {
    const values = assignByRank(sorted, gaussianField(grid.rows, grid.columns, target, random));
    const arranged = { ...grid, values };
    swapTowards(arranged, boundary, target, heat, random);
    const reached = moransI(arranged, boundary);
    if (Math.abs(reached - target) <= TOLERANCE) return arranged;
    if (Math.abs(reached - target) < Math.abs(closest - target)) closest = reached;
  }
  throw new InputError(
    `Moran's I of ${target} cannot be reached with these values on a ${grid.rows} × ${grid.columns} ${boundary} grid (the closest was ${closest.toFixed(2)}); ask for a value nearer to that, or use a larger grid`,
  );
}
