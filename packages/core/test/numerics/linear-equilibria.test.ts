import fc from "fast-check";
import { expect, test } from "vitest";
import { linearEquilibria, lotkaVolterraEquilibria } from "../../src/internal.js";

const ones = (count: number) => Array<number>(count).fill(1);
const ofAll = (effects: number[][], limits = ones(effects.length)) =>
  linearEquilibria(effects, limits)([...effects.keys()]);
const cycle = (a: number, b: number) => [
  [1, a, b],
  [b, 1, a],
  [a, b, 1],
];

test("a planted equilibrium is found in any units, unless a density is negative", () => {
  const list = (low: number, high: number, length: number) =>
    fc.array(fc.integer({ min: low, max: high }), { minLength: length, maxLength: length });
  const planted = fc.property(
    list(-9, 9, 16),
    list(-1, 9, 4),
    list(-8, 8, 4),
    (cells, sizes, powers) => {
      const densities = sizes.map((size, j) => (size + 0.5) * 10 ** powers[j]);
      const effects = powers.map((power, i) =>
        powers.map((unit, j) => (i === j ? 40.1 : cells[4 * i + j]) * 10 ** (power - unit)),
      );
      const limits = effects.map((row) =>
        row.reduce((sum, effect, j) => sum + effect * densities[j], 0),
      );
      const found = ofAll(effects, limits);
      if (sizes.includes(-1)) return found === undefined;
      expect(found!.degenerate).toBe(false);
      found!.densities.forEach((density, j) => expect(density / densities[j]).toBeCloseTo(1, 9));
    },
  );
  fc.assert(planted, { seed: 1, numRuns: 200 });
});

test("a species need not limit itself", () => {
  expect(
    ofAll([
      [0, 2],
      [4, 0],
    ])!.densities,
  ).toEqual([0.25, 0.5]);
  expect(ofAll([[0]])).toBeUndefined();
});

test("a singular system has no equilibrium, only negative ones, or a continuum", () => {
  expect(ofAll([ones(2), ones(2)], [1, 1.001])).toBeUndefined();
  expect(
    ofAll(
      [
        [1, 1, 0],
        [1, 1, 0],
        [2, 3, 1],
      ],
      [1, 1, 1],
    ),
  ).toBeUndefined();
  const narrow = ofAll(
    [
      [1, 1, 0],
      [1, 1, 0],
      [0.99, 3, 1],
    ],
    [1, 1, 1],
  )!;
  expect(narrow.degenerate).toBe(true);
  expect([0, 1, 2].map(narrow.surplus)).toEqual([0, 0, 0]);
  expect(Math.min(...narrow.densities)).toBeGreaterThan(0);
  expect(ofAll(ones(6).map(() => ones(6)))!.degenerate).toBe(true);
});

test("a tie is a rate of exactly 0, and a member at density 0", () => {
  const equilibrium = lotkaVolterraEquilibria(
    [
      [0.3, 0.1],
      [0.1 + 0.2, 1],
    ],
    [1, 1],
  );
  expect(equilibrium([0])!.growthWhenRare(1).growthRate).toBe(0);
  expect(equilibrium([0, 1])!.degenerate).toBe(true);
  expect(equilibrium([])!.growthWhenRare(1).growthRate).toBe(1);
});

test.each([
  [0.2, 0.3, "stable"],
  [0.6, 1.2, "stable"],
  [0.6, 1.4, "neutral"],
  [0.8, 1.6, "unstable"],
])("May and Leonard's centre at %d and %d is %s", (a, b, expected) => {
  expect(lotkaVolterraEquilibria(cycle(a, b), ones(3))([0, 1, 2])!.stability!()).toBe(expected);
});
