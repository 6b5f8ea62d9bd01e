import {
  columns,
  emptyRow,
  exits,
  periodic,
  rowBytes,
  rows,
  Species,
  vanishingDensity,
} from "./layout";

/** The second cell of one vector and the first of the next. */
function straddle(left: v128, right: v128): v128 {
  return v128.shuffle<f64>(left, right, 1, 2);
}

function staying(own: v128, share: v128, open: v128): v128 {
  return f64x2.mul(own, f64x2.sub(f64x2.splat(1), f64x2.mul(share, open)));
}

function arriving(share: v128, up: v128, down: v128, left: v128, right: v128): v128 {
  return f64x2.mul(share, f64x2.add(f64x2.add(up, down), f64x2.add(left, right)));
}

function unlessBelow(least: v128, density: v128): v128 {
  return v128.and(density, f64x2.le(least, density));
}

/** Equation 4a for a range of rows. Seeds that land outside the habitat leave no offspring. */
export function disperse(species: Species, fromRow: usize, toRow: usize): void {
  const share = f64x2.splat(species.dispersal);
  const vanishing = f64x2.splat(vanishingDensity);
  const wrap = f64x2.splat(periodic ? 1 : 0);
  const width = rowBytes;
  const lastVector = width - 16;
  const lastColumn: usize = 8 * (columns - 1);
  const seeds = species.seeds;
  let peak = f64x2.splat(species.peak);
  for (let row = fromRow; row < toRow; row++) {
    const here = seeds + row * width;
    const above = row > 0 ? here - width : periodic ? seeds + (rows - 1) * width : emptyRow;
    const below = row + 1 < rows ? here + width : periodic ? seeds : emptyRow;
    const open = exits + row * width;
    const density = species.density + row * width;
    let own = v128.load(here);
    let left = straddle(f64x2.mul(wrap, v128.load64_splat(here + lastColumn)), own);
    for (let at: usize = 0; at < lastVector; at += 16) {
      const next = v128.load(here + at, 16);
      const right = straddle(own, next);
      const come = arriving(share, v128.load(above + at), v128.load(below + at), left, right);
      const n = unlessBelow(vanishing, f64x2.add(staying(own, share, v128.load(open + at)), come));
      v128.store(density + at, n);
      peak = f64x2.pmax(peak, n);
      own = next;
      left = right;
    }
    // In a row of odd length the last cell is the first of its vector.
    const beyond = f64x2.mul(wrap, v128.load64_splat(here));
    const right = lastColumn === lastVector ? beyond : straddle(own, beyond);
    const come = arriving(
      share,
      v128.load(above + lastVector),
      v128.load(below + lastVector),
      left,
      right,
    );
    const n = unlessBelow(
      vanishing,
      f64x2.add(staying(own, share, v128.load(open + lastVector)), come),
    );
    v128.store(density + lastVector, n);
    peak = f64x2.pmax(peak, n);
  }
  species.peak = max(f64x2.extract_lane(peak, 0), f64x2.extract_lane(peak, 1));
}
