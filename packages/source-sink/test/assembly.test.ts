import { randomStream } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { simulateSourceSink, sourceSinkAssembly } from "../src/index.js";

const STARTS = 6;
/** Slower invasions and exclusions than this would not finish within the simulation. */
const SLOWEST = 0.01;

test("long simulations end in the end states, and keep every species of a permanent community", () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      fc.integer({ min: 3, max: 6 }),
      fc.constantFrom(0.6, 1.2, 2),
      fc.integer(),
      (count, strongest, seed) => {
        const random = randomStream(seed);
        const names = Array.from({ length: count }, (_, k) => `s${k}`);
        const competition = names.map((_, i) =>
          names.map((_, j) => (i === j ? 1 : strongest * random.uniform())),
        );
        const optionsFrom = (start) => ({
          patches: 1,
          competition,
          duration: 5000,
          species: names.map((name) => ({ name, initial: start() })),
        });
        const { verdict, communities } = sourceSinkAssembly(optionsFrom(() => 0.1));
        fc.pre(
          communities.every(({ growthRates }) =>
            growthRates.every((rate) => rate === 0 || Math.abs(rate) > SLOWEST),
          ),
        );
        fc.pre(["permanent", "exclusion", "alternative states"].includes(verdict));
        seen.add(verdict);
        const ends =
          verdict === "permanent"
            ? [names]
            : communities.filter(({ endState }) => endState).map(({ members }) => members);
        for (let start = 0; start < STARTS; start++) {
          const { abundance } = simulateSourceSink(
            optionsFrom(() => 10 ** (-3 * random.uniform())),
          );
          expect(ends).toContainEqual(names.filter((_, s) => abundance[s] > 1e-8));
        }
      },
    ),
    { seed: 1, numRuns: 60 },
  );
  expect(seen.size).toBe(3);
});

test("two alike patches, which have to be settled, give the end states of one", () => {
  const competition = [
    [1, 2, 0.1],
    [2, 1, 0.1],
    [0.1, 0.1, 1],
  ];
  const [solved, settled] = [1, 2].map((patches) =>
    sourceSinkAssembly({
      patches,
      competition,
      species: ["A", "B", "C"].map((name) => ({ name })),
    }),
  );
  expect([solved.exact, settled.exact]).toEqual([true, false]);
  for (const { verdict, communities } of [solved, settled]) {
    expect(verdict).toBe("alternative states");
    expect(
      communities.filter(({ endState }) => endState).map(({ members }) => members.join("")),
    ).toEqual(["AC", "BC"]);
  }
});

test("a newcomer that takes one patch and never the other makes a second end state", () => {
  // A beats B in patch 1; in patch 2, whoever is there first stays.
  const optionsFrom = (a, b) => ({
    patches: 2,
    dispersal: 0.01,
    competition: [0.5, 2].map((onA) => [
      [1, onA],
      [2, 1],
    ]),
    species: [
      { name: "A", initial: a },
      { name: "B", initial: b },
    ],
  });
  expect(simulateSourceSink(optionsFrom(0.1, 0.1)).persists).toEqual([true, false]);
  expect(simulateSourceSink(optionsFrom(1e-4, 1)).persists).toEqual([true, true]);
  const { verdict, communities } = sourceSinkAssembly(optionsFrom(0.1, 0.1));
  expect(verdict).toBe("alternative states");
  expect(
    communities.filter(({ endState }) => endState).map(({ members }) => members.join("")),
  ).toEqual(["A", "AB"]);
});
