import { randomStream } from "@coexist/core";
import { expect, test } from "vitest";
import { outcomesOf } from "../../src/outcomes/pair-outcomes.js";
import { normal } from "../plants.js";

const standard = { logMean: 0, logSd: 1 };
const priors = {
  fecundity: standard,
  competition: standard,
  exponent: standard,
  dispersion: standard,
};

/** Two species. A number stands for the same value in every draw. */
function pair(curve, fecundities, competition, own = [{}, {}], count = 8) {
  const draws = (value) =>
    typeof value === "number" ? new Float64Array(count).fill(value) : value;
  const members = ["A", "B"].map((name, i) => ({
    name,
    germination: 1,
    seedSurvival: 0,
    ...own[i],
    exponent: own[i].exponent && draws(own[i].exponent),
    fecundity: draws(fecundities[i]),
    fitted: draws(fecundities[i]),
    effects: competition[i].map((value) =>
      value === null ? undefined : { draws: draws(value), densest: 10 },
    ),
  }));
  return outcomesOf({ group: "all", curve, members, priors, facilitation: false }).pairs[0];
}

test.each([
  [
    "coexistence",
    [5, 5],
    [
      [0.2, 0.1],
      [0.1, 0.2],
    ],
  ],
  [
    "priority_effect",
    [5, 5],
    [
      [0.1, 0.2],
      [0.2, 0.1],
    ],
  ],
  [
    "species_wins",
    [10, 5],
    [
      [0.2, 0.1],
      [0.1, 0.2],
    ],
  ],
  [
    "competitor_wins",
    [0.9, 1.1],
    [
      [0.2, 0.001],
      [9, 0.2],
    ],
  ],
  [
    "neither",
    [0.9, 0.8],
    [
      [0.2, 0.1],
      [0.1, 0.2],
    ],
  ],
])("%s", (outcome, fecundities, competition) => {
  expect(pair("beverton-holt", fecundities, competition).probabilities[outcome]).toBe(1);
});

test("a pair that lacks any of its four coefficients has no outcome", () => {
  for (const missing of [0, 1, 2, 3]) {
    const cell = (k) => (k === missing ? null : 0.1);
    expect(
      pair(
        "beverton-holt",
        [5, 5],
        [
          [cell(0), cell(1)],
          [cell(2), cell(3)],
        ],
      ),
    ).toBeUndefined();
  }
});

test("extrapolation is the densest equilibrium over the densest plot", () => {
  expect(
    pair(
      "beverton-holt",
      [5, 9],
      [
        [0.2, 0.01],
        [0.01, 0.1],
      ],
    ).extrapolation,
  ).toBeCloseTo(8);
});

// B lives off its seed bank while A is dense, so it invades where the equilibrium says it cannot.
test.each([
  ["ricker", 12, undefined],
  ["ricker", 60, undefined],
  ["hassell", 200, 8],
])(
  "a %s resident with %d seeds is invaded as on its simulated cycle",
  (curve, fecundity, exponent) => {
    const share = (crowding) => (exponent ? (1 + crowding) ** -exponent : Math.exp(-crowding));
    const years: number[] = [];
    for (let year = 0, n = 1; year < 20_500; year++) years.push((n *= fecundity * share(0.1 * n)));
    const growth = (effect) =>
      years.slice(500).reduce((sum, n) => sum + Math.log(0.72 + 0.2 * 8 * share(effect * n)), 0);
    let [low, high] = [0.001, 1e6];
    while (high / low > 1.01) {
      const middle = Math.sqrt(low * high);
      [low, high] = growth(middle) > 0 ? [middle, high] : [low, middle];
    }
    const own = [{ exponent }, { exponent, germination: 0.2, seedSurvival: 0.9 }];
    const coexists = (effect) =>
      pair(
        curve,
        [fecundity, 8],
        [
          [0.1, 1e-6],
          [effect, 0.1],
        ],
        own,
      ).probabilities.coexistence;
    expect([coexists(0.9 * low), coexists(1.1 * high)]).toEqual([1, 0]);
    const tolerance = (eta) => (exponent ? eta ** (1 / exponent) - 1 : Math.log(eta));
    expect((0.1 * tolerance(1.6 / 0.28)) / tolerance(fecundity)).toBeLessThan(0.9 * low);
  },
);

test("where the draws are the prior's, they move with it as a normal distribution does", () => {
  const random = randomStream(1);
  const drawn = (spread) => new Float64Array(4000).map(() => Math.exp(spread * normal(random)));
  // B invades when log α_AA − log α_BA > 0. Half a deviation on each moves that by 1/√2 of its own.
  const wide = pair(
    "beverton-holt",
    [5, 5],
    [
      [drawn(1), 1e-6],
      [drawn(1), 1],
    ],
    undefined,
    4000,
  );
  expect(wide.priorEffect).toBeCloseTo(0.7602 - 0.5, 1.3);
  expect(wide.error).toBeCloseTo(0.5 / Math.sqrt(4000), 2.7);
  const narrow = pair(
    "beverton-holt",
    [5, 5],
    [
      [drawn(0.05), 1e-6],
      [drawn(0.05), 1],
    ],
    undefined,
    4000,
  );
  expect(narrow.priorEffect).toBeLessThan(0.02);
});
