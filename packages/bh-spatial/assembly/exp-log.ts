import { multiplyAdd } from "./lanes";

/** Adding this rounds a number, and leaves the whole number in the lowest bits. */
const ROUNDER: f64 = 6755399441055744;
/** ln 2 in two parts, of which the first times a whole number is exact. */
const LN2_HIGH: f64 = 0.6931471803691238;
const LN2_LOW: f64 = 1.9082149292705877e-10;

const inverseFactorials = memory.data<f64>([
  1.0, 1.0, 0.5, 0.16666666666666666, 0.041666666666666664, 0.008333333333333333,
  0.001388888888888889, 0.0001984126984126984, 0.0000248015873015873, 2.7557319223985893e-6,
  2.755731922398589e-7, 2.505210838544172e-8, 2.08767569878681e-9,
]);
const inverseOdds = memory.data<f64>([
  1.0, 0.3333333333333333, 0.2, 0.14285714285714285, 0.1111111111111111, 0.09090909090909091,
  0.07692307692307693, 0.06666666666666667, 0.058823529411764705, 0.05263157894736842,
]);

/** Even and odd powers apart, which halves the chain of operations that wait for each other. */
function polynomial(x: v128, coefficients: usize, count: i32): v128 {
  const square = f64x2.mul(x, x);
  let even = f64x2.splat(0);
  let odd = even;
  for (let power = (count - 1) & ~1; power >= 0; power -= 2) {
    const at = coefficients + 8 * power;
    even = multiplyAdd(even, square, v128.load64_splat(at));
    if (power + 1 < count) odd = multiplyAdd(odd, square, v128.load64_splat(at, 8));
  }
  return multiplyAdd(odd, x, even);
}

/** e^x as 2^k·e^rest, for x up to 100. It is 0 where it would be near the subnormal numbers. */
function exponential(power: v128): v128 {
  const x = f64x2.pmin(power, f64x2.splat(100));
  const shifted = multiplyAdd(x, f64x2.splat(Math.LOG2E), f64x2.splat(ROUNDER));
  const k = f64x2.sub(shifted, f64x2.splat(ROUNDER));
  const rest = multiplyAdd(k, f64x2.splat(-LN2_LOW), multiplyAdd(k, f64x2.splat(-LN2_HIGH), x));
  const scaled = i64x2.add(polynomial(rest, inverseFactorials, 13), i64x2.shl(shifted, 52));
  return v128.and(scaled, f64x2.gt(x, f64x2.splat(-690)));
}

/** ln x for positive x, as k·ln 2 + 2·artanh((m − 1) / (m + 1)) with m between √½ and √2. */
function logarithm(x: v128): v128 {
  const one = f64x2.splat(1);
  const k = i64x2.shr_s(i64x2.sub(x, f64x2.splat(Math.SQRT1_2)), 52);
  const m = i64x2.sub(x, i64x2.shl(k, 52));
  const twos = f64x2.sub(i64x2.add(k, f64x2.splat(ROUNDER)), f64x2.splat(ROUNDER));
  const z = f64x2.div(f64x2.sub(m, one), f64x2.add(m, one));
  const rest = f64x2.mul(f64x2.add(z, z), polynomial(f64x2.mul(z, z), inverseOdds, 10));
  return multiplyAdd(twos, f64x2.splat(Math.LN2), rest);
}

export { exponential, logarithm };
