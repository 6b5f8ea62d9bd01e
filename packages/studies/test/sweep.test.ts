import fc from "fast-check";
import { expect, test } from "vitest";
import { checkStudy } from "../src/index.js";
import { createSweep } from "../src/sweep/sweep.js";
import { runToy, toyStudy, two } from "./toy-model.js";

const pointsOf = (scenario, seed = 1) => {
  const sweep = createSweep(scenario, seed);
  return Array.from({ length: sweep.points }, (_, point) => sweep.valuesAt(point));
};

test("takes every combination, the last path fastest", () => {
  expect(pointsOf({ sweep: { a: [1, 2], b: ["x", "y"] } })).toEqual([
    [1, "x"],
    [1, "y"],
    [2, "x"],
    [2, "y"],
  ]);
});

test("ranges give the numbers that one would type", () => {
  expect(pointsOf({ sweep: { a: { from: 0, to: 0.2, count: 41 } } }).flat()).toEqual(
    Array.from({ length: 41 }, (_, k) => (5 * k) / 1000),
  );
  expect(pointsOf({ sweep: { a: { from: 1e-3, to: 1, count: 4, scale: "log" } } }).flat()).toEqual([
    0.001, 0.01, 0.1, 1,
  ]);
  expect(pointsOf({ sweep: { a: { from: 1, to: 10, count: 3, round: true } } }).flat()).toEqual([
    1, 6, 10,
  ]);
});

test("a Latin hypercube has one value in each stratum of each range", () => {
  const property = fc.property(fc.integer({ min: 1, max: 60 }), fc.nat(), (count, seed) => {
    const sweep = { a: { from: 0, to: 1 }, b: { from: 1, to: 100, scale: "log" } };
    const points = pointsOf({ sweep, sample: { count } }, seed) as number[][];
    const strata = (shares) =>
      shares.map((share) => Math.floor(share * count)).sort((a, b) => a - b);
    expect(strata(points.map(([a]) => a))).toEqual([...Array(count).keys()]);
    expect(strata(points.map(([, b]) => Math.log10(b) / 2))).toEqual([...Array(count).keys()]);
  });
  fc.assert(property, { seed: 3 });
});

test("a hypercube's axes are uncorrelated", () => {
  const count = 4000;
  const points = pointsOf({
    sweep: { a: { from: -1, to: 1 }, b: { from: -1, to: 1 } },
    sample: { count },
  }) as number[][];
  const correlation = (3 * points.reduce((sum, [a, b]) => sum + a * b, 0)) / count;
  expect(Math.abs(correlation)).toBeLessThan(4 / Math.sqrt(count));
});

test("a named species keeps its own swept value beside a sweep of all", async () => {
  const { tables } = await runToy({ sweep: { "species.A.level": [2], "species.*.level": [5] } });
  expect(tables.results!.map((row) => row.abundance)).toEqual([2, 5]);
});

test("a list that spans orders of magnitude is drawn on a log scale", () => {
  const { axes } = createSweep(
    { sweep: { a: [0.001, 0.01, 0.1, 1], b: [1, 50, 100], c: [0, 1, 100] } },
    1,
  );
  expect(axes.map(({ logarithmic }) => logarithmic)).toEqual([true, false, false]);
});

test("a series too long to hold is refused before any run", async () => {
  const study = await toyStudy({ record: ["series"] });
  await expect(
    checkStudy({ ...study, setUp: async () => ({ species: ["A"], duration: 1e8 }) }),
  ).rejects.toThrow(/raise recordEvery/);
});

test("adding sweep values changes no existing result", async () => {
  const at = async (noise) =>
    (await runToy({ replicates: 3, sweep: { noise } })).tables
      .results!.filter((row) => row.noise === 2)
      .map((row) => row.abundance);
  const alone = await at([2]);
  expect(new Set(alone).size).toBe(6);
  expect(await at([1, 3, 2])).toEqual(alone);
});

test.each([
  [{ sweep: { noise: [1, 11] } }, /noise: is 11; use at most 10 \(in the sweep, at noise = 11\)/],
  [
    { sweep: { noise: { from: 0, to: 11, count: 3000 }, bar: { from: 0, to: 1, count: 3000 } } },
    /at most 10/,
  ],
  [{ sweep: { nois: [1] } }, /did you mean "noise"/],
  [
    { sweep: { level: [1] }, params: { species: two.map((one) => ({ ...one, level: 2 })) } },
    /sweep.level: has no effect/,
  ],
  [{ sweep: { noise: { from: 0, to: 1, count: 3, scale: "log" } } }, /above 0/],
  [{ sweep: { noise: { from: 0, to: 1 } } }, /count: is missing/],
  [{ sweep: { noise: { from: 0, to: 1, count: 1e6 } }, replicates: 1e6 }, /limit/],
  [{ sweep: { "species.A.level": [1], "species.1.level": [2] } }, /species.A.level: has no effect/],
  [
    { sweep: { "species.A.level": [1], "species.B.level": [1], "species.*.level": [2] } },
    /\*.level: has no effect/,
  ],
  [{ sweep: { failAt: { from: 1, to: 2, count: 3 } } }, /round: true/],
  [{ analyses: ["pairs"] }, /no "pairs" analysis/],
  [{ record: ["series"], recordEvery: 0.5 }, /whole/],
])("refuses %j", async (scenario, message) => {
  await expect(toyStudy(scenario).then((study) => checkStudy(study))).rejects.toThrow(message);
});
