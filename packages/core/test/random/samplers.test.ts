import fc from "fast-check";
import { expect, test } from "vitest";
import { randomStream, sampleBinomial, sampleGamma, samplePoisson } from "../../src/index.js";
import { sampleNormal } from "../../src/random/continuous-samplers.js";
import { sampleBeta } from "../../src/random/continuous-samplers.js";
import {
  continuousMisfit,
  countMisfit,
  gammaCumulative,
  normalCumulative,
} from "./goodness-of-fit.js";

test.each([0.02, 1, 9.99, 10, 14.5, 47, 1e3, 1e6, 1e9])("Poisson with mean %d", (mean) => {
  const random = randomStream(1, 1, `${mean}`);
  const draw = () => samplePoisson(random, mean);
  expect(countMisfit(draw, Math.floor(mean), (k) => mean / (k + 1))).toBeLessThan(4);
});

test.each([
  [1, 0.3],
  [19, 0.5],
  [20, 0.5],
  [40, 0.74],
  [100, 0.1],
  [1000, 0.999],
  [5000, 0.3],
  [1e12, 3e-12],
  [1e12, 2e-11],
  [1e9, 0.4],
])("binomial with %d trials of chance %d", (trials, chance) => {
  const random = randomStream(2, 1, `${trials} ${chance}`);
  const ratio = (k: number) => ((trials - k) * chance) / ((k + 1) * (1 - chance));
  const draw = () => sampleBinomial(random, trials, chance);
  expect(countMisfit(draw, Math.floor(trials * chance), ratio)).toBeLessThan(4);
});

test("the test of fit notices a rounded normal in place of a Poisson", () => {
  const random = randomStream(3);
  const draw = () => Math.round(400 + 20 * sampleNormal(random));
  expect(countMisfit(draw, 400, (k) => 400 / (k + 1))).toBeGreaterThan(4);
});

test("huge counts and shapes follow their normal limits", () => {
  const random = randomStream(4);
  for (const draw of [
    () => (samplePoisson(random, 4e15) - 4e15) / Math.sqrt(4e15),
    () => (sampleBinomial(random, 8e15, 0.3) - 2.4e15) / Math.sqrt(8e15 * 0.21),
    () => (sampleGamma(random, 1e12) - 1e12) / 1e6,
    () => (sampleGamma(random, 1e18) - 1e18) / 1e9,
  ]) {
    expect(continuousMisfit(draw, normalCumulative), String(draw)).toBeLessThan(4);
  }
});

test("certain outcomes are certain", () => {
  const random = randomStream(5);
  expect(samplePoisson(random, 0)).toBe(0);
  expect([0, 1].map((chance) => sampleBinomial(random, 50, chance))).toEqual([0, 50]);
  expect(sampleBinomial(random, 0, 0.4)).toBe(0);
  expect(sampleGamma(random, 0)).toBe(0);
});

test("a binomial draw is a whole number from 0 to the number of trials", () => {
  const chances = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fc.maxSafeNat(), chances, fc.nat(), (trials, chance, seed) => {
      const count = sampleBinomial(randomStream(seed), trials, chance);
      return Number.isInteger(count) && count >= 0 && count <= trials;
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("normal", () => {
  const random = randomStream(6);
  expect(continuousMisfit(() => sampleNormal(random), normalCumulative)).toBeLessThan(4);
});

test.each([
  [0.1, Math.log(0.9513507698668732)],
  [0.5, Math.log(Math.sqrt(Math.PI) / 2)],
  [1, 0],
  [2, Math.log(2)],
  [10, Math.log(3_628_800)],
])("gamma with shape %d", (shape, logGamma) => {
  const random = randomStream(7, 1, `${shape}`);
  const draw = () => sampleGamma(random, shape);
  expect(continuousMisfit(draw, gammaCumulative(shape, logGamma))).toBeLessThan(4);
});

test.each<[number, number, (x: number) => number]>([
  [0.5, 0.5, (x) => (2 / Math.PI) * Math.asin(Math.sqrt(x))],
  [0.02, 1, (x) => x ** 0.02],
  [1, 30, (x) => 1 - (1 - x) ** 30],
  [2, 2, (x) => x * x * (3 - 2 * x)],
])("beta with shapes %d and %d", (alpha, beta, cumulative) => {
  const random = randomStream(8, 1, `${alpha}`);
  expect(continuousMisfit(() => sampleBeta(random, alpha, beta), cumulative)).toBeLessThan(4);
});
