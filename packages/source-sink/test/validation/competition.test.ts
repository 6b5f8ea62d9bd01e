import { findRoot, runContext, setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import {
  sourceSinkEquilibria,
  criticalDispersal,
  nonDimensionalize,
  simulateSourceSink,
  sourcesAndSinks,
  sourceSink,
} from "../../src/index.js";
import { chain, expectClose, growthRates, lecture } from "../arbitraries.js";

test.each([
  [[1.5, 0.8], 0.1, [0.7126253450010149, 0.29603245982495746], 0.11400549446402589],
  [[1.5, 0.8], 0.5, [0.9999376035208165, 0.00006451373941184109], -0.039672219213314874],
  [[1.2, 0.4], 2, [0.4673668810864586, 0.6262086366749646], 0.23960780543711402],
])("coefficients %j at dispersal %d match SciPy's DOP853", async (onY, dispersal, means, rate) => {
  const simulation = await setUpModel(sourceSink, { ...lecture(onY, dispersal), duration: 200 });
  expectClose(Array.from(simulation.run(runContext(1)).abundance), means, 1e-7);
  const { invasion } = simulation.analyse!(runContext(1), ["invasion"]);
  expect(invasion![1].growthRate).toBeCloseTo(rate, 9);
});

test("the critical dispersal for coefficients 1.5 and 0.8 is 1/3", () => {
  expect(criticalDispersal([1.5, 0.8])).toBeCloseTo(1 / 3, 14);
  const rate = (dispersal: number) => growthRates(lecture([1.5, 0.8], dispersal))[1];
  expect(findRoot(rate, 0, 1)).toBeCloseTo(1 / 3, 7);
  expect(criticalDispersal([1.1, 0.9])).toBe(Infinity);
  expect(criticalDispersal([1.3, 1])).toBe(0);
});

test.each([1e-9, 1, 1e9])("one species grows logistically to a capacity of %d", (capacity) => {
  const options = {
    patches: 1,
    competition: [[1]],
    growth: 0.5,
    capacity,
    initial: 1e-12 * capacity,
  };
  const { series } = simulateSourceSink({ ...options, duration: 100, recordEvery: 3 });
  const ratios = series.map(
    ({ time, patchAbundance }) =>
      (patchAbundance[0][0] / capacity) * (1 + (1e12 - 1) * Math.exp(-0.5 * time)),
  );
  expectClose(
    ratios,
    ratios.map(() => 1),
    1e-6,
  );
});

test("very fast dispersal makes one patch with the mean coefficients", () => {
  const mixed = {
    patches: 1,
    initial: 0.5,
    competition: [
      [1, 0.85],
      [0.8, 1],
    ],
    duration: 30,
  };
  const [[x], [y]] = simulateSourceSink(mixed).patchAbundance;
  const { patchAbundance } = simulateSourceSink({ ...lecture([1.2, 0.4], 1e7), duration: 30 });
  expectClose(patchAbundance.flat(), [x, x, y, y], 1e-6);
});

test("an isolated patch has Lotka and Volterra's four equilibria", () => {
  const found = sourceSinkEquilibria({
    patches: 1,
    competition: [
      [1, 1.5],
      [2, 1],
    ],
  });
  expect(found.map(({ stability }) => stability)).toEqual([
    "unstable",
    "stable",
    "stable",
    "unstable",
  ]);
  expectClose(
    found.flatMap(({ patchAbundance }) => patchAbundance.flat()),
    [0, 0, 1, 0, 0, 1, 0.25, 0.5],
    1e-12,
  );
});

test("weakly linked patches with priority effects have every pairing of their three occupied states", () => {
  const found = sourceSinkEquilibria({
    dispersal: 0.01,
    competition: [
      [1, 2],
      [2, 1],
    ],
  });
  expect(found).toHaveLength(1 + 3 * 3);
  expect(found.filter(({ stability }) => stability === "stable")).toHaveLength(4);
});

test("the one stable equilibrium is where a run ends, with a source and a sink for each", () => {
  const options = lecture([1.5, 0.8], 0.1);
  const stable = sourceSinkEquilibria(options).filter(({ stability }) => stability === "stable");
  expect(stable).toHaveLength(1);
  expectClose(
    stable[0].patchAbundance.flat(),
    simulateSourceSink({ ...options, duration: 1e8 }).patchAbundance.flat(),
    1e-9,
  );
  expect(sourcesAndSinks(options).map(({ role }) => role)).toEqual([
    "source",
    "sink",
    "sink",
    "source",
  ]);
});

test("the non-dimensional groups are the lecture's", () => {
  const { options, relativeDispersal } = nonDimensionalize({
    competition: [
      [1, 0.5],
      [3, 1],
    ],
    species: [
      { growth: 2, capacity: 100, dispersal: 1 },
      { growth: 4, capacity: 400, dispersal: 1 },
    ],
  });
  expect(options.competition).toEqual([
    [1, 2],
    [0.75, 1],
  ]);
  expect(options.species![1]).toMatchObject({ growth: [2, 2], capacity: [1, 1] });
  expect(relativeDispersal).toEqual([0.5, 0.25]);
});

test("residents settle however slowly they grow and however rare they start", async () => {
  const species = [{ growth: 1e-4, initial: [1e-30, 0] }, {}];
  const simulation = await setUpModel(sourceSink, {
    ...lecture([1.5, 0.8], 0.1),
    species,
    duration: 1,
  });
  const { invasion } = simulation.analyse!(runContext(1), ["invasion"]);
  expect(invasion![1].growthRate).toBeCloseTo(0.11400549446402589, 8);
});

test("a neutral species has rate 0, and a lone one its intrinsic rate", () => {
  expect(
    growthRates({
      dispersal: 0.2,
      competition: [
        [1, 1],
        [1, 1],
      ],
    }),
  ).toEqual([0, 0]);
  expect(growthRates({ dispersal: 0.2, growth: 0.7, competition: [[1]] })).toEqual([0.7]);
});

const withInvader = (residents: number[][]) => [
  ...residents.map((row) => [...row, 0.5]),
  [...residents.map(() => 0.5), 1],
];

test("residents balanced on a saddle are tipped off it", () => {
  const competition = withInvader([
    [1, 2],
    [2, 1],
  ]);
  expect(growthRates({ patches: 1, competition })[2]).toBeCloseTo(0.5, 8);
});

test.each([
  [0.8, 1.2],
  [0.8, 1.3],
  [0.5, 2.5],
])("rock-paper-scissors residents (%d, %d) give a warning and no number", (weak, strong) => {
  const competition = withInvader([
    [1, weak, strong],
    [strong, 1, weak],
    [weak, strong, 1],
  ]);
  const species = [0.1, 0.3, 0.6, 0.1].map((initial) => ({ initial }));
  const warnings: string[] = [];
  const rates = growthRates({
    patches: 1,
    competition,
    species,
    warn: (text) => warnings.push(text),
  });
  expect(rates.map(Number.isNaN)).toEqual([false, false, false, true]);
  expect(warnings).toEqual([
    expect.stringContaining('without "s4" the other species do not settle'),
  ]);
});

test("a stream whose emigration just cancels growth gives a rate, marked as approximate", () => {
  const warnings: string[] = [];
  const species = [{ dispersal: 1 }, { dispersal: 0.25 }];
  const options = {
    network: chain(4, true),
    competition: [
      [1, 0.5],
      [0.5, 1],
    ],
    species,
  };
  // The resident drains from the first patch, where the invader then grows at r − d.
  expect(growthRates({ ...options, warn: (text) => warnings.push(text) })[1]).toBeCloseTo(0.75, 6);
  expect(warnings).toEqual([expect.stringContaining("approximate")]);
});

test("mutual facilitation without bound is an error, not Infinity", () => {
  expect(() =>
    simulateSourceSink({
      competition: [
        [1, -2],
        [-2, 1],
      ],
    }),
  ).toThrow(/without bound/);
});
