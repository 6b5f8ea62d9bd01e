import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assembly } from "../../src/analyses/assembly/analysis.js";
import { assemble } from "../../src/analyses/assembly/assemble.js";
import { runContext } from "../../src/index.js";
import { beside, bySettling, cycle, lotkaVolterra } from "./lotka-volterra.js";
import { findings, namesFor, subjectOf, twoEnds, uniform } from "./subjects.js";

test.each([
  [
    "weak rivals",
    uniform(3, 0.2),
    "permanent",
    /all 3 species coexist for good, whatever the order/,
  ],
  [
    "a hierarchy",
    [
      [1, 0.5],
      [1.5, 1],
    ],
    "exclusion",
    /any order of arrival ends with A alone, which B cannot invade/,
  ],
  ["two end states", twoEnds, "alternative states", /order of arrival matters.*A \+ C or B \+ C/],
  // May and Leonard (1975): the sum of the two coefficients against 2 decides.
  ["a cycle that repels", cycle(0.6, 1.2), "permanent", /coexist for good/],
  ["a cycle that attracts", cycle(0.8, 1.6), "heteroclinic cycle", /A, B and C replace each other/],
  ["a neutral cycle", cycle(0.5, 1.5), "neutral cycle", /swings that the start sets/],
  [
    "a cycle that attracts, against a rival",
    beside(cycle(0.8, 1.6), [[1]], 3),
    "alternative states",
    /D or a cycle of A \+ B \+ C/,
  ],
  [
    "a cycle that repels, against a rival",
    beside(cycle(0.6, 1.2), [[1]], 3),
    "alternative states",
    /D or A \+ B \+ C/,
  ],
  [
    "a cycle that attracts, beside a bystander",
    beside(cycle(0.8, 1.6), [[1]], 0.1),
    "heteroclinic cycle",
    /A, B and C replace each other in ever wider swings beside D,/,
  ],
  [
    "a cycle that repels, and a loser",
    [...cycle(0.6, 1.2).map((row) => [...row, 0.1]), [3, 3, 3, 1]],
    "exclusion",
    /the one end state is A, B and C together, which D cannot invade; on the way/,
  ],
  ["identical species", uniform(2, 1), "undecided", /tied/],
  ["partners that grow without bound", uniform(2, -2), "undecided", /without bound/],
])("%s", (_, matrix, verdict, sentence) => {
  const { runCells, remarks } = findings(assembly, subjectOf(matrix.length, lotkaVolterra(matrix)));
  expect(runCells.at(-1)).toBe(verdict);
  expect(remarks).toEqual([expect.stringMatching(sentence)]);
});

test("when nobody can grow, the empty community is the end state", () => {
  const { verdict, communities } = assemble(["A", "B"], lotkaVolterra(uniform(2, 0.5), [-1, -1]));
  expect(verdict).toBe("exclusion");
  expect(communities).toMatchObject([{ members: [], endState: true }]);
});

test("n weak rivals have 2ⁿ communities and 3ⁿ − 2ⁿ transitions", () => {
  const { runCells } = findings(assembly, subjectOf(7, lotkaVolterra(uniform(7, 0.05))));
  expect(runCells).toEqual([2 ** 7, 3 ** 7 - 2 ** 7, 1, "permanent"]);
});

test("the transitions are those of the definition, tried on every pair", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 6 }), fc.integer(), (count, seed) => {
      const random = runContext(seed).random("matrix");
      const matrix = uniform(count, 0).map((row) =>
        row.map((own) => own || 1.8 * random.uniform()),
      );
      const names = namesFor(count);
      const { communities } = assemble(names, lotkaVolterra(matrix));
      const leads = (from, to) =>
        from !== to &&
        names.every((name, s) => {
          const [before, after] = [from, to].map(({ members }) => members.includes(name));
          return before === after || (after ? from.growthRates[s] > 0 : to.growthRates[s] < 0);
        });
      for (const from of communities)
        expect(from.transitions).toEqual(
          [...communities.keys()].filter((k) => leads(from, communities[k])),
        );
    }),
    { seed: 1, numRuns: 40 },
  );
});

describe("by settling", () => {
  test("says that unstable communities may be missed", () => {
    const { runCells, remarks } = findings(assembly, subjectOf(3, bySettling(cycle(0.8, 1.6))));
    expect(runCells.at(-1)).toBe("heteroclinic cycle");
    expect(remarks.at(-1)).toMatch(/unstable ones may have been missed/);
  });

  test("does not claim permanence when an unstable community must have been missed", () => {
    // C invades A or B alone, and then lets the other in; the pair's saddle is never seen.
    const matrix = [
      [1, 1.2, 0.9],
      [1.2, 1, -0.5],
      [0.2, 0.6, 1],
    ];
    const faked = {
      settle: (set) => (set.length === 3 ? { members: set } : bySettling(matrix).settle(set)),
    };
    const helpful = {
      settle: (set) => {
        const found = faked.settle(set);
        return found.members.includes(2)
          ? { ...found, growthWhenRare: () => ({ growthRate: 1 }) }
          : found;
      },
    };
    expect(findings(assembly, subjectOf(3, helpful)).remarks[0]).toMatch(
      /undecided.*an unstable one was missed/,
    );
  });
});

test.each([
  [21, lotkaVolterra(uniform(21, 0.01)), /21 species are more than its limit of 20.*invasion/],
  [
    11,
    bySettling(uniform(11, 0.01)),
    /11 species are more than its limit of 10 where each set has to be settled/,
  ],
  [
    18,
    { equilibrium: (members) => ({ members, growthWhenRare: () => ({ growthRate: 1 }) }) },
    /limit of 30,000 communities/,
  ],
  [
    14,
    { equilibrium: (members) => ({ members, growthWhenRare: () => ({ growthRate: 1 }) }) },
    /limit of 3,000,000 transitions/,
  ],
])("%i species past a limit are refused before any run", (count, communities, message) => {
  expect(() => assembly.check(subjectOf(count, communities))).toThrow(message);
});
