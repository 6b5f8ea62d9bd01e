import { expect, test } from "vitest";
import * as z from "zod";
import { loadEmpiricalValues } from "../../src/distributions/varying-schema.js";
import { InputError, parseInput, varyingSchema } from "../../src/index.js";
import { tableFiles } from "../input/table-files.js";

const schema = z.strictObject({ r: varyingSchema({ min: 0, max: 10 }) });
const beta = { distribution: "beta", mean: 2, variance: 0.5, min: 1, max: 5 };

test.each<[unknown, RegExp]>([
  [-1, /^r: is -1; use at least 0$/],
  ["high", /^r: is "high"; give a number, or a set of keys$/],
  [{ ...beta, distribution: "betta" }, /^r.distribution: is "betta"; did you mean "beta"\?$/],
  [{ mean: 1, variance: 1 }, /^r.distribution: is missing; use one of "beta"/],
  [{ ...beta, variance: 3 }, /^r.variance: is 3, .* use less than 3 /],
  [{ ...beta, variance: -1 }, /^r.variance: is -1; use at least 0$/],
  [{ ...beta, mean: 6 }, /^r.mean: is 6; use a mean between/],
  [{ ...beta, min: 7 }, /^r.min: is 7, above max/],
  [{ ...beta, max: undefined }, /^r.max: is missing/],
  [{ ...beta, max: 11 }, /reaches 11, but no value may be above 10/],
  [{ ...beta, varience: 1 }, /^r.varience: unknown key; did you mean "variance"\?$/],
  [{ distribution: "normal", mean: 5, variance: 1 }, /use gamma, lognormal or beta/],
  [{ distribution: "gamma", mean: 0, variance: 1 }, /^r.mean: is 0; use more than 0/],
  [{ distribution: "uniform", min: 1, mean: 2 }, /give min and max, or mean and variance/],
  [{ distribution: "discrete-uniform", min: 0.5, max: 2 }, /^r.min: is 0.5; give a whole number/],
  [{ distribution: "discrete-uniform", min: 0, max: 1e9 }, /levels; use uniform/],
  [{ distribution: "empirical" }, /give either values, or file and column/],
  [{ distribution: "empirical", values: [] }, /^r.values: is \[\]; use at least 1/],
  [{ distribution: "empirical", values: [1], where: { a: 1 } }, /^r.where: .*file/],
])("%j is refused", (r, message) => {
  expect(() => parseInput(schema, { r })).toThrow(InputError);
  expect(() => parseInput(schema, { r })).toThrow(message);
});

test("a normal without variance is within bounds", () => {
  const r = { distribution: "normal", mean: 5, variance: 0 };
  expect(parseInput(schema, { r })).toEqual({ r });
});

async function load(value: number[]) {
  const { files, requests } = tableFiles({ value });
  const given = { r: { distribution: "empirical", file: "r.csv", column: "size" } };
  const loaded = await loadEmpiricalValues(schema, parseInput(schema, given), files);
  return { given, loaded, requests };
}

test("an empirical distribution takes the numbers of a file's column", async () => {
  const { given, loaded, requests } = await load([1, NaN, 3]);
  expect(loaded).toEqual({ r: { distribution: "empirical", values: [1, 3] } });
  expect(requests).toMatchObject([{ file: "r.csv", columns: { value: "size" } }]);
  expect(given.r.file).toBe("r.csv");
});

test("a column without numbers, or with one out of bounds, is refused", async () => {
  await expect(load([NaN])).rejects.toThrow("r: r.csv has no number in that column");
  await expect(load([1, -2])).rejects.toThrow(/^r: .* reaches -2/);
});
