import fc from "fast-check";
import { expect, test } from "vitest";
import { alignMatrix } from "../../src/index.js";

const cells = (names: string[]) => names.map((row) => names.map((column) => row + column));

test("a named matrix is put in the species' order, and may hold others", () => {
  const names = [..."abcde"];
  fc.assert(
    fc.property(fc.shuffledSubarray(names), (species) => {
      expect(alignMatrix({ names, rows: cells(names) }, species, [])).toEqual(cells(species));
    }),
    { seed: 1 },
  );
});

test("a species without a row is refused with the nearest spare name", () => {
  const names = ["Bromus", "Lasthenia"];
  expect(() => alignMatrix({ names, rows: cells(names) }, ["Bromus", "Lastenia"], ["m"])).toThrow(
    'm: has no row for "Lastenia" (nearest: "Lasthenia")',
  );
});

test("a matrix without names must be square, with one row for each species", () => {
  const align = (rows: number[][]) => alignMatrix({ rows }, ["a", "b"], ["m"]);
  expect(
    align([
      [1, 2],
      [3, 4],
    ]),
  ).toEqual([
    [1, 2],
    [3, 4],
  ]);
  expect(() => align([[1, 2]])).toThrow("m: has 1 rows for 2 species");
  expect(() => align([[1, 2], [3]])).toThrow("m.2: has 1 values for 2 species");
});
