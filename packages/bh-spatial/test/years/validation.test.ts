import { type Distribution, meanOf, randomStream, varianceOf } from "@coexist/core";
import { drawNormalScores, fromNormalScores } from "@coexist/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  localInvasion,
  type LocalOptions,
  localPartition,
  simulateLocal,
  simulateStochastic,
  stochasticInvasion,
} from "../../src/index.js";

const lognormal = (mean: number, variance: number) =>
  ({ distribution: "lognormal", mean, variance }) as const;
const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
const species = [
  { name: "A", fecundity: 20 },
  { name: "B", fecundity: 16 },
];
const competition = [
  [0.05, 0.03],
  [0.02, 0.04],
];
const banked = { species, competition, germination: 0.5, seedSurvival: 0.8, steps: 30 };
const differences = (options: LocalOptions) =>
  localPartition(options).map((terms) =>
    Object.fromEntries(terms.map(({ term, invader, resident }) => [term, invader - resident])),
  );

test.each([
  { vary: { "species.A.fecundity": [20, 20, 20] } },
  { vary: { "species.A.fecundity": [20] }, order: "random" as const, autocorrelation: 0.5 },
  { vary: { "species.A.fecundity": lognormal(20, 0) } },
  // Two kinds to the machinery, which come to the same rates.
  { vary: { "species.A.fecundity": [20, lognormal(20, 0)] } },
])("identical years give the constant model's numbers: %j", (years) => {
  expect(simulateLocal({ ...banked, years }).abundance).toEqual(simulateLocal(banked).abundance);
  localInvasion(banked).forEach(({ growthRate }, s) => {
    expect(localInvasion({ ...banked, years })[s].growthRate).toBeCloseTo(growthRate, 10);
    expect(differences({ ...banked, years })[s].baseline).toBeCloseTo(growthRate, 10);
  });
  const whole = { species, competition, area: 5, steps: 30 };
  expect(simulateStochastic({ ...whole, years })).toEqual(simulateStochastic(whole));
});

test("step t takes the t-th value of each list, again and again", () => {
  const [fecundity, alpha] = [
    [3, 9, 1.5],
    [0.1, 0.02, 0.3],
  ];
  let n = 10;
  for (let t = 0; t < 7; t++) n *= fecundity[t % 3] / (1 + alpha[t % 3] * n);
  const years = { vary: { fecundity, "competition.1.1": alpha } };
  expect(
    simulateLocal({ species: 1, competition: [[1]], steps: 7, years }).abundance[0],
  ).toBeCloseTo(n, 10);
});

test("the terms add up to the growth rate, and without a seed bank none is a storage effect", () => {
  const list = (min: number, max: number) =>
    fc.array(
      fc.integer({ min: 0, max: 50 }).map((k) => min + ((max - min) * k) / 50),
      { minLength: 3, maxLength: 3 },
    );
  const cases = fc.record({
    curve: fc.constantFrom("beverton-holt" as const, "ricker" as const),
    seedSurvival: fc.constantFrom(0, 0.7),
    years: fc.record({
      order: fc.constantFrom("sequence" as const, "sequence" as const, "random" as const),
      vary: fc.record({
        "species.A.germination": list(0.3, 0.9),
        "species.B.fecundity": list(4, 12),
        "competition.A.B": list(0, 0.05),
      }),
    }),
  });
  const check = (changes: LocalOptions) => {
    const options = { ...banked, ...changes };
    const rates = localInvasion(options);
    differences(options).forEach((terms, s) => {
      expect(5 * mean(Object.values(terms))).toBeCloseTo(rates[s].growthRate, 9);
      if (changes.seedSurvival === 0) expect(terms.storage).toBeCloseTo(0, 9);
    });
  };
  fc.assert(fc.property(cases, check), { seed: 3, numRuns: 8 });
});

test("the terms of two alternating years are those of their definition", () => {
  const g = { A: [0.9, 0.1], B: [0.2, 0.6] };
  const r = (lambda: number, g: number, c: number) =>
    Math.log(0.8 * (1 - g) + (g * lambda) / (1 + c));
  let n = 10;
  const crowding = [0, 0];
  for (let t = 0; t < 1000; t++)
    n *= Math.exp(r(20, g.A[t % 2], (crowding[t % 2] = 0.05 * g.A[t % 2] * n)));
  const years = { vary: { "species.A.germination": g.A, "species.B.germination": g.B } };
  const terms = localPartition({ species, sensitivity: 0.05, seedSurvival: 0.8, years })[1];
  const baseline = r(16, 0.4, mean(crowding));
  const environment = mean(g.B.map((own) => r(16, own, mean(crowding)))) - baseline;
  const nonlinearity = mean(crowding.map((c) => r(16, 0.4, c))) - baseline;
  const paired = mean(g.B.flatMap((own) => crowding.map((c) => r(16, own, c))));
  const storage = mean(g.B.map((own, t) => r(16, own, crowding[t]))) - paired;
  const expected = [
    baseline,
    environment,
    nonlinearity,
    paired - baseline - environment - nonlinearity,
    storage,
  ];
  terms.forEach(({ invader }, k) => expect(invader).toBeCloseTo(expected[k], 9));
  expect(storage).toBeGreaterThan(0.1);
});

test("the best germination fraction is Cohen's (1966)", () => {
  // Three years in five yield 12 seeds, and the others none.
  const [p, fecundity, survival] = [0.6, 12, 0.9];
  const years = { vary: { fecundity: [12, 0, 12, 12, 0] } };
  const growth = (germination: number) =>
    localInvasion({ species: 1, sensitivity: 1, germination, seedSurvival: survival, years })[0]
      .growthRate;
  const best = (p * fecundity - survival) / (fecundity - survival);
  expect(growth(best)).toBeCloseTo(
    p * Math.log(survival * (1 - best) + best * fecundity) +
      (1 - p) * Math.log(survival * (1 - best)),
    12,
  );
  for (const step of [-1e-3, 1e-3]) expect(growth(best + step)).toBeLessThan(growth(best));
});

test.each([
  [0, 1, 40],
  [0.95, 0.1, 30],
])(
  "standard errors cover the truth at an autocorrelation of %d",
  (autocorrelation, variance, count) => {
    // Without a seed bank, the rate is the difference of the mean log fecundities.
    const truth = Math.log(10 / 9) - Math.log1p(variance / 100) / 2;
    const years = { autocorrelation, vary: { "species.A.fecundity": lognormal(10, variance) } };
    const scores = Array.from({ length: count }, (_, k) => {
      const options = {
        species: [{ name: "A" }, { fecundity: 9 }],
        sensitivity: 0.01,
        years,
        replicate: k + 1,
      };
      const [{ growthRate, standardError }] = localInvasion(options);
      return (growthRate - truth) / standardError!;
    });
    // The mean square of this many standard scores is 1, give or take √(2/count).
    expect(Math.abs(mean(scores.map((z) => z ** 2)) - 1)).toBeLessThan(2.5 * Math.sqrt(2 / count));
  },
);

test("wild years are followed until the error is below 0.005", () => {
  const years = { autocorrelation: 0.7, vary: { "species.A.fecundity": lognormal(10, 60) } };
  const [{ growthRate, standardError }] = stochasticInvasion({
    species: [{ name: "A" }, { fecundity: 9 }],
    competition: [
      [1, 1],
      [1, 1],
    ],
    years,
  });
  expect(standardError).toBeLessThan(0.005);
  expect(Math.abs(growthRate - (Math.log(10 / 9) - Math.log(1.6) / 2))).toBeLessThan(
    4 * standardError!,
  );
});

/** Each species' log fecundity in each year, from a run without competition. */
function logYields(years: LocalOptions["years"]) {
  const { series } = simulateLocal({
    species: 2,
    sensitivity: 0,
    steps: 4000,
    recordEvery: 1,
    years,
  });
  return [0, 1].map((s) =>
    series.slice(1).map(({ abundance }, t) => Math.log(abundance[s] / series[t].abundance[s])),
  );
}
const correlationOf = (x: number[], y: number[]) => {
  const covariance = (a: number[], b: number[]) =>
    mean(a.map((value, t) => value * b[t])) - mean(a) * mean(b);
  return covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
};

test("years are as alike as autocorrelation and correlation say, and a sweep meets the same ones", () => {
  const vary = {
    "species.1.fecundity": lognormal(1, 0.01),
    "species.2.fecundity": lognormal(1, 0.02),
  };
  const [a, b] = logYields({ vary, autocorrelation: 0.6, correlation: -0.7 });
  const repeats = a.slice(1).map((value, t) => Number(Math.abs(value - a[t]) < 1e-12));
  expect(Math.abs(mean(repeats) - 0.6)).toBeLessThan(4 * Math.sqrt(0.24 / 4000));
  expect(Math.abs(correlationOf(a, b) + 0.7)).toBeLessThan((4 * 0.51) / Math.sqrt(1000));
  const [[narrow], [wide]] = [0.01, 0.02].map((variance) =>
    logYields({ vary: { ...vary, "species.1.fecundity": lognormal(1, variance) } }),
  );
  expect(correlationOf(narrow, wide)).toBeCloseTo(1, 10);
});

test.each<Distribution>([
  { distribution: "gamma", mean: 2, variance: 9 },
  { distribution: "beta", mean: 0.3, variance: 0.15, min: 0, max: 1 },
  { distribution: "uniform", min: 1, max: 3 },
  { distribution: "discrete-uniform", min: 1, max: 4 },
  { distribution: "empirical", values: [5, 1, 1] },
])("draws from %j have its mean and variance", (distribution) => {
  const scores = new Float64Array(50_000);
  drawNormalScores(randomStream(1), scores);
  fromNormalScores(distribution)(scores, scores);
  const draws = [...scores];
  const squares = draws.map((x) => (x - meanOf(distribution)) ** 2);
  for (const [values, expected] of [
    [draws, meanOf(distribution)],
    [squares, varianceOf(distribution)],
  ] as const) {
    const error = Math.sqrt(mean(values.map((x) => (x - expected) ** 2)) / values.length);
    expect(Math.abs(mean(values) - expected)).toBeLessThan(4 * error);
  }
});

test.each<[string, LocalOptions]>([
  ["competition.1.2", { competition }],
  [
    "competition.1.2",
    {
      competition: [
        [lognormal(0.05, 1e-4), 1],
        [0.02, 0.04],
      ],
    },
  ],
  ["species.A.sensitivity", { sensitivity: 0.05 }],
  ["species.A.sensitivity.mean", { sensitivity: lognormal(0.05, 1e-4) }],
  ["species.A.effect", { sensitivity: 0.05 }],
  ["species.B.exponent", { competition, curve: "hassell" }],
  ["species.B.seedSurvival", { competition, germination: 0.5 }],
  ["nicheKernel.strength", { niche: 0, nicheKernel: { strength: 1, variance: 1 } }],
])("a drawn %s acts as the same value in a list would", (path, form) => {
  const after = (given: unknown) =>
    simulateLocal({ species, steps: 1, ...form, years: { vary: { [path]: given as never } } })
      .abundance;
  expect([after([0.1]), after([0.3])]).toContainEqual(
    after({ distribution: "empirical", values: [0.1, 0.3] }),
  );
});
