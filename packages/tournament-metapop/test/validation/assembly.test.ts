import { expect, test } from "vitest";
import { simulateTournament, tournamentAssembly } from "../../src/index.js";

const rates = { colonization: 0.8, mortality: 0.1 };
const endsOf = ({ communities }) =>
  communities.filter(({ endState }) => endState).map(({ members }) => members.join(" "));

test("against a lone resident, an invader of equal rates grows at (2H − 1)·(c − e)", () => {
  const found = tournamentAssembly({
    ...rates,
    tournament: [
      [0.5, 0.8],
      [0.2, 0.5],
    ],
  });
  const expected = [
    [0.7, 0.7],
    [0, -0.42],
    [0.42, 0],
  ];
  expect(found.communities.map(({ growthRates }) => growthRates)).toEqual(
    expected.map((row) => row.map((rate) => expect.closeTo(rate, 12))),
  );
  expect([found.verdict, endsOf(found)]).toEqual(["exclusion", ["s1"]]);
});

test.each([
  ["pairwise", "neutral cycle"],
  ["higher-order", "permanent"],
])("rock, paper and scissors in %s contests: %s", (interactions, verdict) => {
  const tournament = [
    [0.5, 1, 0],
    [0, 0.5, 1],
    [1, 0, 0.5],
  ];
  expect(tournamentAssembly({ ...rates, interactions, tournament }).verdict).toBe(verdict);
});

// With equal rates, those that last are the ones that the game's optimal strategy plays (Allesina and Levine 2011).
test.each(["pairwise", "higher-order"])(
  "a species that takes turns in a cycle, and is no part of the optimal strategy, is excluded in %s contests",
  (interactions) => {
    const tournament = [
      [0.5, 1, 1, 0],
      [0, 0.5, 1, 1],
      [0, 0, 0.5, 1],
      [1, 0, 0, 0.5],
    ];
    const options = { ...rates, interactions, tournament };
    const found = tournamentAssembly(options);
    expect([found.verdict, endsOf(found)]).toEqual(["exclusion", ["s1 s2 s4"]]);
    expect(simulateTournament({ ...options, duration: 1000 }).persists).toEqual([
      true,
      true,
      false,
      true,
    ]);
  },
);
