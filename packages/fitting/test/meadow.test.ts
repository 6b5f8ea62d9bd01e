import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { meadowTables } from "../src/internal.js";

const shipped = (name) =>
  readFileSync(new URL(`../../../examples/meadow/${name}`, import.meta.url), "utf8");

test("the shipped example is what its generator gives", () => {
  expect(meadowTables()).toEqual({ plots: shipped("plots.csv"), rates: shipped("rates.csv") });
});
