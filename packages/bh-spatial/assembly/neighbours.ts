import { highestLane, multiplyAdd, unlessBelow } from "./lanes";

@unmanaged
class Neighbours {
  share: f64;
  staying: f64;
  least: f64;
  seeds: usize;
  landed: usize;
  rows: usize;
  columns: usize;
  periodic: u32;
  emptyRow: usize;
}

/** The second cell of one vector and the first of the next. */
function straddle(left: v128, right: v128): v128 {
  return v128.shuffle<f64>(left, right, 1, 2);
}

function arriving(share: v128, up: v128, down: v128, left: v128, right: v128): v128 {
  return f64x2.mul(share, f64x2.add(f64x2.add(up, down), f64x2.add(left, right)));
}

/** Equation 4a of Chen et al., for a range of rows. Returns the highest density. */
export function toNeighbours(first: usize, end: usize, grid: Neighbours): f64 {
  const share = f64x2.splat(grid.share);
  const staying = f64x2.splat(grid.staying);
  const least = f64x2.splat(grid.least);
  const wrap = i64x2.splat(grid.periodic ? -1 : 0);
  const rows = grid.rows;
  const width = grid.columns * 8;
  const lastVector = (width - 8) & ~15;
  const isOdd = lastVector === width - 8;
  const seeds = grid.seeds;
  const top = grid.periodic ? seeds + (rows - 1) * width : grid.emptyRow;
  const bottom = grid.periodic ? seeds : grid.emptyRow;
  let peak = f64x2.splat(0);
  for (let row = first; row < end; row++) {
    const here = seeds + row * width;
    const above = row > 0 ? here - width : top;
    const below = row + 1 < rows ? here + width : bottom;
    const landed = grid.landed + row * width;
    let own = v128.load(here);
    let left = straddle(v128.and(wrap, v128.load64_splat(here + width - 8)), own);
    let at: usize = 0;
    for (; at < lastVector; at += 16) {
      const next = v128.load(here + at, 16);
      const right = straddle(own, next);
      const come = arriving(share, v128.load(above + at), v128.load(below + at), left, right);
      const n = unlessBelow(least, multiplyAdd(own, staying, come));
      v128.store(landed + at, n);
      peak = f64x2.pmax(peak, n);
      own = next;
      left = right;
    }
    // In a row of odd length the last cell is the first of its vector, and the second is not ours.
    const beyond = v128.and(wrap, v128.load64_splat(here));
    const right = isOdd ? beyond : straddle(own, beyond);
    const come = arriving(share, v128.load(above + at), v128.load(below + at), left, right);
    let n = unlessBelow(least, multiplyAdd(own, staying, come));
    if (isOdd) {
      n = v128.shuffle<f64>(n, n, 0, 0);
      v128.store64_lane(landed + at, n, 0);
    } else v128.store(landed + at, n);
    peak = f64x2.pmax(peak, n);
  }
  return highestLane(peak);
}
