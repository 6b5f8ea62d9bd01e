import { meanOf, runContext, setUpModel, varianceOf, type Varying } from "@coexist/core";
import { estimateMean } from "@coexist/core/figures";
import { expect, test } from "vitest";
import { simulateLocal } from "../../../src/index.js";
import { lateArrival } from "../../../src/bh-stochastic/examples.js";
import { bhStochastic, expectedSquareRoot, simulateStochastic } from "../../../src/index.js";

async function replicates(params: object, count: number) {
  const simulation = await setUpModel(bhStochastic, params);
  return Array.from({ length: count }, (_, k) => simulation.run(runContext(1, k + 1)));
}

function expectMean(values: number[], expected: number, otherError = 0) {
  const { value, standardError } = estimateMean(values);
  expect(Math.abs(value - expected)).toBeLessThan(4 * Math.hypot(standardError, otherError));
}

/** One year of a species that feels only 100 plants of another, in an area of 4: D = 1.5. */
async function nextYear(invader: object, count: number) {
  const species = [invader, { fecundity: 1, initial: 100 }];
  const runs = await replicates(
    {
      steps: 1,
      area: 4,
      species,
      competition: [
        [0, 0.02],
        [0, 0],
      ],
    },
    count,
  );
  return runs.map(({ abundance }) => abundance[0]);
}

test.each<[Varying, number]>([
  [3, 20],
  [3, 1e12],
  [{ distribution: "gamma", mean: 3, variance: 40 }, 3],
  [{ distribution: "gamma", mean: 3, variance: 5 }, 1e12],
  [{ distribution: "lognormal", mean: 3, variance: 5 }, 20],
  [{ distribution: "beta", mean: 3, variance: 8, min: 0, max: 10 }, 20],
  [{ distribution: "uniform", min: 0, max: 9 }, 20],
  [{ distribution: "empirical", values: [0, 0, 1, 14] }, 20],
  [{ distribution: "empirical", values: [0, 0, 1, 14] }, 1e10],
  [{ distribution: "discrete-uniform", min: 0, max: 9 }, 1000],
])(
  "offspring have the compound mean and variance: %j from %d seeds",
  async (fecundity, initial) => {
    const seeds = await nextYear({ fecundity, initial, germination: 0.7 }, 10_000);
    const each = (0.7 * meanOf(fecundity)) / 1.5;
    const square = each + (0.7 * (varianceOf(fecundity) + meanOf(fecundity) ** 2)) / 1.5 ** 2;
    expectMean(seeds, initial * each);
    expectMean(
      seeds.map((n) => (n - initial * each) ** 2),
      initial * (square - each ** 2),
    );
  },
);

test("gamma fecundity leaves no seed as often as the negative binomial says", async () => {
  const fecundity = { distribution: "gamma", mean: 3, variance: 18 };
  const seeds = await nextYear({ fecundity, initial: 2 }, 20_000);
  expectMean(
    seeds.map((n) => Number(n === 0)),
    1 / (1 + 6 / 1.5),
  );
});

test("equation 7 gives the mean square root, which the uncorrected root misses", async () => {
  const invader = {
    fecundity: { distribution: "gamma", mean: 3, variance: 0.9 },
    germination: 0.8,
  } as const;
  const roots = (await nextYear({ ...invader, initial: 25 }, 100_000)).map(Math.sqrt);
  expectMean(roots, expectedSquareRoot({ ...invader, seeds: 25, crowding: 0.5 }));
  const { value, standardError } = estimateMean(roots);
  expect(Math.sqrt(40) - value).toBeGreaterThan(10 * standardError);
});

test.each([
  [0, 0.820021],
  [5, 0.647135],
])("at variance %d invasions succeed as in a million reference runs", async (variance, share) => {
  const runs = await replicates(lateArrival(variance, 30, 60), 10_000);
  const successes = runs.map(({ speciesColumns }) => Number(speciesColumns!.peak[1] >= 84));
  expectMean(successes, share, Math.sqrt((share * (1 - share)) / 1e6));
});

test("a vast patch follows the deterministic model", () => {
  const shared = {
    steps: 15,
    fecundity: 4,
    germination: 0.6,
    competition: [
      [0.008, 0.002],
      [0.005, 0.007],
    ],
  };
  const starting = (area: number) => ({
    ...shared,
    species: [{ initial: 200 * area }, { initial: 5 * area }],
  });
  const { abundance } = simulateStochastic({ ...starting(1e10), area: 1e10, seed: 1 });
  // The rarer species starts from 5e10 seeds, so its relative error is about 1 / √5e10 a year.
  simulateLocal(starting(1)).abundance.forEach((density, i) => {
    expect(abundance[i] / 1e10 / density).toBeCloseTo(1, 4);
  });
});
