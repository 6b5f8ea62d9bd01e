import { describe, expect, test } from "vitest";
import { randomTournament, simulateTournament, type TournamentOptions } from "../../src/index.js";
import {
  interactionKinds,
  largestGap,
  rockPaperScissors,
  speciesWith,
  sum,
} from "../communities.js";

function seriesOf(options: TournamentOptions, every: number) {
  const series: { time: number; p: number[] }[] = [];
  const result = simulateTournament({
    ...options,
    observer: { every, observe: (time, p) => series.push({ time, p: Array.from(p) }) },
  });
  return { ...result, series };
}

const equalRates = { colonization: 0.8, mortality: 0.1 };
const cycle = { tournament: rockPaperScissors, ...equalRates };

describe.each(interactionKinds)("%s", (interactions) => {
  test.each([1, 2, 23])(
    "with equal rates, the total of %i species is Levins's logistic",
    (count) => {
      const tournament = randomTournament(count, { kind: "uniform", spread: 0.5 }, 1);
      const options = {
        tournament,
        ...equalRates,
        interactions,
        habitatLoss: 0.25,
        initial: 0.01 / count,
        duration: 400,
      };
      for (const { time, p } of seriesOf(options, 0.9).series) {
        expect(sum(p)).toBeCloseTo(0.625 / (1 + (0.625 / 0.01 - 1) * Math.exp(-0.5 * time)), 4);
      }
    },
  );

  test("five species match SciPy's DOP853 at a tolerance of 1e-12", () => {
    const expected = {
      pairwise: [
        0.13553196158669847, 0.3344506919849855, 0.28291926058834443, 0.0006198585063573477,
        0.0010825692896703465,
      ],
      "higher-order": [
        0.38185704677002624, 0.27189581892306364, 0.0703905453597619, 0.006001026888279592,
        0.0010858112163263057,
      ],
    }[interactions];
    const { abundance } = simulateTournament({
      tournament: [
        [0.5, 0.48, 0.86, 0.43, 0.69],
        [0.52, 0.5, 0.16, 0.71, 0.67],
        [0.14, 0.84, 0.5, 0.53, 0.28],
        [0.57, 0.29, 0.47, 0.5, 0.23],
        [0.31, 0.33, 0.72, 0.77, 0.5],
      ],
      species: speciesWith({
        colonization: [0.78, 0.84, 0.71, 0.77, 0.78],
        mortality: [0.16, 0.11, 0.1, 0.03, 0.03],
        initial: [0.049, 0.016, 0.017, 0.033, 0.034],
      }),
      habitatLoss: 0.1,
      duration: 100,
      interactions,
    });
    expect(largestGap(abundance.map(Math.log), expected.map(Math.log))).toBeLessThan(1e-5);
  });

  test("beyond the extinction threshold every species declines at c·(1 − U) − e", () => {
    const options = { ...cycle, interactions, habitatLoss: 0.9, initial: 1e-15, duration: 10_000 };
    const { abundance, persists } = simulateTournament(options);
    expect(Math.log(abundance[0] / 1e-15)).toBeCloseTo(-0.02 * 10_000, 6);
    expect(persists).toEqual([false, false, false]);
  });
});

test("two species reach Tilman's equilibrium, and habitat loss takes the better competitor first", () => {
  const options = {
    tournament: [
      [0.5, 1],
      [0, 0.5],
    ],
    species: speciesWith({
      colonization: [0.2, 0.8],
    }),
    mortality: 0.1,
  };
  expect(largestGap(simulateTournament(options).abundance, [0.5, 0.25])).toBeLessThan(1e-12);
  expect(
    largestGap(simulateTournament({ ...options, habitatLoss: 0.6 }).abundance, [0, 0.275]),
  ).toBeLessThan(1e-12);
});

describe("rock-paper-scissors", () => {
  const initial = [0.5, 0.25, 0.125];
  const driftAt = (tolerance: number) => {
    const { series } = seriesOf({ ...cycle, species: speciesWith({ initial }), tolerance }, 97);
    expect(series.at(-1)!.time).toBe(20_000);
    return Math.max(
      ...series.map(({ p }) => Math.abs(Math.log((p[0] * p[1] * p[2]) / (0.5 * 0.25 * 0.125)))),
    );
  };

  test("keeps the product of its occupancies to t = 20,000 when pairwise", () => {
    // Some 20,000 steps may each err by the tolerance.
    expect(driftAt(1e-6)).toBeLessThan(20_000 * 1e-6);
    expect(driftAt(1e-9)).toBeLessThan(20_000 * 1e-9);
  });

  test("settles in equal shares when higher-order", () => {
    const { abundance, lowest } = simulateTournament({
      ...cycle,
      species: speciesWith({ initial }),
      interactions: "higher-order",
    });
    expect(largestGap([...abundance, ...lowest], new Array(6).fill(0.875 / 3))).toBeLessThan(1e-9);
  });

  test("persistence goes by the trough of a cycle, wherever the steps fall", () => {
    // The product is kept, and a trough comes when the two other species are equal.
    const start = [0.001, 0.437, 0.437];
    const { lowest } = simulateTournament({
      ...cycle,
      species: speciesWith({ initial: start }),
      duration: 200,
    });
    expect(largestGap(lowest.map(Math.log), new Array(3).fill(Math.log(0.001)))).toBeLessThan(1e-4);
    const persistsAt = (threshold: number) =>
      simulateTournament({
        ...cycle,
        species: speciesWith({ initial: start }),
        duration: 200,
        threshold,
      }).persists;
    expect(persistsAt(0.000999)).toEqual([true, true, true]);
    expect(persistsAt(0.001001)).toEqual([false, false, false]);
  });
});

test("a species that falls below 1e-12 can come back", () => {
  // With enough weaklings beside the cycle that its rare members stop acting, and must start again.
  const tournament = Array.from({ length: 12 }, (_, i) =>
    Array.from(
      { length: 12 },
      (_, j) => rockPaperScissors[i]?.[j] ?? (i === j ? 0.5 : Number(i < j)),
    ),
  );
  const initial = [0.875, 1e-30, 1e-30, ...new Array(9).fill(1e-25)];
  const { series, persists } = seriesOf(
    { tournament, ...equalRates, species: speciesWith({ initial }), duration: 3000 },
    1,
  );
  const first = series.map(({ p }) => p[0]);
  const fall = first.findIndex((p) => p < 1e-40);
  expect(fall).toBeGreaterThan(0);
  expect(Math.max(...first.slice(fall))).toBeGreaterThan(0.87);
  expect(persists[0]).toBe(false);
});

describe("noise", () => {
  const inert = {
    tournament: randomTournament(40, { kind: "uniform", spread: 0 }, 1),
    colonization: 0,
    mortality: 0,
  };

  test("adds a uniform draw from −Ω to Ω to each species' growth, held for one unit of time", () => {
    const { series } = seriesOf({ ...inert, initial: 1e-3, noise: 0.1, duration: 100 }, 0.5);
    const change = (from: number, to: number) =>
      series[to].p.map((p, i) => Math.log(p / series[from].p[i]));
    const draws = Array.from({ length: 100 }, (_, unit) => {
      expect(
        largestGap(change(2 * unit, 2 * unit + 1), change(2 * unit + 1, 2 * unit + 2)),
      ).toBeLessThan(1e-12);
      return change(2 * unit, 2 * unit + 2);
    }).flat();
    expect(new Set(draws).size).toBe(4000);
    expect(Math.max(...draws.map(Math.abs))).toBeLessThan(0.1);
    // Four standard errors of the mean and of the mean square.
    expect(Math.abs(sum(draws) / 4000)).toBeLessThan(4 * Math.sqrt(0.01 / 3 / 4000));
    expect(Math.abs(sum(draws.map((x) => x * x)) / 4000 - 0.01 / 3)).toBeLessThan(
      4 * 0.01 * Math.sqrt(4 / 45 / 4000),
    );
  });

  test("that nothing holds in check ends in an error, not in Infinity", () => {
    expect(() => simulateTournament({ ...inert, noise: 1, duration: 1e7 })).toThrow(
      /use less noise/,
    );
  });
});
