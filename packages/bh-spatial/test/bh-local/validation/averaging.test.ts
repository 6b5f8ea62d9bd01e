import { expectation, quadratureRule, type Varying } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  varyingCoefficients,
  varyingNiches,
  varyingSensitivity,
} from "../../../src/bh-local/examples.js";
import { localCommunity, type LocalOptions } from "../../../src/index.js";

/** E[1 / (1 + Σ α·n)] for one row of coefficients. */
function share(row: Varying[], densities: number[]) {
  const options = { fecundity: 1, species: row.map(() => ({})), competition: row.map(() => row) };
  return localCommunity(options).growthFactors(densities)[0];
}

/** The same by nested sums, whose cost multiplies with each coefficient. */
function nested(row: Varying[], densities: number[]) {
  const rules = row.map((cell) => quadratureRule(cell));
  const from = (j: number, sum: number): number =>
    j === row.length ? 1 / sum : expectation(rules[j], (x) => from(j + 1, sum + x * densities[j]));
  return from(0, 1);
}

const kinds: Varying[] = [
  0.3,
  { distribution: "beta", mean: 0.5, variance: 0.24, min: 0, max: 1 },
  { distribution: "beta", mean: 0.2, variance: 0.001, min: 0.1, max: 2 },
  { distribution: "gamma", mean: 1, variance: 30 },
  { distribution: "gamma", mean: 1, variance: 1e-9 },
  { distribution: "lognormal", mean: 0.01, variance: 0.01 },
  { distribution: "uniform", min: 0.5, max: 3 },
  { distribution: "empirical", values: [0, 0.1, 7] },
];

test("independent coefficients agree with the nested sum, at any density", () => {
  const density = fc.integer({ min: -80, max: 80 }).map((power) => 10 ** (power / 10));
  const kind = fc.constantFrom(...kinds);
  fc.assert(
    fc.property(fc.tuple(kind, kind), fc.tuple(density, density), (row, densities) => {
      expect(share(row, densities) / nested(row, densities)).toBeCloseTo(1, 10);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("so do facilitating ones, up to the edge of a zero denominator", () => {
  const row: Varying[] = [{ distribution: "uniform", min: -0.01, max: 0.02 }, kinds[1]];
  for (const n of [1, 90, 99.9999]) {
    expect(share(row, [n, 3]) / nested(row, [n, 3])).toBeCloseTo(1, 9);
  }
  expect(share(row, [100.001, 3])).toBeNaN();
});

test("forty gamma coefficients act as the one gamma that is their sum", () => {
  const row = new Array<Varying>(40).fill({ distribution: "gamma", mean: 0.1, variance: 0.2 });
  const sum = nested([{ distribution: "gamma", mean: 4, variance: 8 }], [5]);
  expect(share(row, new Array(40).fill(5))).toBeCloseTo(sum, 11);
});

test("a uniform sensitivity gives the logarithm, with effects and germination in the crowding", () => {
  const community = localCommunity({
    fecundity: 4,
    sensitivity: { distribution: "uniform", min: 0, max: 0.1 },
    species: [{ germination: 0.5, seedSurvival: 0.6 }, { effect: 3 }],
  });
  const reach = 0.1 * (0.5 * 40 + 3 * 10);
  expect(community.growthFactors([40, 10])[0]).toBeCloseTo(
    0.3 + (2 * Math.log1p(reach)) / reach,
    11,
  );
});

test.each([0.5, 0.005])(
  "uniform niches match a sum over individuals, at kernel variance %d",
  (variance) => {
    const ranges = [
      [0, 1],
      [0.5, 2],
    ];
    // Simpson's rule over each population.
    const mean = ([min, max]: number[], f: (z: number) => number) => {
      let sum = f(min) + f(max);
      for (let k = 1; k < 1000; k++) sum += (k % 2 ? 4 : 2) * f(min + ((max - min) * k) / 1000);
      return sum / 3000;
    };
    const felt = (z: number, j: number) =>
      0.05 * mean(ranges[j], (other) => Math.exp(-((z - other) ** 2) / (2 * variance)));
    const community = localCommunity({
      fecundity: 1,
      species: ranges.map(([min, max]) => ({ niche: { distribution: "uniform", min, max } })),
      nicheKernel: { strength: 0.05, variance },
    });
    const expected = mean(ranges[0], (z) => 1 / (1 + 20 * felt(z, 0) + 900 * felt(z, 1)));
    expect(community.growthFactors([20, 900])[0] / expected).toBeCloseTo(1, 8);
  },
);

test.each([0, 0.25, 400])("normal niches of variance %d have the known mean coefficients", (v) => {
  const [[within, between]] = localCommunity(varyingNiches(v) as never).meanCoefficients();
  const expected = 0.008 * Math.sqrt(0.5 / (0.5 + 2 * v));
  expect(within / expected).toBeCloseTo(1, 10);
  expect(between / expected).toBeCloseTo(Math.exp(-1 / (1 + 4 * v)), 10);
});

test("measured niches are averaged individual by individual", () => {
  const values = Array.from({ length: 300 }, (_, k) => Math.sin(k));
  const felt = (z: number) => values.reduce((sum, y) => sum + Math.exp(-((z - y) ** 2)), 0) / 300;
  const community = localCommunity({
    species: [{ fecundity: 1, niche: { distribution: "empirical", values } }],
    nicheKernel: { strength: 1, variance: 0.5 },
  });
  const expected = values.reduce((sum, z) => sum + 1 / (1 + 50 * felt(z)), 0) / 300;
  expect(community.growthFactors([50])[0]).toBeCloseTo(expected, 10);
});

test.each<[string, (variance: number) => unknown, number]>([
  ["sensitivity", (variance) => varyingSensitivity(variance, variance), 1e-6],
  ["coefficients", varyingCoefficients, 1e-7],
  ["niches", varyingNiches, 0.002],
])(
  "the small-variance approximation for %s errs by the variance squared",
  (_, options, variance) => {
    const [coarse, fine] = [variance, variance / 2].map((v) => {
      const community = localCommunity(options(v) as LocalOptions);
      return (
        community.approximateGrowthFactors([150, 40])[1] - community.growthFactors([150, 40])[1]
      );
    });
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
  },
);
