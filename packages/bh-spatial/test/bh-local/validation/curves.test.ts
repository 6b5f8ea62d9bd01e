import { expectation, quadratureRule } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  competitiveAbility,
  localCommunity,
  localInvasion,
  type LocalOptions,
  localPairs,
  simulateLocal,
} from "../../../src/index.js";

const curves = [
  ["ricker", 1, (c: number) => Math.exp(-c), Math.log],
  ...[0.1, 0.6, 1, 2.5, 300].map(
    (b) =>
      ["hassell", b, (c: number) => (1 + c) ** -b, (eta: number) => eta ** (1 / b) - 1] as const,
  ),
] as const;
const gamma = (mean: number, variance: number) =>
  ({ distribution: "gamma", mean, variance }) as const;

test.each(curves)(
  "%s, b = %d: each form averages the curve over individuals",
  (curve, exponent, f) => {
    const [a, b] = [
      gamma(0.01, 6e-5),
      { distribution: "uniform", min: -0.001, max: 0.02 } as const,
    ];
    const shared = { curve, exponent, fecundity: 1, species: 2 };
    const niches = { distribution: "empirical" as const, values: [0, 1] };
    for (const n of exponent > 100 ? [0.01, 1] : [0.01, 30, 300]) {
      const factor = (options: LocalOptions) =>
        localCommunity({ ...shared, ...options }).growthFactors([n, n])[0];
      const [ruleA, ruleB] = [quadratureRule(a, 2), quadratureRule(b, 2)];
      const both = expectation(ruleA, (x) => expectation(ruleB, (y) => f((x + y) * n)));
      expect(
        factor({
          competition: [
            [a, b],
            [1, 1],
          ],
        }) / both,
      ).toBeCloseTo(1, 8);
      expect(factor({ sensitivity: a }) / expectation(ruleA, (r) => f(2 * r * n))).toBeCloseTo(
        1,
        8,
      );
      const nicheKernel = { strength: 0.01, variance: 0.5 };
      expect(factor({ niche: niches, nicheKernel }) / f(0.01 * n * (1 + Math.exp(-1)))).toBeCloseTo(
        1,
        10,
      );
    }
  },
);

test.each(curves)(
  "%s, b = %d: a species settles at the crowding it tolerates",
  (curve, exponent, _, tolerance) => {
    const plant = {
      curve,
      exponent,
      fecundity: 4,
      germination: 0.5,
      seedSurvival: 0.6,
      sensitivity: 0.1,
    };
    const crowding = tolerance(2 / 0.7) / 0.1;
    expect(competitiveAbility(plant) / crowding).toBeCloseTo(1, 10);
    const { abundance } = simulateLocal({ ...plant, species: 1, initial: 0.01, steps: 1000 });
    expect((0.5 * abundance[0]) / crowding).toBeCloseTo(1, 8);
  },
);

test.each(curves)(
  "%s, b = %d: the small-variance approximation has the right bend",
  (curve, exponent, f) => {
    const plants = localCommunity({
      curve,
      exponent,
      species: 1,
      fecundity: 1,
      sensitivity: gamma(0.01, 1e-9),
    });
    const [exact, near] = [plants.growthFactors([2])[0], plants.approximateGrowthFactors([2])[0]];
    expect((near - f(0.02)) / (exact - f(0.02))).toBeCloseTo(1, 2);
  },
);

const competition = [
  [0.02, 0.005],
  [0.006, 0.015],
];
const rickerPair = (fecundity: number, seedBank: object = {}): LocalOptions => ({
  curve: "ricker",
  species: [{ fecundity }, { fecundity: 3, ...seedBank }],
  competition,
});

test.each([10, 13, 20, 5000])(
  "a Ricker resident with λ = %d keeps its mean density, exactly",
  (fecundity) => {
    const invader = localInvasion(rickerPair(fecundity))[1];
    expect(invader.growthRate).toBeCloseTo(Math.log(3) - 0.3 * Math.log(fecundity), 8);
    expect(invader.standardError).toBeUndefined();
  },
);

test.each([
  [10, false],
  [40, true],
])(
  "with a seed bank, the invader of λ = %d has its mean over the cycle or chaos",
  (fecundity, chaotic) => {
    let [n, sum] = [7, 0];
    for (let year = -1000; year < 400_000; year++) {
      if (year >= 0) sum += Math.log(0.4 + 1.5 * Math.exp(-0.006 * n));
      n *= fecundity * Math.exp(-0.02 * n);
    }
    const options = rickerPair(fecundity, { germination: 0.5, seedSurvival: 0.8 });
    const { growthRate, standardError } = localInvasion(options)[1];
    expect(standardError !== undefined).toBe(chaotic);
    expect(Math.abs(growthRate - sum / 400_000)).toBeLessThan(4 * (standardError ?? 1e-9));
    const atEquilibrium = Math.log(0.4 + 1.5 * fecundity ** -0.3);
    expect(growthRate - atEquilibrium).toBeGreaterThan(0.01);
  },
);

test("the outcome of a pair is that of mutual invasion, for any curve and variation", () => {
  const between = (min: number, max: number) =>
    fc.integer({ min: 1, max: 997 }).map((k) => min + ((max - min) * k) / 997);
  const plant = fc.record({
    fecundity: between(5, 60),
    germination: between(0.4, 1),
    seedSurvival: between(0, 0.9),
    exponent: between(0.5, 4),
  });
  const cell = between(0.01, 0.03);
  const pair = fc.record({
    curve: fc.constantFrom("beverton-holt" as const, "ricker" as const, "hassell" as const),
    species: fc.tuple(plant, plant),
    competition: fc.tuple(
      fc.tuple(
        cell,
        fc.oneof(
          cell,
          cell.map((mean) => gamma(mean, mean ** 2)),
        ),
      ),
      fc.tuple(cell, cell),
    ),
  });
  const outcomes = ["priority effect", "species wins", "competitor wins", "coexistence"];
  const agree = (options: LocalOptions) => {
    const [a, b] = localInvasion(options).map(({ growthRate }) => growthRate);
    fc.pre(Math.min(Math.abs(a), Math.abs(b)) > 0.02);
    expect(localPairs(options)[0].outcome).toBe(outcomes[Number(a > 0) + 2 * Number(b > 0)]);
  };
  fc.assert(fc.property(pair, agree), { seed: 1, numRuns: 40 });
});

test("a more variable inferior wins its pair", () => {
  const sensitivity = {
    distribution: "beta",
    mean: 0.012,
    variance: 5e-5,
    min: 0.0011,
    max: 0.0229,
  } as const;
  const [pair] = localPairs({ fecundity: 3, species: [{ sensitivity: 0.011 }, { sensitivity }] });
  expect(pair.fitnessRatio).toBeLessThan(1);
  expect(pair.outcome).toBe("competitor wins");
});

test("an exponent without the Hassell curve is reported", () => {
  const warnings: string[] = [];
  simulateLocal({
    species: 1,
    fecundity: 3,
    sensitivity: 1,
    exponent: 2,
    warn: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([expect.stringContaining("set curve: hassell")]);
});
