import { runContext, setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import { simulateTournament, tournamentInvasion, tournamentMetapop } from "../../src/index.js";

const rates = { colonization: 0.8, mortality: 0.1 };
const cycle = [
  [0.5, 0, 1],
  [1, 0.5, 0],
  [0, 1, 0.5],
];
const communitiesOf = async (params: object) =>
  (await setUpModel(tournamentMetapop, { ...rates, ...params })).communities!(runContext(1));

test("with equal rates a cycle of three is a neutral centre, and no pair has an equilibrium", async () => {
  const { equilibrium } = await communitiesOf({ tournament: cycle });
  expect(equilibrium!([0, 1, 2])!.stability!()).toBe("neutral");
  expect(equilibrium!([0, 1])).toBeUndefined();
  // The resident holds 1 − e/c of the sites, and is beaten or wins at the rate c.
  const found = [1, 2].map((s) => equilibrium!([0])!.growthWhenRare(s).growthRate);
  expect(found).toEqual([expect.closeTo(0.7, 12), expect.closeTo(-0.7, 12)]);
});

test("species that always tie have a continuum of equilibria", async () => {
  const { equilibrium } = await communitiesOf({
    tournament: [
      [0.5, 0.5],
      [0.5, 0.5],
    ],
  });
  expect(equilibrium!([0, 1])!.degenerate).toBe(true);
  expect(equilibrium!([0])!.growthWhenRare(1).growthRate).toBe(0);
});

test("with varied rates, settling and solving agree", async () => {
  const communities = await communitiesOf({
    species: 5,
    tournament: { kind: "uniform", spread: 0.5 },
    colonization: { distribution: "uniform", min: 0.6, max: 1 },
    mortality: { distribution: "uniform", min: 0, max: 0.2 },
    habitatLoss: 0.2,
  });
  for (const set of [[], [0], [2], [0, 1], [1, 2], [2, 3], [0, 3]]) {
    const settled = communities.settle(set);
    const { growthRate } = communities.equilibrium!(settled.members)!.growthWhenRare(4);
    expect(settled.growthWhenRare(4).growthRate).toBeCloseTo(growthRate, 7);
  }
});

test("higher-order contests settle any set, and have no linear equilibria", async () => {
  const communities = await communitiesOf({ tournament: cycle, interactions: "higher-order" });
  expect(communities.equilibrium).toBeUndefined();
  const members = [[], [2], [0, 1], [0, 1, 2]].map((set) => communities.settle(set).members);
  expect(members).toEqual([[], [2], [1], [0, 1, 2]]);
});

// Growth is 0.03 − p − 2q and 0.05 − 2p − 3q: each species holds out alone, and they start balanced.
const rivals = [
  { colonization: 1, mortality: 0.97, initial: 0.01 },
  { colonization: 3, mortality: 2.95, initial: 0.01 },
];
const even = (count: number) => Array.from({ length: count }, () => Array(count).fill(0.5));

test("a run warns if it ends on a saddle, and not on a neutral centre or off the balance", () => {
  const warnings = [
    { tournament: even(2), species: rivals },
    { tournament: even(2), species: [rivals[0], { ...rivals[1], initial: 0.02 }] },
    { tournament: cycle, ...rates },
  ].map((options) => {
    const heard: string[] = [];
    simulateTournament({ ...options, duration: 500, warn: (message) => heard.push(message) });
    return heard;
  });
  expect(warnings).toEqual([[expect.stringContaining("unstable equilibrium")], [], []]);
});

test("an invader meets the residents after they have left a saddle", () => {
  const species = [...rivals, { colonization: 1, mortality: 0.5 }];
  const { growthRate } = tournamentInvasion({ tournament: even(3), species })[2];
  expect([0.5 - 0.03, 0.5 - (2 * 0.05) / 3]).toContainEqual(expect.closeTo(growthRate, 5));
});
