import { setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import { figures } from "../src/figures/index.js";
import {
  endsWith,
  falls,
  isHumped,
  rises,
  risesWithHeterogeneity,
} from "../src/figures/zhang2021/measures.js";
import { dispersalNetworks } from "../src/index.js";

test.each(figures)("the scenarios of $id set up without a warning", async ({ scenarios }) => {
  const warnings: string[] = [];
  for (const { params } of [scenarios("quick"), scenarios("published")].flatMap(Object.values)) {
    await setUpModel(dispersalNetworks, params, { warn: (message) => warnings.push(message) });
  }
  expect(warnings).toEqual([]);
});

test.each([
  { values: [3, 2, 2.1, 0], shapes: [true, false, false] },
  { values: [0, 2, 1.9, 3], shapes: [false, true, false] },
  { values: [2, 3, 0], shapes: [false, false, true] },
  { values: [1, 1.2, 1], shapes: [false, false, false] },
])("$values is judged beyond its sampling error", ({ values, shapes }) => {
  const curve = values.map((value, x) => ({ x, value, standardError: 0.1, deviation: 1 }));
  expect([falls, rises, isHumped].map((judge) => judge(curve).holds)).toEqual(shapes);
});

test("a tie between two kinds is no rise with heterogeneity", () => {
  const judge = (values: number[]) =>
    risesWithHeterogeneity(() => ({ value: values.shift()!, standardError: 0.1 })).holds;
  expect([judge([1, 2, 3, 4]), judge([1, 2, 2.1, 4])]).toEqual([true, false]);
});

test("an ending must hold in nine runs of ten", () => {
  const results = (both: number) =>
    Array.from({ length: 10 }, (_, run) => [
      { run, species: "A", persists: true },
      { run, species: "B", persists: run < both },
    ]).flat();
  expect([1, 2].map((both) => endsWith(results(both), ["A"]).holds)).toEqual([true, false]);
  expect(endsWith(results(9), ["A", "B"])).toEqual({
    holds: true,
    measured: "A and B in 9 of 10 runs",
  });
});
