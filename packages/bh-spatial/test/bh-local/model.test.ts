import { type Files, runContext, setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import { bhLocal } from "../../src/index.js";

const rows = [
  [0.1221, 0.00957, NaN],
  [0.00688, 0.00199, 0.1],
  [0.1, 0.1, 0.1],
];
const fromFile = (params: object, names = ["Bromus", "Lasthenia", "Poa"]) =>
  setUpModel(
    bhLocal,
    { competition: { file: "alpha.csv" }, ...params },
    { files: { matrix: async () => ({ names, rows }) } as unknown as Files },
  );

test("a file's coefficients are matched by name, and those of other species are not needed", async () => {
  const species = [
    { name: "Lasthenia", fecundity: 40 },
    { name: "Bromus", fecundity: 2 },
  ];
  const { abundance } = (await fromFile({ steps: 5, species })).run(runContext(1));
  expect(abundance[0]).toBeCloseTo(19597.539773778524, 7);
  expect(abundance[1]).toBeCloseTo(9.046542644415528e-6, 15);
});

test("a file may name the species", async () => {
  const simulation = await fromFile({ fecundity: 2 }, ["Bromus", "Lasthenia"]);
  expect(simulation.species).toEqual(["Bromus", "Lasthenia"]);
});

test("an empty cell stops the run, and only the pairs and invasions that need it", async () => {
  const simulation = await fromFile({ fecundity: 20 });
  const gap = 'has no value for the effect of "Poa" on "Bromus"';
  expect(simulation.refusals!.run).toContain(gap);
  expect(() => simulation.run(runContext(1))).toThrow(gap);
  const warnings: string[] = [];
  const context = runContext(1, 1, { warn: (text) => warnings.push(text) });
  const { pairs, invasion } = simulation.analyse!(context, ["pairs", "invasion"]);
  const unknown = pairs!.filter(({ outcome }) => !outcome);
  expect(unknown.map(({ species, competitor }) => `${species}${competitor}`)).toEqual(["02", "20"]);
  expect(invasion![1].growthRate).toBeNaN();
  expect(invasion![2].growthRate).toBeLessThan(0);
  expect(warnings.join()).toMatch(
    /without "Lasthenia".*"Poa" on "Bromus".*fill in .*Poa on Bromus/,
  );
});

test("with no steps, pairs are given even where a run would fail", async () => {
  const params = {
    species: 2,
    fecundity: 3,
    competition: [
      [1, -5],
      [1, 1],
    ],
  };
  const failing = await setUpModel(bhLocal, params);
  expect(() => failing.run(runContext(1))).toThrow("facilitation");
  const simulation = await setUpModel(bhLocal, { ...params, steps: 0 });
  expect(Array.from(simulation.run(runContext(1)).abundance)).toEqual([10, 10]);
  expect(simulation.analyse!(runContext(1), ["pairs"]).pairs).toHaveLength(2);
});

const nicheKernel = { strength: 1, variance: 1 };
const normal = { distribution: "normal", mean: 1, variance: 0.01 };

test.each<[object, string]>([
  [{}, "competition: is missing; give a competition matrix, or"],
  [{ sensitivity: 1, competition: [[1]] }, "sensitivity: cannot go with competition"],
  [{ sensitivity: 1, nicheKernel }, "sensitivity: cannot go with nicheKernel"],
  [{ species: [{ sensitivity: 1 }, { niche: 1 }] }, "species.1.sensitivity: cannot go with niche"],
  [{ species: [{ sensitivity: 1 }, {}] }, 'species.2.sensitivity: is missing; set it for "s2"'],
  [{ niche: 0, competition: [[1]] }, "niche: cannot go with competition"],
  [{ nicheKernel, competition: [[1]] }, "nicheKernel: cannot go with competition"],
  [{ effect: 2, competition: [[1]] }, "effect: goes with sensitivity"],
  [{ niche: 0 }, "nicheKernel: is missing"],
  [{ nicheKernel }, "species.1.niche: is missing"],
  [{ nicheKernel, niche: { ...normal, variance: 1e12 } }, "niche: spreads over too many widths"],
  [{ sensitivity: normal }, "sensitivity: a normal distribution has no lowest value"],
  [{ competition: [[normal]] }, "competition.1.1: a normal distribution"],
  [{ competition: [[1, 2]] }, "competition.1: has 2 values for 1 species"],
  [{ sensitivity: 1, germination: 1.5 }, "germination: is 1.5; use at most 1"],
])("%j is refused", async (params, message) => {
  await expect(setUpModel(bhLocal, { species: 1, fecundity: 2, ...params })).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});
