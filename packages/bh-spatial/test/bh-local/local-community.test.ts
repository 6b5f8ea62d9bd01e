import { InputError } from "@coexist/core";
import { expect, test } from "vitest";
import { competitiveAbility, localCommunity, localPairs, simulateLocal } from "../../src/index.js";

const two = (competition: number[][], fecundity = [3, 5]) => ({
  competition,
  species: fecundity.map((one, i) => ({ name: "AB"[i], fecundity: one })),
});
const stable = [
  [0.04, 0.01],
  [0.02, 0.08],
];

function pairs(options: Parameters<typeof localCommunity>[0]) {
  const warnings: string[] = [];
  return { pair: localPairs({ ...options, warn: (text) => warnings.push(text) })[0], warnings };
}

test("one species follows the Beverton–Holt solution", () => {
  const { series } = simulateLocal({
    steps: 12,
    recordEvery: 1,
    initial: 1,
    species: [{ fecundity: 3, sensitivity: 0.01 }],
  });
  expect(series).toHaveLength(13);
  series.forEach(({ abundance: [n] }, year) =>
    expect(n).toBeCloseTo(200 / (1 + 199 / 3 ** year), 10),
  );
});

test("a seed bank settles at (η − 1) / (α·g)", () => {
  const species = [{ fecundity: 4, germination: 0.5, seedSurvival: 0.4, sensitivity: 0.1 }];
  expect(simulateLocal({ species }).abundance[0]).toBeCloseTo(30, 10);
  expect(localCommunity({ species }).isocline(0, [0])).toBeCloseTo(30, 10);
  expect(competitiveAbility(species[0])).toBeCloseTo(15, 12);
});

test("a dying species reaches zero and does not persist", () => {
  const { abundance, persists } = simulateLocal({ ...two(stable, [0.1, 5]), steps: 400 });
  expect([abundance[0], persists]).toEqual([0, [false, true]]);
});

test("an isocline is the line α·n = λ − 1, and ends at the axis", () => {
  const community = localCommunity(two(stable));
  expect(community.isocline(1, [60, 0])).toBeCloseTo((4 - 1.2) / 0.08, 10);
  expect(community.isocline(1, [201, 0])).toBeNaN();
  expect(() => community.isocline(2, [0, 0])).toThrow(InputError);
  expect(() => community.growthFactors([1])).toThrow(/^densities: /);
});

test("competitive ability is equation 2, and variation raises it", () => {
  expect(competitiveAbility({ fecundity: 6, germination: 0.5, sensitivity: 0.01 })).toBe(200);
  // Half the plants at r = 1 and half at 3: 3·(1 + 2C) = (1 + C)(1 + 3C).
  const sensitivity = { distribution: "empirical" as const, values: [1, 3] };
  expect(competitiveAbility({ fecundity: 3, sensitivity })).toBeCloseTo((1 + Math.sqrt(7)) / 3, 12);
  expect(competitiveAbility({ fecundity: 0.5, sensitivity })).toBe(-0.25);
});

test("mild facilitation raises the equilibrium", () => {
  const { abundance } = simulateLocal(
    two([
      [0.04, -0.01],
      [0, 0.08],
    ]),
  );
  expect(abundance[0]).toBeCloseTo((2 + 0.5) / 0.04, 9);
});

test("facilitation that reaches a zero denominator fails the run, in every form", () => {
  const species = [{ name: "A", fecundity: 3 }];
  for (const form of [
    { competition: [[-0.02]] },
    { sensitivity: -0.02 },
    { sensitivity: { distribution: "uniform", min: -0.1, max: 0.5 } as const },
    { sensitivity: { distribution: "gamma", mean: 1, variance: 1 } as const, effect: -1e-9 },
    { niche: 0, nicheKernel: { strength: -0.02, variance: 1 } },
  ]) {
    expect(() => simulateLocal({ species, ...form })).toThrow(
      /facilitation .* "A" to zero or below at step \d/,
    );
  }
});

test("the denominator of an absent species does not matter", () => {
  const species = [{ initial: 0 }, {}];
  const { abundance } = simulateLocal({
    fecundity: 3,
    species,
    competition: [
      [1, -9],
      [1, 1],
    ],
  });
  expect(abundance).toEqual([0, expect.closeTo(2, 10)]);
});

test("growth without limit is an error", () => {
  expect(() =>
    simulateLocal({
      ...two([
        [0, 0],
        [0, 1],
      ]),
      steps: 1000,
    }),
  ).toThrow('"A" is too abundant');
});

test("niche and fitness differences of a pair", () => {
  expect(pairs(two(stable))).toEqual({
    pair: {
      species: 0,
      competitor: 1,
      nicheDifference: 0.75,
      fitnessRatio: 1,
      outcome: "coexistence",
    },
    warnings: [],
  });
});

test("without niche differences the abler species wins, and equals are neutral", () => {
  const rival = (sensitivity: number) =>
    pairs({ fecundity: 3, species: [{ sensitivity: 0.011, effect: 7 }, { sensitivity }] }).pair;
  expect(rival(0.012)).toMatchObject({
    nicheDifference: expect.closeTo(0, 14),
    outcome: "species wins",
  });
  expect(rival(0.012).fitnessRatio).toBeCloseTo(11 / 12, 14);
  expect(rival(0.011).outcome).toBe("neutral");
});

test.each([
  [
    two([
      [1, -0.1],
      [1, 1],
    ]),
    /negative \(facilitation\).*"B on A"/,
  ],
  [
    two([
      [1, 1],
      [0, 1],
    ]),
    /is zero.*"A on B"/,
  ],
  [two(stable, [3, 1]), /with "B": .*η ≤ 1/],
])("an undefined pair is NaN, with the reason %#", (options, reason) => {
  expect(pairs(options)).toMatchObject({
    pair: { nicheDifference: NaN, fitnessRatio: NaN, outcome: undefined },
    warnings: [expect.stringMatching(reason)],
  });
});

test("pairs of varying species use the mean coefficients, and say so", () => {
  const species = [0, 1].map((mean) => ({
    niche: { distribution: "normal" as const, mean, variance: 0.25 },
  }));
  const { pair, warnings } = pairs({
    fecundity: 3,
    species,
    nicheKernel: { strength: 1, variance: 0.5 },
  });
  expect(pair.nicheDifference).toBeCloseTo(1 - Math.exp(-0.5), 10);
  expect(warnings).toEqual([expect.stringContaining("mean coefficients")]);
});

test("the plain functions refuse what only a scenario can give", () => {
  const sensitivity = { distribution: "empirical", file: "r.csv" } as never;
  expect(() => simulateLocal({ species: [{ fecundity: 2, sensitivity }] })).toThrow(
    "species.1.sensitivity: names a file",
  );
  expect(() => competitiveAbility({ fecundity: 2, sensitivity })).toThrow("names a file");
  expect(() => simulateLocal({ species: [{ sensitivity: 1 }] })).toThrow(
    "species.1.fecundity: is missing",
  );
  expect(() => simulateLocal({ ...two(stable), steps: 1e8, recordEvery: 1 })).toThrow(
    "more than the limit",
  );
});
