import fc from "fast-check";
import { expect, test } from "vitest";
import { colonizationProbabilities, neighboursToOutweigh } from "../src/index.js";

const colonization = fc.integer({ min: 0, max: 1000 }).map((x) => x / 1000);

test("equation 1, by hand", () => {
  expect(colonizationProbabilities([1, 0, 2], 0.5)).toEqual([0.5, 0, 0.375]);
});

test("the species' chances add up to the chance that any link succeeds", () => {
  const property = fc.property(fc.array(fc.nat(20)), colonization, (neighbours, c) => {
    const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
    expect(sum(colonizationProbabilities(neighbours, c))).toBeCloseTo(
      1 - (1 - c) ** sum(neighbours),
      12,
    );
  });
  fc.assert(property, { seed: 1 });
});

test("equation 4 holds exactly where equation 1 favours the inferior", () => {
  const property = fc.property(fc.nat(15), fc.nat(40), colonization, (a, b, c) => {
    const [superior, inferior] = colonizationProbabilities([a, b], c);
    expect(b > neighboursToOutweigh(a, c)).toBe(inferior > superior);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("at c = 0.05, 14 neighbours of the superior cannot be outweighed", () => {
  expect(neighboursToOutweigh(13, 0.05)).toBeCloseTo(57.65, 1);
  expect(neighboursToOutweigh(14, 0.05)).toBe(Infinity);
});

test("bad arguments are refused by name", () => {
  expect(() => colonizationProbabilities([1], 2)).toThrow(/colonization: is 2.*from 0 to 1/);
  expect(() => neighboursToOutweigh(-1, 0.1)).toThrow(/superiorNeighbours: is -1/);
});
