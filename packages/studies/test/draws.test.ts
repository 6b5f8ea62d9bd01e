import {
  alignMatrix,
  defineModel,
  gridFileSchema,
  matrixFileSchema,
  resolveSpecies,
  speciesShape,
} from "@coexist/core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import {
  applySettings,
  checkStudy,
  createStudy,
  findThreshold,
  parseSetting,
  runRange,
  runStudy,
} from "../src/index.js";
import { toy, two } from "./toy-model.js";

/** Files in memory: tables by their columns, and one matrix whose order is not the species'. */
const filesOf = (
  table,
  matrix = {
    names: ["B", "A. sp", "C"],
    rows: [
      [4, 3, 0],
      [2, NaN, 0],
      [0, 0, 0],
    ],
  },
) => ({
  matrix: async () => matrix,
  async table({ columns = {} }, fields) {
    const header = Object.keys(table);
    const numbers = Object.keys(fields).map((role) => [role, table[columns[role]]]);
    const lines = table[header[0]].map((_, row) => row + 2);
    return { lines, text: {}, numbers: Object.fromEntries(numbers), header };
  },
});
const posterior = {
  ".draw": [1, 2, 3],
  "species.A.level": [5, 0.1, 7],
  "b[2]": [1, 2, 3],
  lp__: [0, 0, 0],
};
const scenarioOf = (changes = {}) => ({
  model: "toy",
  seed: 1,
  params: { species: two },
  draws: { file: "d.csv", columns: { "species.B.level": "b.2" } },
  ...changes,
});
async function outcome(scenario, table = posterior, model = toy) {
  const study = await createStudy(scenario, model, filesOf(table));
  const warnings = await checkStudy(study);
  const { tables } = await runStudy(study);
  return { warnings, tables, abundance: tables.results.map((row) => row.abundance) };
}

describe("draws", () => {
  test("replicate k takes row k, so persistence is a probability", async () => {
    const { abundance, tables, warnings } = await outcome(scenarioOf());
    expect(abundance).toEqual([5, 1, 0.1, 2, 7, 3]);
    expect(tables.summary[0]).toMatchObject({ n: 3, persistence: 2 / 3 });
    expect(warnings).toEqual([]);
    expect((await outcome(scenarioOf({ replicates: 1 }))).abundance).toEqual([5, 1]);
  });

  test("a run has its row wherever a batch starts", async () => {
    const study = await createStudy(
      scenarioOf({ sweep: { bar: [1, 2] } }),
      toy,
      filesOf(posterior),
    );
    const seen = [];
    await runRange(study, 3, 5, {
      row: (table, _, cells) => table === "results" && seen.push(cells[1]),
    });
    expect(seen).toEqual([7, 3, 5, 1, 0.1, 2]);
  });

  test("a sweep, a setting and a threshold take a path from the draws", async () => {
    const swept = await outcome(scenarioOf({ sweep: { "species.2.level": [9] } }));
    expect(swept.abundance).toEqual([5, 9, 0.1, 9, 7, 9]);
    expect(swept.warnings).toEqual([expect.stringContaining("the sweep sets them")]);
    const set = await applySettings(
      scenarioOf(),
      [parseSetting("species.A.level=8")],
      toy,
      filesOf(posterior),
    );
    expect((await outcome(set)).abundance).toEqual([8, 1, 8, 2, 8, 3]);
    const question = { vary: "bar", between: [0, 9], species: "B" };
    const { value } = await findThreshold(scenarioOf(), toy, question, filesOf(posterior));
    expect(value).toBeCloseTo((1 + 4 + 9) / 3, 6);
  });

  test.each([
    [{ "species.Z.level": [1, 1, 1] }, /species.Z.level" are not used, because there is no "Z"/],
    [{ "specis.A.level": [1, 1, 1] }, /"specis.A.level" is not used/],
    [{ "SPECIES.A.LEVEL": [1, 1, 1] }, /"SPECIES.A.LEVEL" is not used/],
    [{ species_b_level: [1, 1, 1] }, /"species_b_level" is not used/],
    [{ level: [1, 1, 1] }, /draws of "level" have no effect/],
  ])("the column %j is left aside with a warning", async (more, message) => {
    expect((await outcome(scenarioOf(), { ...posterior, ...more })).warnings.join()).toMatch(
      message,
    );
  });

  test.each([
    [{ replicates: 4 }, posterior, /replicates: is 4.*has 3/],
    [{}, { ...posterior, "b[2]": [1, -2, 3] }, /is -2.*line 3 of d.csv/],
    [{}, { ...posterior, "b[2]": [1, 2, NaN] }, /d.csv, line 4: has no value for species.B.level/],
    [{ draws: { file: "d.csv" } }, { a: [1] }, /no column of d.csv is a path/],
    [{ draws: { file: "d.csv", columns: { "species.Z.level": "lp__" } } }, posterior, /no "Z"/],
  ])("%j with %j is refused", async (changes, table, message) => {
    await expect(outcome(scenarioOf(changes), table)).rejects.toThrow(message);
  });
});

describe("a path into a matrix file", () => {
  const traits = { level: z.number() };
  /** A species' abundance is its level times the sum of its row, weighted 1, 10. */
  const sums = defineModel({
    ...toy,
    parameters: z.strictObject({
      ...speciesShape(traits),
      weights: matrixFileSchema,
      map: gridFileSchema.optional(),
    }),
    async setUp(params, context) {
      const matrix = await context.files.matrix(params.weights);
      const species = await resolveSpecies(params, traits, context, matrix.names);
      const names = species.map(({ name }) => name);
      const rows = alignMatrix(matrix, names, ["weights"]);
      const abundance = rows.map((row, i) => species[i].level * (row[0] + 10 * row[1]));
      return {
        species: names,
        duration: 1,
        ...(abundance.some(Number.isNaN) && { refusals: { run: "a cell is empty" } }),
        run: () => ({ abundance, persists: abundance.map(Boolean) }),
        analyse: () => ({ invasion: names.map(() => ({ growthRate: 1 })) }),
      };
    },
  });
  const params = {
    level: 1,
    species: [{ name: "A. sp" }, { name: "B" }],
    weights: { file: "m.csv" },
    map: { file: "m.tif" },
  };
  const run = (changes, table?) =>
    outcome(scenarioOf({ params, draws: undefined, ...changes }), table, sums);

  test.each([
    ["weights.A. sp.A. sp", [27, 43]],
    ["weights.1.1", [27, 43]],
    ["weights.*.A. sp", [27, 47]],
  ])("%s follows the order of the species", async (path, expected) => {
    expect((await run({ sweep: { [path]: [7] } })).abundance).toEqual(expected);
  });

  test("draws can supply what the scenario lacks", async () => {
    const changes = { params: { weights: params.weights }, draws: { file: "d.csv" } };
    const table = { "species.*.level": [2], "weights[2,2]": [5] };
    expect((await run(changes, table)).abundance).toEqual([68, 104, 0]);
  });

  test.each([
    ["weights.B.Z", /there is no "Z"/],
    ["weights.B.B.mean", /single number/],
    ["map.1.1", /map: a path leads into this file/],
  ])("%s is refused", async (path, message) => {
    await expect(run({ sweep: { [path]: [7] } })).rejects.toThrow(message);
  });

  test("what cannot be run is refused, unless an analysis is asked for", async () => {
    await expect(run({})).rejects.toThrow("a cell is empty");
    const { tables } = await run({ analyses: ["invasion"] });
    expect(tables.invasion.map((row) => row.growth_rate)).toEqual([1, 1]);
    expect(tables.results[1]).toMatchObject({ abundance: NaN, persists: NaN });
    expect(tables.summary[1]).toMatchObject({ mean: NaN, persistence: NaN });
  });
});
