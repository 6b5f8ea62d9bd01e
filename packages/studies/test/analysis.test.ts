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
  [[1, 1, 1], [true, true, true], "increases when rare"],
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
  expect(
    invasionVerdict([{ growthRate: -1 }, { growthRate: -1 }], [true, true], { cooperative: true }),
  ).toBe("declines when rare");
});

test("the answer names a disagreement with the last step, and the limit of invasion for many species", async () => {
  const answer = async (species) =>
    answerInWords(
      { model: toy },
      (await runToy({ params: { species }, analyses: ["invasion"] })).overview,
    ).join(" ");
  const pair = await answer([{ name: "A", level: 2 }, { name: "B" }]);
  expect(pair).toMatch(
    /Both species persist.*2 for A and 1 for B.*slow exclusion.*Present at the end, but unable to invade: B\./,
  );
  expect(pair).not.toMatch(/not proof/);
  expect(await answer([2, 3, 4].map((level) => ({ level })))).toMatch(
    /evidence of coexistence, not proof/,
  );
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

/** The threshold of a species whose growth rate is `curve` of the toy's `bar`. */
const searchCurve = (curve, between) =>
  findThreshold(
    { model: "toy", seed: 1, params: { species: [{ name: "A" }] } },
    {
      ...toy,
      setUp: async (params, context) => ({
        ...(await toy.setUp(params, context)),
        analyse: () => ({ invasion: [{ growthRate: curve(params.bar) }] }),
      }),
    },
    { vary: "bar", between, species: "A" },
  );

test.each([
  ["a narrow hump", (x) => 1e-6 - (x - 0.41) ** 2, [0, 1], [0.409, 0.411]],
  ["a narrow dip", (x) => (x - 0.41) ** 2 - 1e-6, [0, 1], [0.409, 0.411]],
  ["a rise that collapses", (x) => (x < 0.21 ? x - 0.2 : -0.3), [0, 1], [0.2, 0.21]],
  ["a hump beside an end", (x) => 1e-4 - (x - 0.985) ** 2, [0, 1], [0.975, 0.995]],
  [
    "a hump among small values",
    (x) => Math.max(-1, 1 - Math.log10(x / 1e-4) ** 2),
    [1e-7, 1],
    [1e-5, 1e-3],
  ],
  ["a crossing just before the rate is unknown", (x) => (x < 0.3 ? x - 0.29 : NaN), [0, 1], [0.29]],
])("finds %s", async (_, curve, between, crossings) => {
  const { value, others } = await searchCurve(curve, between);
  expect([value, ...others]).toEqual(crossings.map((crossing) => expect.closeTo(crossing, 6)));
});

test("a hump that stays below zero is searched closely, and gives no crossing", async () => {
  const { value, searched } = await searchCurve((x) => -1e-6 - (x - 0.41) ** 2, [0, 1]);
  expect(value).toBeNull();
  expect(Math.min(...searched.map((x) => Math.abs(x - 0.41)))).toBeLessThan(1e-3);
  expect(searched.length).toBeLessThan(60);
});
