import { expectation, meanOf, quadratureRule, type Varying } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chenSpecies } from "../../src/bh-spatial/chen-species.js";
import { Response } from "../../src/bh-spatial/response/response.js";
import { simulateLattice } from "../../src/bh-spatial/simulate.js";
import { sensitivities } from "./arbitraries.js";

/** F(C) as the kernel computes it: one generation of a lone patch that holds C seeds. */
function kernelResponse(sensitivity: Varying, crowding: number) {
  const species = [{ fecundity: 1, sensitivity, dispersal: 0, initial: crowding }];
  return simulateLattice({ landscape: [[1]], species, steps: 1 }).abundance[0] / crowding;
}

function worstError(sensitivity: Varying, crowdings: number[]) {
  const rule = quadratureRule(sensitivity);
  const exact = (crowding: number) => expectation(rule, (r) => 1 / (1 + r * crowding));
  return Math.max(...crowdings.map((c) => Math.abs(kernelResponse(sensitivity, c) / exact(c) - 1)));
}

const everyDensity = [
  1e-250,
  1e-20,
  ...Array.from({ length: 60 }, (_, k) => 10 ** (k / 3.1 - 4)),
  1e40,
  1e200,
];
const awkward: [string, Varying][] = [
  ...sensitivities.map((each, k): [string, Varying] => [`common case ${k + 1}`, each]),
  ["no sensitivity", 0],
  [
    "a beta that is nearly two spikes",
    { distribution: "beta", mean: 0.01, variance: 9.99e-5, min: 0, max: 0.02 },
  ],
  ["a very narrow beta", { distribution: "beta", mean: 0.01, variance: 1e-14, min: 0, max: 0.02 }],
  ["a gamma of shape 0.01", { distribution: "gamma", mean: 0.01, variance: 0.01 }],
  ["a heavy tail", { distribution: "lognormal", mean: 0.01, variance: 100 }],
  ["whole numbers from 0", { distribution: "discrete-uniform", min: 0, max: 1500 }],
  ["values far apart", { distribution: "empirical", values: [0, 1e-40, 1e-12, 1e-3, 1, 1e9] }],
];

test.each(awkward)("the response holds to 1e-8 at every density for %s", (_, sensitivity) => {
  expect(worstError(sensitivity, everyDensity)).toBeLessThan(1e-8);
});

test("the response holds to 1e-8 for any beta, in any unit", () => {
  const share = fc.integer({ min: 1, max: 99 }).map((k) => k / 100);
  const power = fc.integer({ min: -12, max: 6 }).map((k) => 10 ** k);
  fc.assert(
    fc.property(
      share,
      share,
      fc.constantFrom(0, 0.001, 0.5),
      power,
      power,
      (place, spread, low, max, load) => {
        const min = low * max;
        const mean = min + place * (max - min);
        const beta = {
          distribution: "beta",
          mean,
          variance: spread * (mean - min) * (max - mean),
          min,
          max,
        } as const;
        expect(
          worstError(
            beta,
            [1, 0.37, 2.9].map((k) => (k * load * 100) / meanOf(beta)),
          ),
        ).toBeLessThan(1e-8);
      },
    ),
    { seed: 2, numRuns: 40 },
  );
});

test("a uniform sensitivity gives its closed form, log(1 + b·C) / (b·C)", () => {
  for (const crowding of [0.01, 350, 1e5, 1e9]) {
    const exact = Math.log1p(0.02 * crowding) / (0.02 * crowding);
    expect(
      kernelResponse({ distribution: "uniform", min: 0, max: 0.02 }, crowding) / exact,
    ).toBeCloseTo(1, 8);
  }
});

test("the paper's distributions need few terms", () => {
  for (const { sensitivity } of chenSpecies()) {
    expect(new Response(sensitivity).covering(5000).rule.nodes.length).toBeLessThanOrEqual(11);
  }
});
