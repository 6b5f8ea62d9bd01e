import fc from "fast-check";
import { expect, test } from "vitest";
import { localAssembly, type LocalOptions, simulateLocal } from "../../../src/index.js";

const endStates = (options: LocalOptions) =>
  localAssembly(options)
    .communities.filter(({ endState }) => endState)
    .map(({ members }) => members.join());

test("long runs from any start end in the end states, for every curve", () => {
  const between = (min: number, max: number) =>
    fc.integer({ min: 0, max: 9973 }).map((k) => min + ((max - min) * k) / 9973);
  const four = <T>(one: fc.Arbitrary<T>) => fc.array(one, { minLength: 4, maxLength: 4 });
  const plant = fc.record({
    fecundity: between(3, 6),
    germination: between(0.6, 1),
    seedSurvival: between(0, 0.5),
    exponent: between(0.7, 2),
    initial: between(0.01, 5),
  });
  const communities = fc.record({
    curve: fc.constantFrom("beverton-holt" as const, "ricker" as const, "hassell" as const),
    species: four(plant),
    competition: four(four(between(0.2, 1.5))),
  });
  const check = (options: LocalOptions) => {
    fc.pre(
      ["permanent", "exclusion", "alternative states"].includes(localAssembly(options).verdict),
    );
    const { species, persists } = simulateLocal({ ...options, steps: 20_000, threshold: 1e-6 });
    expect(endStates(options)).toContain(species.filter((_, s) => persists[s]).join());
  };
  fc.assert(fc.property(communities, check), { seed: 2, numRuns: 40, unbiased: true });
});

test("species that cycle around their equilibrium are an end state", () => {
  const pair = { curve: "ricker" as const, species: [{ fecundity: 20 }, { fecundity: 3 }] };
  expect(
    endStates({
      ...pair,
      competition: [
        [1, 0.2],
        [0.1, 1],
      ],
    }),
  ).toEqual(["s1,s2"]);
  expect(
    localAssembly({
      ...pair,
      competition: [
        [1, 0.2],
        [0.9, 1],
      ],
    }).verdict,
  ).toBe("exclusion");
});

test("with individual variation, communities are found by settling", () => {
  const varying = {
    distribution: "beta",
    mean: 0.012,
    variance: 5e-5,
    min: 0.0011,
    max: 0.0229,
  } as const;
  const options = { fecundity: 3, species: [{ sensitivity: 0.011 }, { sensitivity: varying }] };
  expect(localAssembly(options).exact).toBe(false);
  expect(endStates(options)).toEqual(["s2"]);
});

const equals = (rival: number, count: number = 2) => ({
  species: count,
  fecundity: 5,
  competition: Array.from({ length: count }, (_, i) =>
    Array.from({ length: count }, (_, j) => (i === j ? 1 : rival)),
  ),
});
const wetAndDry = { vary: { fecundity: [9, 2] } };

test.each<[string, LocalOptions, boolean]>([
  ["a priority effect", equals(2), true],
  ["one among many", equals(2, 25), true],
  ["one that has not come to rest", { ...equals(2), fecundity: 1.3, steps: 50 }, true],
  ["one through changing years", { ...equals(2), years: wetAndDry }, true],
  ["one on a cycle", { ...equals(2), curve: "ricker", fecundity: 10 }, true],
  ["coexistence", equals(0.5), false],
  ["coexistence through changing years", { ...equals(0.5), years: wetAndDry }, false],
  ["neutral species", equals(1, 3), false],
  ["no steps", { ...equals(2), steps: 0 }, false],
])("equal starts in %s: is the end unstable?", (_, options, unstable) => {
  const warnings: string[] = [];
  simulateLocal({ ...options, warn: (text) => warnings.push(text) });
  expect(warnings).toEqual(unstable ? [expect.stringContaining("unstable")] : []);
});
