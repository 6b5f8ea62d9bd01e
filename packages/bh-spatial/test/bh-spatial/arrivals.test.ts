import { expect, test } from "vitest";
import { latticeAssembly, simulateLattice } from "../../src/index.js";

test("a newcomer that takes one cell and never the other makes a second end state", () => {
  // A beats B in the first cell; in the second, whoever is there first stays.
  const optionsFrom = (a, b) => ({
    boundary: "reflecting",
    dispersal: 0.002,
    fecundity: 5,
    threshold: 0.01,
    competition: [
      [1, 2],
      [2, 1],
    ],
    species: [
      { name: "A", initial: a, habitat: [[2, 1.1]] },
      { name: "B", initial: b, habitat: [[0.8, 1]] },
    ],
  });
  expect(simulateLattice(optionsFrom(4, 4)).persists).toEqual([true, false]);
  expect(simulateLattice(optionsFrom(1e-4, 4)).persists).toEqual([true, true]);
  const { verdict, communities } = latticeAssembly(optionsFrom(4, 4));
  expect(verdict).toBe("alternative states");
  expect(
    communities.filter(({ endState }) => endState).map(({ members }) => members.join("")),
  ).toEqual(["A", "AB"]);
});

test.each([
  [[0, 50, 50, 0], 1],
  [[1, 50, 50, 0], 0],
  [[0, 0, 0, 0], 0],
])("a start of %j that misses the habitat gives %i warning", (row, count) => {
  const warnings = [];
  simulateLattice({
    steps: 1,
    landscape: [[1, null, 0, 1]],
    species: [{ fecundity: 3, sensitivity: 0.01, initial: [row] }],
    warn: (text) => warnings.push(text),
  });
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining("into its habitat")));
});
