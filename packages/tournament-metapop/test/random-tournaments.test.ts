import fc from "fast-check";
import { expect, test } from "vitest";
import { randomTournament, relativeIntransitivity, strengthVariation } from "../src/index.js";
import { rockPaperScissors, sum } from "./communities.js";

const reversed = (count: number, reversal: number, seed = 1) =>
  randomTournament(count, { kind: "perturbed-hierarchy", reversal }, seed);
const within = (count: number, low: number, high: number, seed = 1) =>
  randomTournament(count, { kind: "perturbed-hierarchy", intransitivity: [low, high] }, seed);

function countTriads(H: number[][]) {
  const cycles = H.flatMap((_, i) =>
    H.flatMap((_, j) => H.map((_, k) => Number(H[i][j] + H[j][k] + H[k][i] === 3))),
  );
  return sum(cycles) / 3;
}

const mostTriads = (n: number) => (n * (n * n - (n % 2 ? 1 : 4))) / 24;

test("intransitivity is 0 for a hierarchy, 1 for a cycle or equals, and undefined below three species", () => {
  expect([reversed(6, 0), reversed(7, 1)].map(relativeIntransitivity)).toEqual([0, 0]);
  expect(
    [rockPaperScissors, randomTournament(4, { kind: "uniform", spread: 0 }, 1)].map(
      relativeIntransitivity,
    ),
  ).toEqual([1, 1]);
  expect([reversed(1, 0), reversed(2, 0)].map(relativeIntransitivity)).toEqual([NaN, NaN]);
});

test("with certain outcomes, intransitivity is the share of the possible cyclic triads", () => {
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 14 }), fc.nat(), (count, seed) => {
      const tournament = reversed(count, 0.3, seed);
      expect(relativeIntransitivity(tournament)).toBeCloseTo(
        countTriads(tournament) / mostTriads(count),
        12,
      );
    }),
    { seed: 1 },
  );
});

test("variation in strength has the closed form of each kind", () => {
  const offDiagonal = Math.sqrt(1 - 1 / 200);
  expect(
    strengthVariation(randomTournament(200, { kind: "two-valued", spread: 0.2 }, 1)),
  ).toBeCloseTo(0.4 * offDiagonal, 12);
  const uniform = strengthVariation(randomTournament(200, { kind: "uniform", spread: 0.2 }, 1));
  // The root mean square of 19,900 uniform draws has a relative standard error of √(0.2 / 19,900).
  expect(Math.abs(uniform / ((0.4 * offDiagonal) / Math.sqrt(3)) - 1)).toBeLessThan(
    4 * Math.sqrt(0.2 / 19_900),
  );
});

test("a seed keeps its winners at any spread", () => {
  const winners = (spread: number) =>
    randomTournament(9, { kind: "two-valued", spread }, 4).map((row) =>
      row.map((chance) => chance > 0.5),
    );
  expect(winners(0.01)).toEqual(winners(0.5));
});

test("the first species heads the hierarchy, and pairs are reversed with the given chance", () => {
  expect(reversed(3, 0)[0]).toEqual([0.5, 1, 1]);
  const upsets = sum(reversed(200, 0.15).flatMap((row, i) => row.slice(0, i)));
  expect(Math.abs(upsets / 19_900 - 0.15)).toBeLessThan(4 * Math.sqrt((0.15 * 0.85) / 19_900));
});

test("every intransitivity that exists is met exactly", () => {
  for (let count = 3; count <= 11; count++) {
    for (let triads = 0; triads <= mostTriads(count); triads++) {
      const value = triads / mostTriads(count);
      expect(countTriads(within(count, value, value, triads))).toBe(triads);
    }
  }
});

test("a range of intransitivity is met by a tournament of certain outcomes", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 10, max: 80 }),
      fc.integer({ min: 0, max: 95 }),
      fc.nat(),
      (count, percent, seed) => {
        const tournament = within(count, percent / 100, (percent + 5) / 100, seed);
        expect(Math.abs(100 * relativeIntransitivity(tournament) - percent - 2.5)).toBeLessThan(
          2.5 + 1e-9,
        );
        expect(tournament.flat().filter((chance) => chance === 1)).toHaveLength(
          (count * (count - 1)) / 2,
        );
      },
    ),
    { seed: 2, numRuns: 50 },
  );
});

test("a range that no tournament has is refused with the nearest values", () => {
  expect(() => within(5, 0.9, 0.95)).toThrow(
    /no tournament of 5 species has; widen it to include 0.8 or 1$/,
  );
  expect(() => within(2, 0, 1)).toThrow(/at least 3/);
  expect(() => within(9, 0.6, 0.5)).toThrow(/lower value first/);
  for (const keys of [{}, { reversal: 0, intransitivity: [0, 1] as [number, number] }]) {
    expect(() => randomTournament(5, { kind: "perturbed-hierarchy", ...keys }, 1)).toThrow(
      /either reversal or intransitivity/,
    );
  }
});
