import { findRoot, runContext, setUpModel } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  alleeThreshold,
  mutualism,
  mutualismEquilibria,
  type MutualismFunctions,
  mutualismInvasion,
  mutualismJacobian,
  type MutualismOptions,
  rescueThreshold,
  simulateMutualism,
} from "../../src/index.js";
import {
  between,
  expectClose,
  finiteDifferences,
  linkWeights,
  listOf,
  networks,
  seeded,
  sum,
} from "../arbitraries.js";

const rescueRate = (options: MutualismOptions) => mutualismInvasion(options)[1].growthRate;

const initial = { plant: [0.3, 0.01], pair: [0.4, 0.01] };
const [saddle, full] = [-1, 1].map((sign) => (0.5 + sign * Math.sqrt(0.1)) / 2);

test.each([
  ["surplus", 0.1, [0.408113883, 0]],
  ["surplus", 0.2, [0.476017871, 0.476017871]],
  ["breeders", 0.2, [0.408113883, 0.408113883]],
  ["breeders", 0.5, [0, 0]],
] as const)("%s at dispersal %d match SciPy's DOP853", (emigrants, dispersal, pair) => {
  expectClose(
    simulateMutualism({ duration: 3000, emigrants, dispersal, initial }).patchAbundance[1],
    [...pair],
    1e-8,
  );
});

test("the Allee threshold is a saddle between extinction and the full locality", () => {
  const { plant, threshold, stable } = alleeThreshold()!;
  expectClose([plant, threshold, stable], [0.25, saddle, full], 1e-14);
  const found = mutualismEquilibria({ patches: 1 });
  expect(found.map(({ stability }) => stability)).toEqual(["stable", "unstable", "stable"]);
  expectClose(
    found.map(({ patchAbundance: [, pair] }) => pair[0]),
    [0, saddle, full],
    1e-12,
  );
  const ends = [-1e-5, 1e-5].map(
    (shift) =>
      simulateMutualism({ patches: 1, initial: { plant, pair: threshold + shift } })
        .patchAbundance[1][0],
  );
  expectClose(ends, [0, full], 1e-8);
});

test("harsh or zero rates leave no threshold", () => {
  for (const rates of [
    { pairExtinction: 0.9 },
    { pairExtinction: 9 },
    { plantColonization: 0 },
    { pollinatorColonization: 0 },
  ]) {
    expect(alleeThreshold(rates)).toBeUndefined();
    expect(rescueThreshold(rates)).toBe(Infinity);
  }
});

test.each([
  [0.01, 0.5],
  [0, 1],
])("the invasion rate crosses zero at the closed form, between %d and %d", (low, high) => {
  expect(rescueThreshold()).toBeCloseTo(0.05 / full, 14);
  expect(findRoot((dispersal) => rescueRate({ dispersal, initial }), low, high)).toBeCloseTo(
    0.05 / full,
    8,
  );
});

test.each([
  ["surplus", 0.1],
  ["surplus", 0.3],
  ["breeders", 0.1],
] as const)(
  "the rate for %s at %d is that of a tiny simulated inoculum, for both species",
  async (emigrants, dispersal) => {
    const tiny = { plant: [0.3, 0], pair: [0.4, 1e-30] };
    const { series } = simulateMutualism({
      emigrants,
      dispersal,
      initial: tiny,
      duration: 101,
      recordEvery: 100,
    });
    const simulation = await setUpModel(mutualism, { emigrants, dispersal, initial, duration: 1 });
    const rates = simulation.analyse!(runContext(1), ["invasion"]).invasion!;
    const simulated = Math.log(series[2].patchAbundance[1][1] / series[1].patchAbundance[1][1]);
    expectClose(
      rates.map(({ growthRate }) => growthRate),
      [simulated, simulated],
      1e-5,
    );
  },
);

test("breeders that drain their own locality rescue nobody, and the user is told", () => {
  const warnings: string[] = [];
  const rate = rescueRate({
    emigrants: "breeders",
    dispersal: 0.5,
    warn: (text) => warnings.push(text),
  });
  expect(rate).toBeCloseTo(-0.3, 8);
  expect(warnings).toEqual([expect.stringContaining("dies out in the others")]);
});

const rates = listOf(between(0, 3), 4);
const shares = listOf(fc.oneof(fc.constant(0), between(0, 0.5)), 4);
const localities = fc.record({
  patches: fc.constant(4),
  network: networks(4),
  plantColonization: rates,
  pollinatorColonization: rates,
  plantExtinction: rates,
  pairExtinction: rates,
  dispersal: listOf(between(0, 1), 4),
  emigrants: fc.constantFrom("surplus" as const, "breeders" as const),
  initial: fc.record({ plant: shares, pair: shares }),
});

test("the Jacobian agrees with finite differences of the equations", () => {
  const property = fc.property(localities, (options) => {
    const weights = linkWeights(4, options.network);
    const equations = (state: number[]) => {
      const changes = weights.map((row, i) => {
        const [p, q] = [state[i], state[4 + i]];
        const leaves = options.emigrants === "breeders" && weights.some((other) => other[i] > 0);
        const visitors = sum(
          row.map((w, j) => w && (w / sum(row)) * options.dispersal[j] * state[4 + j]),
        );
        const g =
          options.pollinatorColonization[i] *
          p *
          ((leaves ? 1 - options.dispersal[i] : 1) * q + visitors);
        return [
          options.plantColonization[i] * q * (1 - p - q) - g - options.plantExtinction[i] * p,
          g - options.pairExtinction[i] * q,
        ];
      });
      return [0, 1].flatMap((which) => changes.map((change) => change[which]));
    };
    const expected = finiteDifferences(equations, [
      ...options.initial.plant,
      ...options.initial.pair,
    ]);
    expectClose(mutualismJacobian(options, options.initial).flat(), expected.flat(), 1e-8);
  });
  fc.assert(property, seeded());
});

test("shares stay between 0 and 1, and an absent pollinator stays exactly absent", () => {
  const property = fc.property(localities, (options) => {
    const { series } = simulateMutualism({ ...options, recordEvery: 9 });
    const valid = series.every(({ patchAbundance: [plant, pair] }) =>
      plant.every((p, i) => p >= 0 && pair[i] >= 0 && p + pair[i] <= 1 + 1e-6),
    );
    expect(valid).toBe(true);
    const alone = simulateMutualism({ ...options, initial: { ...options.initial, pair: 0 } });
    expect(alone.patchAbundance[1]).toEqual([0, 0, 0, 0]);
  });
  fc.assert(property, seeded(40));
});

const functions: MutualismFunctions = {
  plantProduction: (p, q) => 2 * q * (1 - p - q),
  pairProduction: (p, q, neighbours) => 2 * p * (q + 0.2 * neighbours),
  plantLoss: (p) => 0.3 * p,
  pairLoss: (q) => 0.5 * q,
};

test("the general form, given the reconstruction's functions, gives its results", () => {
  const [general, built] = [
    { functions, initial },
    { dispersal: 0.2, initial },
  ];
  expectClose(simulateMutualism(general).patchAbundance[1], [0.476017871, 0.476017871], 1e-8);
  expect(rescueRate(general)).toBeCloseTo(rescueRate(built), 7);
  const [found, expected] = [general, built].map((options) =>
    mutualismEquilibria(options).map(({ patchAbundance: [, pair] }) => sum(pair)),
  );
  expectClose(found, expected, 1e-8);
});

test("faulty functions are named", () => {
  const run = (faulty: object) => () =>
    simulateMutualism({ functions: { ...functions, ...faulty } });
  expect(run({ pairLoss: () => NaN })).toThrow("pairLoss returned NaN");
  expect(run({ pairLoss: () => 1 })).toThrow("turned negative");
  expect(run({ pairLoss: undefined })).toThrow("functions: must hold the four functions");
});
