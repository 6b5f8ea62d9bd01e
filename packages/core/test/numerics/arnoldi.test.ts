import { expect, test } from "vitest";
import { amplifies } from "../../src/numerics/arnoldi.js";

const size = 300;
const ones = new Float64Array(size).fill(1);

/** The first two entries turn and grow by `modulus`; the rest decay, some of them slowly. */
const spiral = (modulus: number) => (vector: Float64Array, into: Float64Array) => {
  vector.forEach((x, k) => (into[k] = ((0.9999 * k) / (size - 1)) * x));
  into[0] = modulus * (0.8 * vector[0] - 0.6 * vector[1]);
  into[1] = modulus * (0.6 * vector[0] + 0.8 * vector[1]);
};

test("tells a weak spiral outwards from one inwards, and from a neutral one", () => {
  expect([1.001, 1, 0.999].map((modulus) => amplifies(spiral(modulus), ones, 1e-6))).toEqual([
    true,
    false,
    false,
  ]);
});

test("growth that only passes along a chain is no instability", () => {
  const chain = (vector: Float64Array, into: Float64Array) =>
    vector.forEach((x, k) => (into[k] = 0.5 * x + (k > 0 && k < 30 ? 0.8 * vector[k - 1] : 0)));
  expect(amplifies(chain, ones, 1e-6)).toBe(false);
});
