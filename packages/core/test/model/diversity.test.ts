import fc from "fast-check";
import { expect, test } from "vitest";
import { partitionDiversity, shannonIndex } from "../../src/index.js";

const diversities = (...species: number[][]) => Object.values(partitionDiversity(species));
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 12));

test("Shannon's index", () => {
  expect(shannonIndex([2, 1, 1, 0])).toBeCloseTo(1.5 * Math.LN2, 14);
  expect([shannonIndex([5]), shannonIndex([0, 0]), shannonIndex([])]).toEqual([0, 0, 0]);
});

test("mixed species give alpha diversity, and segregated ones beta", () => {
  expect(diversities([1, 7], [1, 7])).toEqual(near(2, 1, 2));
  expect(diversities([3, 0], [0, 3])).toEqual(near(1, 2, 2));
});

test("patches count by their abundance; empty ones and cells without habitat, not at all", () => {
  expect(diversities([1, 6, 0, NaN], [1, 0, 0, NaN])[0]).toBeCloseTo(2 ** 0.25, 12);
  expect(diversities([0, NaN], [0, NaN])).toEqual([NaN, NaN, NaN]);
});

test("beta lies between 1 and the number of patches", () => {
  const patches = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(patches, { minLength: 1 }), (species) => {
      const [, beta] = diversities(...species);
      return beta > 1 - 1e-12 && beta <= 3;
    }),
    { seed: 1 },
  );
});
