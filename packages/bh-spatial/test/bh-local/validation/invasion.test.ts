import { findRoot } from "@coexist/core";
import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import {
  varyingCoefficients,
  varyingNiches,
  varyingSensitivity,
} from "../../../src/bh-local/examples.js";
import {
  competitiveAbility,
  localInvasion,
  type LocalOptions,
  localPairs,
  simulateLocal,
} from "../../../src/index.js";

function invade(options: unknown) {
  const warnings: string[] = [];
  const rates = localInvasion({
    ...(options as LocalOptions),
    warn: (text) => warnings.push(text),
  }).map(({ growthRate }) => growthRate);
  return { rates, warnings };
}
const withMatrix = (competition: number[][], fecundity = 3) => ({
  fecundity,
  competition,
  species: competition.map(() => ({})),
});
const matrixOf = (text: string) => text.split(";").map((row) => row.trim().split(" ").map(Number));

test.each([
  [varyingSensitivity(0, 0), -0.058840500022933465],
  [varyingSensitivity(5e-5, 5e-5), -0.13117591044215765],
  [varyingSensitivity(3e-5, 6e-5), 0.0719318680417773],
  [varyingCoefficients(5e-6), 0.32101153741367],
  [varyingNiches(0.25), 0.3775866872190502],
])("reference growth rate %#", (options, rate) => {
  expect(invade({ ...options, steps: 1 }).rates[1]).toBeCloseTo(rate, 8);
});

test("the hierarchy of figure 2d reverses at variance 4.6515e-5, where abilities are equal", () => {
  const variance = findRoot((v) => invade(varyingSensitivity(3e-5, v)).rates[1], 3e-5, 8e-5, 1e-9);
  expect(variance.toPrecision(5)).toBe("0.000046515");
  const { species } = varyingSensitivity(3e-5, variance) as unknown as LocalOptions;
  const [a, b] = species.map((one) =>
    competitiveAbility({ fecundity: 3, sensitivity: one.sensitivity! }),
  );
  expect(a / b).toBeCloseTo(1, 8);
});

test("a lone species invades the empty patch", () => {
  const species = [{ fecundity: 4, germination: 0.5, seedSurvival: 0.4, sensitivity: 1 }];
  expect(invade({ species }).rates[0]).toBeCloseTo(Math.log(2.2), 14);
});

test("several residents settle where the linear equations say", () => {
  const competition = matrixOf("1 .3 .2 .1; .4 1 .1 .3; .2 .5 1 .2; .3 .1 .4 1");
  const residents = solve(new Matrix(competition).subMatrix(0, 2, 0, 2), Matrix.ones(3, 1).mul(2));
  const crowding = residents.to1DArray().reduce((sum, n, j) => sum + competition[3][j] * n, 0);
  expect(invade(withMatrix(competition)).rates[3]).toBeCloseTo(Math.log(3 / (1 + crowding)), 10);
});

test.each([1e-2, 1e-5, 1e-8, 0])("residents that differ by %d settle, however slowly", (gap) => {
  const species = [1 + gap, 1, 2].map((sensitivity) => ({ sensitivity }));
  const { rates, warnings } = invade({ fecundity: 3, species });
  expect(warnings).toEqual([]);
  expect(rates[2]).toBeCloseTo(Math.log(3 / 5), 10);
});

test("so does a resident whose seeds wait a million years", () => {
  const species = [{ germination: 1e-6, seedSurvival: 1, sensitivity: 1 }, { sensitivity: 2 }];
  expect(invade({ fecundity: 3, species }).rates[1]).toBeCloseTo(Math.log(3 / 5), 5);
});

test("a resident that cannot persist leaves the patch empty", () => {
  for (const fecundity of [0, 0.9999, 1]) {
    const { rates } = invade({ sensitivity: 1, species: [{ fecundity }, { fecundity: 2 }] });
    expect(rates[1]).toBeCloseTo(Math.LN2, 10);
  }
});

test("equal residents with a priority effect do not balance on their saddle", () => {
  const { rates } = invade(withMatrix(matrixOf("1 2 1; 2 1 1; .5 .5 1")));
  expect(rates[2]).toBeCloseTo(Math.log(3 / 2), 10);
});

const rockPaperScissors = (strong: number) =>
  withMatrix(matrixOf(`1 ${strong} .5 .1; .5 1 ${strong} .1; ${strong} .5 1 .1; .1 .1 .1 1`));

test("residents on a damped or lasting cycle give a rate, and on a heteroclinic one a warning", () => {
  expect(invade(rockPaperScissors(1.1)).rates[3]).toBeCloseTo(Math.log(3 / (1 + 0.6 / 2.6)), 10);
  let [n, sum] = [[1, 0.5, 0.2], 0];
  for (let year = -5000; year < 50_000; year++) {
    if (year >= 0) sum += Math.log(3 / (1 + 0.1 * (n[0] + n[1] + n[2])));
    n = n.map((own, i) => (3 * own) / (1 + own + 1.45 * n[(i + 1) % 3] + 0.5 * n[(i + 2) % 3]));
  }
  expect(invade(rockPaperScissors(1.45)).rates[3]).toBeCloseTo(sum / 50_000, 3);
  for (const strong of [1.9, 3, 10]) {
    const { rates, warnings } = invade(rockPaperScissors(strong));
    expect(rates.map(Number.isNaN)).toEqual([false, false, false, true]);
    expect(warnings).toEqual([expect.stringMatching(/"s4" .* cycle/)]);
  }
});

test.each([
  ["0 1; 1 1", "grows without bound"],
  ["-.01 1; 1 1", "do not settle (facilitation"],
  ["1 1; -1 1", "drives its denominator"],
])("the matrix %s gives no rate and says why", (matrix, reason) => {
  const { rates, warnings } = invade(withMatrix(matrixOf(matrix)));
  expect(rates[1]).toBeNaN();
  expect(warnings).toEqual([expect.stringContaining(reason)]);
});

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);
const plant = fc.record({
  fecundity: between(5, 50),
  germination: between(0.3, 1),
  seedSurvival: between(0, 0.9),
});
const communities = (count: number) =>
  fc.record({
    species: fc.array(plant, { minLength: count, maxLength: count }),
    competition: fc.noBias(
      fc.array(fc.array(between(0.1, 1), { minLength: count, maxLength: count }), {
        minLength: count,
        maxLength: count,
      }),
    ),
  });

test("the rate is that of a tiny invader simulated among settled residents", () => {
  fc.assert(
    fc.property(communities(4), ({ species, competition }) => {
      const starting = (initial: number[], steps: number) =>
        simulateLocal({
          steps,
          competition,
          species: species.map((one, i) => ({ ...one, initial: initial[i] })),
        });
      const settled = starting([10, 10, 10, 0], 5000).abundance;
      const grown = starting(settled.with(3, 1e-20), 1).abundance[3];
      expect(invade({ species, competition }).rates[3]).toBeCloseTo(Math.log(grown / 1e-20), 7);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("the outcome from niche and fitness differences is that of mutual invasion", () => {
  const seen = new Set();
  fc.assert(
    fc.property(communities(2), (options) => {
      const [a, b] = invade(options).rates.map((rate) => rate > 0);
      const [pair, reverse] = localPairs(options);
      seen.add(pair.outcome);
      const outcomes = a ? ["species wins", "coexistence"] : ["priority effect", "competitor wins"];
      expect(pair.outcome).toBe(outcomes[Number(b)]);
      expect(pair.fitnessRatio * reverse.fitnessRatio).toBeCloseTo(1, 12);
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(seen.size).toBe(4);
});
