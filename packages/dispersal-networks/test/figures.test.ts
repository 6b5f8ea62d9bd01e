import { setUpModel } from "@coexist/core";
import { normalMeasure } from "@coexist/core/internal";
import { expect, test } from "vitest";
import { figures } from "../src/figures/index.js";
import { endsWith, risesWithHeterogeneity } from "../src/figures/zhang2021/measures.js";
import { dispersalNetworks } from "../src/index.js";

test.each(figures)("the scenarios of $id set up without a warning", async ({ scenarios }) => {
  const warnings: string[] = [];
  for (const { params } of [scenarios("quick"), scenarios("published")].flatMap(Object.values)) {
    await setUpModel(dispersalNetworks, params, { warn: (message) => warnings.push(message) });
  }
  expect(warnings).toEqual([]);
});

test("a tie between two kinds is no rise with heterogeneity", () => {
  const judge = (values: number[]) =>
    risesWithHeterogeneity(() => normalMeasure({ value: values.shift()!, standardError: 0.1 }));
  expect([judge([1, 2, 3, 4]), judge([1, 2, 2.1, 4]), judge([1, 3, 2, 4])]).toMatchObject([
    { holds: true },
    { unclear: true },
    { holds: false, unclear: false },
  ]);
});

test("an ending must be shown to hold in nine runs of ten", () => {
  const results = (both: number, length: number) =>
    Array.from({ length }, (_, run) => [
      { run, species: "A", persists: true },
      { run, species: "B", persists: run < both },
    ]).flat();
  expect(endsWith(results(0, 50), ["A"])).toMatchObject({
    holds: true,
    measured: "only A in 50 of 50",
  });
  expect(endsWith(results(0, 10), ["A"]).unclear).toBe(true);
  expect(endsWith(results(25, 50), ["A", "B"])).toMatchObject({ holds: false, unclear: false });
});
