import { runContext, setUpModel } from "@coexist/core";
import { describe, expect, test } from "vitest";
import { simulateTournament, tournamentInvasion, tournamentMetapop } from "../../src/index.js";
import {
  interactionKinds,
  randomCommunity,
  rockPaperScissors,
  speciesWith,
} from "../communities.js";

const hierarchy = [
  [0.5, 1],
  [0, 0.5],
];
const exactly = (...rates: number[]) =>
  rates.map((rate) => ({ growthRate: expect.closeTo(rate, 12) }));

/** Rock, paper and scissors, and a fourth species with these chances against them. */
const besideCycle = (chances: number[]) => [
  ...rockPaperScissors.map((row, i) => [...row, 1 - chances[i]]),
  [...chances, 0.5],
];

test("a lone species invades the empty landscape", () => {
  const options = { tournament: [[null]], colonization: 0.8, mortality: 0.1 };
  expect(tournamentInvasion({ ...options, habitatLoss: 0.5 })).toEqual(exactly(0.3));
  expect(tournamentInvasion({ ...options, habitatLoss: 1 })).toEqual(exactly(-0.1));
});

test("Tilman's pair has its closed form, whatever the duration or the unit of time", () => {
  for (const unit of [1e-4, 1, 100]) {
    const rates = tournamentInvasion({
      tournament: hierarchy,
      species: speciesWith({
        colonization: [0.2 * unit, 0.8 * unit],
      }),
      mortality: 0.1 * unit,
      duration: 1,
    });
    expect(rates.map(({ growthRate }) => ({ growthRate: growthRate / unit }))).toEqual(
      exactly(0.1, 0.2),
    );
  }
});

test("identical species neither gain nor lose", () => {
  const tournament = hierarchy.map((row) => row.map(() => 0.5));
  expect(tournamentInvasion({ tournament, colonization: 0.7, mortality: 0.13 })).toEqual([
    { growthRate: 0 },
    { growthRate: 0 },
  ]);
});

test("among cycling residents it is the growth at their mean occupancy, within its standard error", () => {
  const options = { tournament: besideCycle([0.9, 0.6, 0.3]), colonization: 0.8, mortality: 0.1 };
  const { growthRate, standardError } = tournamentInvasion({
    ...options,
    species: speciesWith({
      initial: [0.6, 0.1, 0.05, 0.01],
    }),
  })[3];
  expect(standardError).toBeGreaterThan(0);
  expect(standardError).toBeLessThan(1e-3);
  expect(Math.abs(growthRate - 0.8 * (0.8 + 0.2 - 0.4) * (0.875 / 3))).toBeLessThan(
    2 * standardError!,
  );
});

test("with noise it is the growth at the resident's mean occupancy, within its standard error", () => {
  const [, { growthRate, standardError }] = tournamentInvasion({
    tournament: hierarchy,
    species: speciesWith({
      colonization: [0.2, 0.8],
    }),
    mortality: 0.1,
    noise: 0.1,
  });
  expect(standardError).toBeLessThan(5e-3);
  expect(Math.abs(growthRate - 0.2)).toBeLessThan(4 * standardError!);
});

describe.each(interactionKinds)("%s", (interactions) => {
  test("the rate is that of a tiny simulated invader", () => {
    const { tournament, colonization, mortality, habitatLoss } = randomCommunity(
      4,
      6,
      interactions,
      false,
    );
    const options = {
      tournament,
      species: speciesWith({ colonization, mortality }),
      habitatLoss,
      interactions,
      initial: 0.05,
    };
    const from = (initial: number[]) => ({
      ...options,
      species: speciesWith({ colonization, mortality, initial }),
    });
    tournamentInvasion(options).forEach(({ growthRate, standardError = 0 }, invader) => {
      const settled = simulateTournament(from(new Array(6).fill(0.05).with(invader, 0)));
      const initial = settled.abundance.with(invader, 1e-150);
      const { abundance } = simulateTournament({ ...from(initial), duration: 300 });
      // Part of a cycle is left over at the end of so short a run.
      const allowed = standardError > 0 ? 2e-3 : 1e-6;
      expect(Math.abs(Math.log(abundance[invader] / 1e-150) / 300 - growthRate)).toBeLessThan(
        allowed,
      );
    });
  });
});

async function analyse(params: object) {
  const warnings: string[] = [];
  const simulation = await setUpModel(tournamentMetapop, params);
  const { invasion } = simulation.analyse!(
    runContext(1, 1, { warn: (message) => warnings.push(message) }),
    ["invasion"],
  );
  return { rates: invasion!.map(({ growthRate }) => growthRate), warnings };
}

test("residents on a heteroclinic cycle give NaN and a warning", async () => {
  const colonization = [0.6, 0.8, 1, 0.8];
  const mortality = [0.02, 0.1, 0.3, 0.1];
  // The cycle attracts if each species declines faster, on the whole, than the next one invades.
  const alone = (i: number) => 1 - mortality[i] / colonization[i];
  const growth = (i: number, j: number) =>
    colonization[i] * (1 - alone(j)) -
    mortality[i] +
    (rockPaperScissors[i][j] ? colonization[i] : -colonization[j]) * alone(j);
  expect(-growth(1, 0) * growth(2, 1) * growth(0, 2)).toBeGreaterThan(
    growth(0, 1) * growth(1, 2) * growth(2, 0),
  );
  const species = colonization.map((rate, i) => ({ colonization: rate, mortality: mortality[i] }));
  const { rates, warnings } = await analyse({ tournament: besideCycle([0.9, 0.6, 0.3]), species });
  expect(rates[3]).toBeNaN();
  expect(warnings).toEqual([expect.stringContaining("do not settle")]);
});

test("residents that are still slowly replacing each other give NaN", async () => {
  const tournament = rockPaperScissors.map((row) => row.map(() => 0.5));
  const species = [0.1, 0.100001, 0.3].map((mortality) => ({ mortality }));
  expect((await analyse({ tournament, colonization: 0.8, species })).rates).toEqual([
    expect.closeTo(1e-6, 12),
    expect.closeTo(-1e-6, 12),
    NaN,
  ]);
});

test("a species that starts at 0 is a resident like any other", async () => {
  const species = [
    { name: "A", colonization: 0.2, initial: 0 },
    { name: "B", colonization: 0.8 },
  ];
  const { rates, warnings } = await analyse({ tournament: hierarchy, mortality: 0.1, species });
  expect(rates).toEqual([expect.closeTo(0.1, 12), expect.closeTo(0.8 * 0.5 - 0.1 - 0.2 * 0.5, 9)]);
  expect(warnings).toEqual([]);
});
