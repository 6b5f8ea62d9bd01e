import { alignMatrix } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applySettings, parseScenario, parseSetting, scenarioToYaml } from "../src/index.js";
import { fragileNames } from "../src/tables/fragile-names.js";
import { toy } from "./toy-model.js";

const read = (text: string) => parseScenario(`model: toy\n${text}`, "s.yaml").scenario;

test.each([
  ["species: [{ name: 001, size: 1.10 }]", { species: [{ name: "001", size: 1.1 }] }],
  ["species: [{ name: 1.1 }, { name: 1.10 }]", { species: [{ name: 1.1 }, { name: "1.10" }] }],
  ["species: [{ name: 1e3 }, { name: True }]", { species: [{ name: "1e3" }, { name: "True" }] }],
  ["species: [{ name: 9007199254740993 }]", { species: [{ name: "9007199254740993" }] }],
  ["a: &x 010, species: [{ name: *x }]", { a: 10, species: [{ name: "010" }] }],
  ["edges: [[01, 1.0, 0.50]]", { edges: [["01", 1, 0.5]] }],
  ["where: { 1.1: [01, 2], 1.10: TRUE }", { where: { "1.1": ["01", 2], "1.10": true } }],
  ["where: { plot.id: 1.10 }", { where: { "plot.id": "1.10" } }],
  ["columns: { name: 2, size: 01 }", { columns: { name: 2, size: "01" } }],
  ["file: 2020, sheet: 1.5, column: 3", { file: "2020", sheet: "1.5", column: 3 }],
  ["classes: { 11: null, 41: 0.50 }", { classes: { 11: null, 41: 0.5 } }],
  ["a: &x { name: 01 }, b: { <<: *x }", { a: { name: "01" }, b: { name: "01" } }],
])("names stay as typed, and numbers stay numbers: %s", (text, params) => {
  expect(read(`params: { ${text} }`).params).toEqual(params);
});

test("a swept name stays as typed", () => {
  const { sweep } = read("params: {}\nsweep: { species.where.plot: [1.1, 1.10], size: [1.10] }");
  expect(sweep).toEqual({ "species.where.plot": [1.1, "1.10"], size: [1.1] });
});

test("a name in a setting stays as typed", () => {
  expect(parseSetting("species.1.name=007").value).toBe("007");
  expect(parseSetting("species.where.plot=[1.1, 1.10]").value).toEqual([1.1, "1.10"]);
  expect(parseSetting("species=[{ name: 01, size: 01 }]").value).toEqual([{ name: "01", size: 1 }]);
  expect(parseSetting("species.name.size=010").value).toBe(10);
});

test("a scenario in which 007 stood for 7 keeps working", async () => {
  const matrix = {
    names: ["8", "7"],
    rows: [
      [1, 2],
      [3, 4],
    ],
  };
  expect(alignMatrix(matrix, ["007", "008"], [])).toEqual([
    [4, 3],
    [2, 1],
  ]);
  expect(() => alignMatrix(matrix, ["007", "7"], [])).toThrow(/no row for "007"/);
  const scenario = read("params: { species: [{ name: 007 }, { name: 3.10 }] }");
  const settings = ["species.7.size=1", "species.3.1.size=2"].map(parseSetting);
  expect((await applySettings(scenario, settings, toy)).params.species).toEqual([
    { name: "007", size: 1 },
    { name: "3.10", size: 2 },
  ]);
});

test("any name survives being written and read", () => {
  const name = fc.stringMatching(/^([-+.01eExo_~]{1,5}|true|NULL|null|\.inf)$/);
  fc.assert(
    fc.property(name, (name) => {
      const scenario = { model: "toy", params: { species: [{ name }], where: { [name]: name } } };
      expect(parseScenario(scenarioToYaml(scenario)).scenario).toEqual(scenario);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a second document is refused at its line, and an empty one is harmless", () => {
  expect(() => read("params: {}\n---\nreplicates: 5\n")).toThrow(/line 3: a second YAML document/);
  expect(() => read("params: {}\n...\nreplicates: 5\n")).toThrow(/line 4: a second YAML document/);
  expect(read("params: {}\nreplicates: 5\n").replicates).toBe(5);
  expect(read("params: {}\n---\n# nothing more\n").params).toEqual({});
  expect(parseScenario("---\n---\nmodel: toy\nparams: {}\n...\n").scenario.model).toBe("toy");
});

test.each([
  [["NA", "B"], /read "NA" as missing; use another name$/],
  [["None", "B"], /read "None" as missing; .*converters/],
  [["T", "F"], /turn "T" into TRUE/],
  [["01", "1"], /merge "01" with "1"/],
  [["1.1", "1.10", "2"], /merge "1.1" with "1.10"/],
  [["001", "002"], /turn "001" into 1/],
])("R or pandas would harm %j", (names, warning) => {
  expect(fragileNames("species", names)).toMatch(warning);
});

test.each([[["A", "B"]], [["1", "2"]], [["T", "B"]], [["01", "1", "x"]], [["Na"]], [[]]])(
  "R and pandas keep %j",
  (names) => expect(fragileNames("species", names)).toBeUndefined(),
);
