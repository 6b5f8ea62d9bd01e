import { runContext, setUpModel } from "@coexist/core";
import { estimateMean } from "@coexist/core/figures";
import { expect, test } from "vitest";
import * as z from "zod";
import { randomTournament, simulateTournament, tournamentMetapop } from "../src/index.js";
import { variedRates } from "../src/vital-rates.js";
import { rockPaperScissors } from "./communities.js";
import { runScenario } from "./scenarios.js";

const tournament = rockPaperScissors;
const random = { kind: "two-valued", spread: 0.5 } as const;

test("species start on half the habitat, shared equally", async () => {
  const { abundance } = await runScenario({
    tournament,
    habitatLoss: 0.4,
    colonization: 0,
    mortality: 0,
  });
  expect(abundance).toEqual(new Array(3).fill(expect.closeTo(0.1, 14)));
});

test("a species that starts at 0 stays at 0, and the others run as if it were not there", async () => {
  const species = [
    { name: "a", initial: 0.1 },
    { name: "b", initial: 0 },
    { name: "c", initial: 0.2 },
  ];
  const all = await runScenario({ tournament, species, noise: 0.1, threshold: 0 });
  const two = await runScenario({
    tournament: [
      [0.5, 0],
      [1, 0.5],
    ],
    species: [species[0], species[2]],
    noise: 0.1,
  });
  expect(all.abundance).toEqual([two.abundance[0], 0, two.abundance[1]]);
  expect(all.persists).toEqual([true, false, true]);
});

test.each([{ initial: 0 }, { habitatLoss: 1 }, { initial: 0, noise: 0.1 }])(
  "with %j nobody lives",
  async (params) => {
    expect(await runScenario({ tournament, duration: 5000, ...params })).toMatchObject({
      abundance: [0, 0, 0],
      persists: [false, false, false],
    });
  },
);

test("species may fill the habitat at the start, but not overfill it", async () => {
  expect((await runScenario({ tournament, initial: 0.1, habitatLoss: 0.7 })).persists).toEqual([
    true,
    true,
    true,
  ]);
  await expect(runScenario({ tournament, initial: 0.2, habitatLoss: 0.5 })).rejects.toThrow(
    "initial: the 3 species start on 0.6 of the sites, but only 0.5 are habitat; lower initial or habitatLoss",
  );
  await expect(runScenario({ tournament, species: [{}, { initial: 0.9 }, {}] })).rejects.toThrow(
    /species.2.initial: .*each species that sets none/,
  );
});

test("a rate that would take too many steps is refused", async () => {
  await expect(runScenario({ tournament, colonization: 1e12 })).rejects.toThrow(
    /^colonization: .*same unit of time/,
  );
});

test("a drawn tournament needs to be told its species", async () => {
  await expect(runScenario({ tournament: random })).rejects.toThrow(/^species: is missing/);
});

test("a replicate keeps its draws when other parameters change", async () => {
  const first = await runScenario({ tournament: random, species: 5 });
  expect(first.tournament).toEqual(randomTournament(5, random, 1));
  const larger = await runScenario({
    tournament: random,
    species: 8,
    habitatLoss: 0.5,
    ...variedRates,
  });
  expect(larger.tournament.slice(0, 5).map((row) => row.slice(0, 5))).toEqual(first.tournament);

  // Without colonization, each species' decline shows the mortality that it drew.
  const decline = async (species: number) =>
    Array.from(
      (
        await runScenario({
          tournament: random,
          species,
          ...variedRates,
          colonization: 0,
          initial: 0.1,
        })
      ).abundance,
    );
  const five = await decline(5);
  expect(new Set(five).size).toBe(5);
  expect((await decline(8)).slice(0, 5)).toEqual(five);
});

test("fifty species keep as many as an independent implementation in C found", async () => {
  const simulation = await setUpModel(tournamentMetapop, {
    species: 50,
    tournament: random,
    ...variedRates,
  });
  const runs = Array.from({ length: 30 }, (_, k) => simulation.run(runContext(1, k + 1)));
  const { value, standardError } = estimateMean(
    runs.map(({ persists }) => persists.filter(Boolean).length),
  );
  // Its 300 runs gave 19.88 ± 0.21.
  expect(Math.abs(value - 19.88)).toBeLessThan(3 * Math.hypot(standardError, 0.21));
});

test("observations that divide the duration only up to rounding do not repeat the end", () => {
  const times: number[] = [];
  simulateTournament({
    tournament,
    colonization: 0.8,
    mortality: 0.1,
    duration: 0.9,
    observer: { every: 0.3, observe: (time) => times.push(time) },
  });
  expect(times).toEqual([0, 0.3, 0.6, 0.9]);
});

test("the plain function checks its input", () => {
  const options = { tournament, colonization: 0.8, mortality: 0.1 };
  expect(() => simulateTournament({ ...options, species: 2 })).toThrow(
    /tournament: has 3 rows for 2 species/,
  );
  expect(() => simulateTournament({ ...options, tournament: undefined as never })).toThrow(
    /tournament: is missing/,
  );
  expect(() => simulateTournament({ ...options, initial: 0.5 })).toThrow(/^initial/);
  expect(() => simulateTournament({ ...options, observer: { every: 0, observe() {} } })).toThrow(
    /observer.every/,
  );
});

test("the parameters have a JSON Schema", () => {
  expect(z.toJSONSchema(tournamentMetapop.parameters, { io: "input" }).required).toEqual([
    "tournament",
  ]);
});
