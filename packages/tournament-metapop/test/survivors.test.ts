import { runContext, setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import { simulateTournament, tournamentMetapop } from "../src/index.js";

const rates = { colonization: 0.8, mortality: 0.1 };
const cycle = [
  [0.5, 1, 0],
  [0, 0.5, 1],
  [1, 0, 0.5],
];
const starting = (...shares: number[]) => shares.map((initial) => ({ initial }));

async function columnsOf(params: object) {
  const simulation = await setUpModel(tournamentMetapop, { ...rates, duration: 2000, ...params });
  return simulation.run(runContext(1, 1)).runColumns!;
}

test("a small neutral cycle fluctuates as a sine wave, and higher-order contests damp it", async () => {
  // From (1 + ε, 1 − ε, 1) times the equilibrium, each amplitude is 2ε/√3.
  const [rest, epsilon] = [0.875 / 3, 0.01];
  const params = {
    tournament: cycle,
    species: starting(rest * (1 + epsilon), rest * (1 - epsilon), rest),
  };
  const { fluctuation } = await columnsOf(params);
  expect(fluctuation / (epsilon * Math.sqrt(2 / 3))).toBeCloseTo(1, 1);
  expect((await columnsOf({ ...params, interactions: "higher-order" })).fluctuation).toBeLessThan(
    1e-5,
  );
});

test("the survivors' intransitivity leaves out a species that is lost", async () => {
  const tournament = [...cycle.map((row) => [...row, 1]), [0, 0, 0, 0.5]];
  expect(await columnsOf({ tournament })).toMatchObject({
    intransitivity: 0.5,
    survivor_intransitivity: 1,
  });
  const hierarchy = { species: 3, tournament: { kind: "perturbed-hierarchy", reversal: 0 } };
  expect((await columnsOf(hierarchy)).survivor_intransitivity).toBeNaN();
  expect((await columnsOf({ tournament, mortality: 1 })).fluctuation).toBeNaN();
});

test("removing one species of a deep cycle leaves the winner of the other two at 1 − e/c", () => {
  const options = {
    ...rates,
    tournament: cycle,
    species: starting(0.8, 0.07, 2e-5),
    duration: 400.5,
  };
  expect(simulateTournament(options).lowest.every((low) => low > 0)).toBe(true);
  expect(simulateTournament({ ...options, removeBelowThreshold: true })).toMatchObject({
    abundance: [expect.closeTo(0.875, 5), 0, 0],
    lowest: [expect.closeTo(0.875, 5), 0, 0],
    persists: [true, false, false],
  });
});

test("a removal changes neither the others' noise, their lows nor the times that are recorded", () => {
  const options = {
    colonization: 0.8,
    noise: 0.1,
    tournament: { kind: "two-valued", spread: 0 } as const,
    species: [0.1, 0.1, 0.45].map((mortality) => ({ mortality })),
    threshold: 1e-9,
    duration: 80,
    recordEvery: 2.5,
  };
  const [kept, removed] = [false, true].map((removeBelowThreshold) =>
    simulateTournament({ ...options, removeBelowThreshold }),
  );
  expect([
    kept.abundance[2] > 0,
    removed.series[16].abundance[2] > 0,
    removed.abundance[2],
  ]).toEqual([true, true, 0]);
  const near = (values: number[]) => values.map((value) => expect.closeTo(value, 5));
  expect(removed.lowest).toEqual(near(kept.lowest));
  expect(removed.series).toMatchObject(
    kept.series.map(({ time, abundance }) => ({ time, abundance: near(abundance) })),
  );
});

test("a community whose every species is removed ends empty", () => {
  const options = { ...rates, mortality: 1, tournament: cycle, duration: 300 };
  expect(simulateTournament({ ...options, removeBelowThreshold: true }).abundance).toEqual([
    0, 0, 0,
  ]);
});
