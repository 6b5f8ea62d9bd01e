import { setPath } from "@coexist/core/internal";
import { InputError } from "@coexist/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import {
  applySettings,
  describeParameters,
  parseScenario,
  parseSetting,
  scenarioJsonSchema,
  scenarioTemplate,
  scenarioToYaml,
} from "../src/index.js";
import { runToy, toy, two } from "./toy-model.js";

describe("parseScenario", () => {
  test("reads exponents as numbers, and follows aliases and merges", () => {
    const { scenario } = parseScenario(
      "model: toy\nparams:\n  a: &a { v: 5e-5 }\n  b: { <<: *a, w: 1 }\n",
    );
    expect(scenario.params.b).toEqual({ v: 5e-5, w: 1 });
  });

  test("reads JSON indented with tabs, and YAML indented with no-break spaces", () => {
    expect(
      parseScenario('{\n\t"model": "toy",\n\t"params": {\n\t\t"bar": 1\n\t}\n}').scenario.params,
    ).toEqual({ bar: 1 });
    expect(parseScenario("model:\u00a0toy\nparams:\n\u00a0\u00a0bar: 1\n").scenario.params).toEqual(
      { bar: 1 },
    );
  });

  test.each([
    [
      "model: toy\nparams: {}\nreplicate: 3\n",
      /s.yaml, line 3: replicate: unknown key; did you mean "replicates"/,
    ],
    ["model: toy\nparams: {}\nparams: {}\n", /line 3.*keep one/],
    ["model: toy\nparams:\n  a: [1\n", /line \d: not valid YAML/],
    ["model: toy\nparams: {}\nrecord: [serie]\n", /line 3.*did you mean "series"/],
    ["model: toy\nparams: {}\nformatVersion: 2\n", /newer Coexist/],
    ["", /not a scenario/],
    ["model: toy\nparams: &p { a: *p }\n", /alias/],
  ])("refuses %j", (text, message) => expect(() => parseScenario(text, "s.yaml")).toThrow(message));

  test("refuses an alias bomb", () => {
    const levels = Array.from(
      { length: 12 },
      (_, k) => `  a${k + 1}: &a${k + 1} [${Array(9).fill(`*a${k}`).join()}]`,
    );
    expect(() => parseScenario(`model: toy\nparams:\n  a0: &a0 [1]\n${levels.join("\n")}`)).toThrow(
      /alias/,
    );
  });

  test("gives a model's error its line, and the species its name", () => {
    const source = parseScenario(
      "model: toy\nparams:\n  species:\n    - name: A\n    - name: B\n      level: -1\n",
      "s.yaml",
    );
    const located = source.locate(
      new InputError("is -1", ["params", "species", 1, "level"]),
    ) as Error;
    expect(located.message).toBe("s.yaml, line 6: species.B.level: is -1");
  });

  test("damaged text gives a scenario or an input error", () => {
    const text = scenarioTemplate(toy);
    const property = fc.property(fc.nat(text.length), fc.nat(20), fc.string(), (at, cut, added) => {
      try {
        parseScenario(text.slice(0, at) + added + text.slice(at + cut));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
  });

  test("what is written reads back, whatever the names", () => {
    const property = fc.property(
      fc.string({ unit: "grapheme" }),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (name, level) => {
        const scenario = { model: "toy", params: { species: [{ name, level }] } };
        expect(parseScenario(scenarioToYaml(scenario, "a\nb")).scenario).toEqual(scenario);
      },
    );
    fc.assert(property, { seed: 2 });
  });
});

describe("paths", () => {
  const gamma = { distribution: "gamma", mean: 1, variance: 1 };

  test("a species takes a copy of the shared value to change part of it", () => {
    const params = { level: gamma, species: two };
    expect(setPath(params, "species.B.level.variance", 3).species).toEqual([
      { name: "A" },
      { name: "B", level: { ...gamma, variance: 3 } },
    ]);
    expect(params).toEqual({
      level: { ...gamma, variance: 1 },
      species: [{ name: "A" }, { name: "B" }],
    });
  });

  test("names may hold dots, * means all, and positions count from 1", () => {
    const params = {
      species: [{ name: "m" }, { name: "m.trem" }],
      weights: [
        [1, 2],
        [3, 4],
      ],
    };
    expect(setPath(params, "species.m.trem.level", 5).species).toEqual([
      { name: "m" },
      { name: "m.trem", level: 5 },
    ]);
    expect(setPath(params, "weights.*.1", 0).weights).toEqual([
      [0, 2],
      [0, 4],
    ]);
    expect(setPath(params, "weights.m.m.trem", 9).weights).toEqual([
      [1, 9],
      [3, 4],
    ]);
  });

  test.each([
    ["species.C.level", /no "C"/],
    ["bar.mean", /single value 1/],
    ["__proto__.polluted", /not a key/],
  ])("%s is refused", (path, message) =>
    expect(() => setPath({ bar: 1, species: two }, path, 1)).toThrow(message),
  );

  test("reach species that come from a count or a table", async () => {
    const files = {
      table: async () => ({
        lines: [2, 3],
        text: { name: ["x", "y"] },
        numbers: { level: [3, 4] },
      }),
    };
    const abundances = async (species, path) =>
      (await runToy({ params: { species }, sweep: { [path]: [7] } }, files)).tables.results!.map(
        (row) => row.abundance,
      );
    expect(await abundances(2, "species.s2.level")).toEqual([1, 7]);
    expect(await abundances({ file: "t.csv" }, "species.y.level")).toEqual([3, 7]);
  });

  test.each([
    ["species.A.level=2", "species.*.level"],
    ["species.1.level=2", "species.A.level"],
    ["level.mean=2", "level"],
  ])("%s is refused under a sweep of %s", async (setting, swept) => {
    const scenario = {
      model: "toy",
      params: { level: gamma, species: two },
      sweep: { [swept]: [1] },
    };
    await expect(applySettings(scenario, [parseSetting(setting)], toy)).rejects.toThrow(
      /no effect/,
    );
  });

  test("a setting pins a swept path, and changes the scenario's own keys", async () => {
    const scenario = { model: "toy", params: { species: two }, sweep: { bar: [1, 2] } };
    const changed = await applySettings(
      scenario,
      ["bar=5", "replicates=3", "params.noise=1e-2"].map(parseSetting),
      toy,
    );
    expect(changed).toMatchObject({ sweep: { bar: [5] }, replicates: 3, params: { noise: 0.01 } });
    expect(() => parseSetting("bar")).toThrow(/PATH=VALUE/);
  });
});

test("a small bound is not rounded away", () => {
  const parameters = z.strictObject({ tolerance: z.number().max(1e-4) });
  expect(describeParameters({ ...toy, parameters })[0].accepts).toBe("number ≤ 0.0001");
});

test("the schema gives the parameter list, the template and the JSON Schema", () => {
  expect(describeParameters(toy)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        path: "noise",
        default: 0,
        accepts: "number ≥ 0 and ≤ 10",
        perSpecies: false,
      }),
      expect.objectContaining({
        path: "level",
        default: 1,
        accepts: "number ≥ 0, distribution",
        perSpecies: true,
      }),
    ]),
  );
  expect(scenarioTemplate(toy)).toContain("# Width of the noise\n  noise: 1");
  expect(parseScenario(scenarioTemplate(toy)).scenario.params).toEqual(toy.examples[0].params);
  expect(scenarioJsonSchema(toy)).toMatchObject({
    properties: { model: { const: "toy" } },
    additionalProperties: false,
  });
});
