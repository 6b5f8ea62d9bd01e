import { expect, test } from "vitest";
import * as z from "zod";
import {
  InputError,
  isInputError,
  listNames,
  matrixFileSchema,
  nearestName,
  parseInput,
  requireWithin,
} from "../../src/index.js";

const schema = z.strictObject({
  steps: z.int().min(1).default(10),
  dispersal: z.number().max(0.25).optional(),
  boundary: z.enum(["periodic", "absorbing"]).optional(),
  matrix: z.union([z.array(z.array(z.number())), matrixFileSchema]).optional(),
});

test("fills in defaults", () => {
  expect(parseInput(schema, {})).toEqual({ steps: 10 });
});

test.each<[unknown, string]>([
  [{ steps: 1.5 }, "steps: is 1.5; give a whole number"],
  [{ steps: 0 }, "steps: is 0; use at least 1"],
  [{ steps: null }, "steps: is empty; give a number"],
  [{ dispersal: 0.3 }, "dispersal: is 0.3; use at most 0.25"],
  [{ dispersal: NaN }, "dispersal: is NaN; give a number"],
  [{ dispersal: Infinity }, "dispersal: is Infinity; give a number"],
  [{ dispersal: "0,1" }, 'dispersal: is "0,1"; give a number (write decimals with a point)'],
  [{ dispersel: 0.1 }, 'dispersel: unknown key; did you mean "dispersal"?'],
  [{ step: 1, x: 1 }, 'step: unknown key; did you mean "steps"? (also unknown: "x")'],
  [{ boundary: "periodc" }, 'boundary: is "periodc"; did you mean "periodic"?'],
  [{ boundary: "torus" }, 'boundary: is "torus"; use one of "periodic", "absorbing"'],
  [{ matrix: [[1], [2, "x"]] }, 'matrix.2.2: is "x"; give a number'],
  [{ matrix: { fille: "a.csv" } }, 'matrix.fille: unknown key; did you mean "file"?'],
  [{ matrix: {} }, "matrix.file: is missing; give text"],
  [{ matrix: 3 }, "matrix: is 3; give a list, or a set of keys"],
])("explains %j", (value, message) => {
  expect(() => parseInput(schema, value)).toThrow(
    expect.objectContaining({ name: "InputError", message }),
  );
});

test("an error keeps its path, counted from 0, apart from its detail", () => {
  expect(() => parseInput(z.array(z.number()), [1, true], ["rates"])).toThrow(
    expect.objectContaining({ path: ["rates", 1], detail: "is true; give a number" }),
  );
});

test("a long value is cut short", () => {
  expect(() => parseInput(z.number(), "x".repeat(500))).toThrow(/^is "x{76}\.\.\.; give a number$/);
});

test("an InputError is known by its name", () => {
  const foreign = Object.assign(new Error("x"), { name: "InputError" });
  const errors = [new InputError("x"), foreign, new Error("x"), "x"];
  expect(errors.map(isInputError)).toEqual([true, true, false, false]);
});

test("names are suggested only when they are close", () => {
  const known = ["germination", "fecundity", "A"];
  const nearest = ["Fecundty", "germ", "colour", "B"].map((name) => nearestName(name, known));
  expect(nearest).toEqual(["fecundity", "germination", undefined, undefined]);
  expect(listNames(known, 1)).toBe('"germination" and 2 more');
});

test("a limit includes its own value", () => {
  expect(() => requireWithin(1000, 1000, "cells")).not.toThrow();
  expect(() => requireWithin(1001, 1000, "cells", ["grid"])).toThrow(
    "grid: 1,001 cells are more than the limit of 1,000",
  );
});

test("a branch whose only fault is an unknown key does not hide a closer one", () => {
  const file = z.string();
  const kinds = z.discriminatedUnion("kind", [
    z.strictObject({ kind: z.literal("distance"), file, radius: z.number() }),
  ]);
  const network = z.union([kinds, z.strictObject({ file })]).optional();
  const nested = z.strictObject({ list: z.union([z.int(), z.array(z.strictObject({ network }))]) });
  const attempt = (given: object) => () => parseInput(nested, { list: [{ network: given }] });
  expect(attempt({ kind: "distance", file: "a" })).toThrow("list.1.network.radius: is missing");
  expect(attempt({ kind: "distant", file: "a" })).toThrow('did you mean "distance"');
  expect(attempt({ file: "a", sheat: 1 })).toThrow("list.1.network.sheat: unknown key");
});
