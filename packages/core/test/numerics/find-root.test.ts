import fc from "fast-check";
import { expect, test } from "vitest";
import { findRoot } from "../../src/index.js";

test.each<[string, (x: number) => number, number, number, number]>([
  ["a parabola", (x) => x * x - 2, 0, 2, Math.SQRT2],
  ["reversed ends", (x) => x * x - 2, 2, 0, Math.SQRT2],
  ["a steep curve", (x) => Math.exp(x) - 2, -700, 700, Math.LN2],
  ["a flat crossing", (x) => (x - 0.3) ** 9, 0, 1, 0.3],
  ["a jump", (x) => (x < 0.7 ? -1 : 1), 0, 1, 0.7],
  ["a tiny root", (x) => Math.sqrt(x) - 1e-6, 0, 1, 1e-12],
  ["an infinite end", (x) => Math.log(x), 0, 5, 1],
  ["a root at an end", (x) => x - 1, 1, 2, 1],
])("finds the root of %s", (_, f, low, high, root) => {
  expect(findRoot(f, low, high) / root).toBeCloseTo(1, 12);
});

test("needs far fewer points than bisection on a smooth function", () => {
  let points = 0;
  findRoot((x) => (points++, Math.cos(x) - x), 0, 1);
  expect(points).toBeLessThan(25);
});

test("refuses ends of one sign, and a function that is not a number on the way", () => {
  expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow("no change of sign");
  expect(() => findRoot((x) => (Math.abs(x) < 1 ? NaN : x), -2, 1)).toThrow("not a number");
});

test("inverts a cubic", () => {
  fc.assert(
    fc.property(fc.integer({ min: -999, max: 999 }), (y) => {
      expect(findRoot((x) => x ** 3 - y, -10, 11)).toBeCloseTo(Math.cbrt(y), 11);
    }),
    { seed: 1 },
  );
});
