import { expect, test } from "vitest";
import * as z from "zod";
import { parseInput, resolveSpecies, speciesShape } from "../../src/index.js";
import { tableFiles } from "./table-files.js";

const traits = {
  fecundity: z.number().min(0),
  germination: z.number().max(1).default(1).describe("Share that germinates"),
};
const schema = z.strictObject(speciesShape(traits));
const plants = tableFiles({ fecundity: [3, 4], germination: [0.2, NaN] }, ["Poa", "Vulpia"]).files;

async function resolve(params: object, files = plants, names?: string[]) {
  const ignored: string[] = [];
  const context = { files, warn() {}, ignored: (key: string) => ignored.push(key) };
  const species = await resolveSpecies(parseInput(schema, params), traits, context, names);
  const rows = species.map((one) => `${one.name} ${one.fecundity} ${one.germination}`);
  return { species, rows, ignored };
}

test("a species' own value comes before the shared one, and that before the default", async () => {
  const list = [{ name: 7, fecundity: 0 }, { germination: 0.1 }];
  const { species, rows } = await resolve({ fecundity: 2, species: list });
  expect(rows).toEqual(["7 0 1", "s2 2 0.1"]);
  const paths = species.map((one) => one.pathOf("fecundity"));
  expect(paths).toEqual([["species", 0, "fecundity"], ["fecundity"]]);
  const shared = await resolve({ fecundity: 2, germination: 0.5, species: list });
  expect(shared.rows).toEqual(["7 0 0.5", "s2 2 0.1"]);
});

test("a shared value that every species overrides is declared ignored", async () => {
  const species = [{ fecundity: 1, germination: 1 }, { fecundity: 2 }];
  expect((await resolve({ species })).ignored).toEqual(["fecundity"]);
});

test("names from elsewhere stand in when the species are absent or merely counted", async () => {
  const rows = async (species?: number) =>
    (await resolve({ fecundity: 2, species }, plants, ["x", "y"])).rows;
  expect(await rows()).toEqual(["x 2 1", "y 2 1"]);
  expect(await rows(2)).toEqual(["x 2 1", "y 2 1"]);
  expect(await rows(1)).toEqual(["s1 2 1"]);
});

test("a table's empty cell takes the shared value, and an override replaces a cell", async () => {
  const species = { file: "p.csv", overrides: [{ name: "Poa", fecundity: 9 }] };
  expect((await resolve({ germination: 0.5, species })).rows).toEqual([
    "Poa 9 0.2",
    "Vulpia 4 0.5",
  ]);
});

const overriding = (...overrides: object[]) => ({ species: { file: "p.csv", overrides } });

test.each<[object, string]>([
  [{}, "species: is missing"],
  [{ species: 1e9 }, "species: is 1000000000; use at most 2000"],
  [{ species: [{ name: "A" }] }, 'species.1.fecundity: is missing; set it for "A"'],
  [{ species: [{ fecundty: 1 }] }, 'species.1.fecundty: unknown key; did you mean "fecundity"?'],
  [{ fecundity: 1, species: [{ name: "s2" }, {}] }, 'species.2.name: two species are named "s2"'],
  [overriding({ name: "Vulpa" }), 'p.csv has no such species; did you mean "Vulpia"?'],
  [overriding({ name: "Poa" }, { name: "Poa" }), 'species.overrides.2: "Poa" is overridden twice'],
])("%j is refused", async (params, message) => {
  await expect(resolve(params)).rejects.toThrow(message);
});

test.each<[string[], number[], string]>([
  [["a", "b"], [1, -1], "p.csv, line 3: fecundity: is -1; use at least 0"],
  [["a", ""], [1, 1], "p.csv, line 3: the species has no name"],
  [["a", "a"], [1, 1], 'p.csv, line 3: "a" is also on line 2'],
  [[], [], "p.csv lists no species"],
])("a table of %j with %j is refused", async (names, fecundity, message) => {
  const { files } = tableFiles({ fecundity }, names);
  await expect(resolve({ species: { file: "p.csv" } }, files)).rejects.toThrow(message);
});

test("the JSON Schema keeps a trait's default and description", () => {
  expect(z.toJSONSchema(schema).properties?.germination).toMatchObject({
    default: 1,
    maximum: 1,
    description: "Share that germinates",
  });
});
