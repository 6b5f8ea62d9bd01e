import { plusProduct } from "./lanes";

// In memory, each twice, because V8 would rebuild a SIMD literal at every use.
// prettier-ignore
const CONSTANTS = memory.data<f64>([
  -200, -200, 10, 10, // The lower bound keeps subnormal numbers out of every product.
  1.4426950408889634, 1.4426950408889634, -0.6931471805599453, -0.6931471805599453,
  6755399441056767, 6755399441056767, // 1.5·2⁵² rounds to a whole number; 1023 more is its bias.
  1, 1, 1.0 / 2, 1.0 / 2, 1.0 / 6, 1.0 / 6, 1.0 / 24, 1.0 / 24, 1.0 / 120, 1.0 / 120,
  1.0 / 720, 1.0 / 720, 1.0 / 5040, 1.0 / 5040, 1.0 / 40320, 1.0 / 40320,
  1.0 / 362880, 1.0 / 362880,
], 16);

function constant(index: usize): v128 {
  return v128.load(CONSTANTS + (index << 4));
}

/** eˣ as 2ᵏ·eʳ with |r| ≤ ln(2)/2, to a relative error of 1e-11, for x held within −200 to 10. */
export function exponential(power: v128): v128 {
  const x = f64x2.pmin(f64x2.pmax(power, constant(0)), constant(1));
  const rounded = plusProduct(constant(4), x, constant(2));
  const r = plusProduct(x, f64x2.sub(rounded, constant(4)), constant(3));
  const r2 = f64x2.mul(r, r);
  const r4 = f64x2.mul(r2, r2);
  const low = plusProduct(f64x2.add(constant(5), r), r2, plusProduct(constant(6), r, constant(7)));
  const middle = plusProduct(
    plusProduct(constant(8), r, constant(9)),
    r2,
    plusProduct(constant(10), r, constant(11)),
  );
  const high = plusProduct(constant(12), r, constant(13));
  const series = plusProduct(low, r4, plusProduct(middle, r4, high));
  return f64x2.mul(series, i64x2.shl(rounded, 52));
}
