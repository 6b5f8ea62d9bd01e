import { expect, test } from "vitest";
import { answerInWords, createStudy, runStudy } from "../src/index.js";
import { toy, two } from "./toy-model.js";

const scenario = { model: toy.id, seed: 1, replicates: 4, params: { species: two } };
const parity = {
  name: "parity",
  tables: { parities: ["even"] },
  runColumns: ["doubled"],
  measure:
    ({ context: { replicate } }) =>
    () => ({
      rows: { parities: [[replicate % 2 === 0]] },
      runCells: [2 * replicate],
      remarks: replicate > 1 ? ["Not the first"] : [],
    }),
};
const studyWith = (name, added) =>
  createStudy({ ...scenario, analyses: [name] }, toy, undefined, added);

test("an added analysis gets its table, its column and its sentence", async () => {
  const study = await studyWith("parity", [parity]);
  const { tables, overview } = await runStudy(study);
  expect(tables.parities.map((row) => row.even)).toEqual([false, true, false, true]);
  expect(tables.runs.map((row) => row.doubled)).toEqual([2, 4, 6, 8]);
  expect(answerInWords(study, overview)).toContain("Not the first (3 of 4 runs).");
});

test.each([
  ["invasoin", [], /no analysis "invasoin".*invasion/],
  ["parity", [{ ...parity, needs: ["pairs"] }], /has no "pairs" analysis/],
  ["parity", [{ ...parity, tables: { results: [] } }], /called "results"/],
  ["parity", [{ ...parity, tables: { "../up": [] } }], /called "\.\.\/up"/],
  ["pairs", [{ ...parity, name: "pairs" }], /called "pairs"/],
])("refuses %s with %j", (name, added, message) =>
  expect(studyWith(name, added)).rejects.toThrow(message),
);
