// The Runge-Kutta pair of Dormand and Prince (1980).
import { plusProduct } from "./lanes";
import { bytes, stride } from "./layout";

// prettier-ignore
const WEIGHTS = memory.data<f64>([
  1.0 / 5, 0, 0, 0, 0, 0, 0,
  3.0 / 40, 9.0 / 40, 0, 0, 0, 0, 0,
  44.0 / 45, -56.0 / 15, 32.0 / 9, 0, 0, 0, 0,
  19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729, 0, 0, 0,
  9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656, 0, 0,
  35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84, 0,
  71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40,
  -12715105075.0 / 11282082432.0, 0, 87487479700.0 / 32700410799.0, -10690763975.0 / 1880347072.0,
  701980252875.0 / 199316789632.0, -1453857185.0 / 822651844.0, 69997945.0 / 29380423.0,
]);
/** Rows of `WEIGHTS`, after the five inner stages. */
export const SOLUTION = 5;
export const ERROR = 6;
export const DENSE = 7;

export function weight(row: i32, stage: i32, size: f64): v128 {
  return f64x2.splat(size * load<f64>(WEIGHTS + bytes(7 * row + stage)));
}

/** `out = base + size·Σ weight·stage`. Inlined with a constant `row`, so that the tests vanish. */
export function combine(
  out: usize,
  base: usize,
  stages: usize,
  row: i32,
  size: f64,
  count: i32,
): void {
  const w0 = weight(row, 0, size);
  const w1 = weight(row, 1, size);
  const w2 = weight(row, 2, size);
  const w3 = weight(row, 3, size);
  const w4 = weight(row, 4, size);
  const w5 = weight(row, 5, size);
  const w6 = weight(row, 6, size);
  const gap = stride;
  for (let at: usize = 0, end = bytes(count); at < end; at += 16) {
    const first = stages + at;
    let sum = plusProduct(v128.load(base + at), w0, v128.load(first));
    if (row >= 1 && row < SOLUTION) sum = plusProduct(sum, w1, v128.load(first + gap));
    if (row >= 2) sum = plusProduct(sum, w2, v128.load(first + 2 * gap));
    if (row >= 3) sum = plusProduct(sum, w3, v128.load(first + 3 * gap));
    if (row >= 4) sum = plusProduct(sum, w4, v128.load(first + 4 * gap));
    if (row >= 5) sum = plusProduct(sum, w5, v128.load(first + 5 * gap));
    if (row >= 6) sum = plusProduct(sum, w6, v128.load(first + 6 * gap));
    v128.store(out + at, sum);
  }
}
