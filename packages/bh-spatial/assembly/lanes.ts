/** A layer holds one number for each site, and is worked through in bands of this many bytes. */
export const BAND_BYTES: usize = 4096;

function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(f64x2.mul(a, b), c);
}

function unlessBelow(least: v128, values: v128): v128 {
  return v128.and(values, f64x2.le(least, values));
}

function highestLane(values: v128): f64 {
  return max(f64x2.extract_lane(values, 0), f64x2.extract_lane(values, 1));
}

function firstLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function secondLanes(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

// As a list, because the compiler takes an exported function of vectors for one that JavaScript calls.
export { firstLanes, highestLane, multiplyAdd, secondLanes, unlessBelow };
