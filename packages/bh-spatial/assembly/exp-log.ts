import { multiplyAdd } from "./lanes";

/** Adding this rounds a number, and leaves the whole number in the lowest bits. */
const ROUNDER: f64 = 6755399441055744;
/** ln 2 in two parts, of which the first times a whole number is exact. */
const LN2_HIGH: f64 = 0.6931471803691238;
const LN2_LOW: f64 = 1.9082149292705877e-10;

/** a + b·x */
function line(x: v128, a: f64, b: f64): v128 {
  return multiplyAdd(x, f64x2.splat(b), f64x2.splat(a));
}

/** e^x as 2^k·e^rest, for x up to 100. It is 0 where it would be near the subnormal numbers. */
function exponential(power: v128): v128 {
  const x = f64x2.pmin(power, f64x2.splat(100));
  const shifted = multiplyAdd(x, f64x2.splat(Math.LOG2E), f64x2.splat(ROUNDER));
  const k = f64x2.sub(shifted, f64x2.splat(ROUNDER));
  const rest = multiplyAdd(k, f64x2.splat(-LN2_LOW), multiplyAdd(k, f64x2.splat(-LN2_HIGH), x));
  // Taylor's series, two terms at a time, which halves the chain of operations that wait.
  const square = f64x2.mul(rest, rest);
  let sum = line(rest, 1.0 / 479001600, 1.0 / 6227020800);
  sum = multiplyAdd(sum, square, line(rest, 1.0 / 3628800, 1.0 / 39916800));
  sum = multiplyAdd(sum, square, line(rest, 1.0 / 40320, 1.0 / 362880));
  sum = multiplyAdd(sum, square, line(rest, 1.0 / 720, 1.0 / 5040));
  sum = multiplyAdd(sum, square, line(rest, 1.0 / 24, 1.0 / 120));
  sum = multiplyAdd(sum, square, line(rest, 1.0 / 2, 1.0 / 6));
  sum = multiplyAdd(sum, square, line(rest, 1, 1));
  const scaled = i64x2.add(sum, i64x2.shl(shifted, 52));
  return v128.and(scaled, f64x2.gt(x, f64x2.splat(-690)));
}

/** ln x for positive x, as k·ln 2 + 2·artanh((m − 1) / (m + 1)) with m between √½ and √2. */
function logarithm(x: v128): v128 {
  const one = f64x2.splat(1);
  const k = i64x2.shr_s(i64x2.sub(x, f64x2.splat(Math.SQRT1_2)), 52);
  const m = i64x2.sub(x, i64x2.shl(k, 52));
  const twos = f64x2.sub(i64x2.add(k, f64x2.splat(ROUNDER)), f64x2.splat(ROUNDER));
  const z = f64x2.div(f64x2.sub(m, one), f64x2.add(m, one));
  const square = f64x2.mul(z, z);
  const fourth = f64x2.mul(square, square);
  let sum = line(square, 2.0 / 17, 2.0 / 19);
  sum = multiplyAdd(sum, fourth, line(square, 2.0 / 13, 2.0 / 15));
  sum = multiplyAdd(sum, fourth, line(square, 2.0 / 9, 2.0 / 11));
  sum = multiplyAdd(sum, fourth, line(square, 2.0 / 5, 2.0 / 7));
  sum = multiplyAdd(sum, fourth, line(square, 2, 2.0 / 3));
  return multiplyAdd(twos, f64x2.splat(Math.LN2), f64x2.mul(z, sum));
}

export { exponential, logarithm };
