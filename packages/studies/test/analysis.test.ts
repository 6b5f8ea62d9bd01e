import { expect, test } from "vitest";
import { invasionVerdict } from "@coexist/core/internal";
import { answerInWords, findThreshold } from "../src/index.js";
import { runToy, toy, two } from "./toy-model.js";

test.each([
  [[1, 1], [true, true], "stable coexistence"],
  [[1, -1], [true, false], "exclusion"],
  [[1, -1], [true, true], "slow exclusion"],
  [[-1, -1], [true, false], "priority effect"],
  [[-1, -1], [false, false], "extinction"],
  [[1e-13, -1e-13], [true, true], "too close to call"],
  [[1, NaN], [true, true], "unsettled"],
  [[1], [true], "increases when rare"],
])("rates %j with presence %j mean %s", (rates, persists, verdict) => {
  expect(
    invasionVerdict(
      rates.map((growthRate) => ({ growthRate })),
      persists,
    ),
  ).toBe(verdict);
});

test("an estimate within two standard errors of zero decides nothing", () => {
  expect(
    invasionVerdict([{ growthRate: 1 }, { growthRate: 0.1, standardError: 0.06 }], [true, true]),
  ).toBe("too close to call");
});

test("partners are not said to coexist or to exclude each other", () => {
  expect(invasionVerdict([{ growthRate: -1 }, { growthRate: -1 }], [true, true], true)).toBe(
    "declines when rare",
  );
});

test("the answer names a disagreement with the last step, and the limit of invasion for many species", async () => {
  const answer = async (species) =>
    answerInWords(
      { model: toy },
      (await runToy({ params: { species }, analyses: ["invasion"] })).overview,
    ).join(" ");
  const pair = await answer([{ name: "A", level: 2 }, { name: "B" }]);
  expect(pair).toMatch(
    /A \(2\) and B \(1\) persist.*slow exclusion.*present at the end but unable to invade: B\./,
  );
  expect(pair).not.toMatch(/not proof/);
  expect(await answer(3)).toMatch(/evidence of coexistence, not proof/);
});

const search = (vary, between, species = "B") =>
  findThreshold({ model: "toy", seed: 1, params: { species: two } }, toy, {
    vary,
    between,
    species,
  });

test("the threshold is the root of the growth rate", async () => {
  expect(await search("species.B.level", [0, 5])).toMatchObject({
    value: expect.closeTo(Math.SQRT2, 8),
    invades: "above",
    others: [],
  });
  expect(await search("bar", [-3, 5])).toMatchObject({
    value: expect.closeTo(1, 8),
    invades: "below",
  });
});

test("an interval without a crossing gives no value, and the rates at its ends", async () => {
  expect(await search("level", [2, 3])).toMatchObject({ value: null, growthRates: [2, 7] });
});

test("an unknown species is refused", async () => {
  await expect(search("bar", [0, 2], "b")).rejects.toThrow(/did you mean "B"/);
});
