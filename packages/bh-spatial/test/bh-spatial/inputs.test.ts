import { type Files, InputError, runContext, setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import { bhSpatial, type LandscapeOptions, simulateLattice } from "../../src/index.js";

const plain = { species: 2, fecundity: 2, sensitivity: 0.01, steps: 3, landscape: [[1, 2]] };
const run = (changes: object) => simulateLattice({ ...plain, ...changes } as LandscapeOptions);
const place = { left: 0, top: 60, cellWidth: 30, cellHeight: 30 };
const mapAt = (changes: object) => ({
  rows: 1,
  columns: 2,
  values: Float64Array.of(1, 2),
  georeference: { ...place, ...changes },
});
const zone = (number: number) => ({
  projection: { wkt: `PROJCS["UTM ${number}",PARAMETER["central_meridian",${6 * number - 183}]]` },
});
const two = [0, 10].map((x) => ({ x, y: 0, quality: 1 }));
const patches = {
  landscape: { kind: "patches", patches: two },
  emigration: 0.1,
  dispersalDistance: 5,
};
const withPatch = (patch: object) => ({
  ...patches,
  landscape: { kind: "patches", patches: [two[0], patch] },
});

test.each<[object, RegExp]>([
  [{ habitat: [[1], [2]] }, /^habitat: .*size: 2 × 1 cells against 1 × 2/],
  [{ initial: [[1]] }, /^initial: .*size/],
  [{ landscape: mapAt({}), habitat: mapAt({ left: 15 }) }, /\(15, 60\) against \(0, 60\)/],
  [{ landscape: mapAt({}), habitat: mapAt({ cellWidth: 50 }) }, /50 × 30 against 30 × 30/],
  [{ species: [32, 33].map((k) => ({ habitat: mapAt(zone(k)) })) }, /UTM 33 against UTM 32/],
  [{ dispersal: 0.1, dispersalDistance: 2 }, /^dispersal: cannot go with dispersalDistance/],
  [{ dispersal: 0.1, species: [{ dispersalDistance: 2 }] }, /^dispersal: cannot go with/],
  [{ kernel: "2dt" }, /^kernel: goes with dispersalDistance/],
  [{ emigration: 0 }, /^emigration: goes with/],
  [{ optimum: 1 }, /^species.1.nicheBreadth: is missing/],
  [{ nicheBreadth: 1, species: [{ optimum: 1 }, {}] }, /^species.2.optimum: is missing/],
  [{ optimum: 1, nicheBreadth: 1, habitat: [[1, 1]] }, /^habitat: cannot go with optimum/],
  [{ landscape: undefined, species: [{ habitat: [[1]] }, {}] }, /^landscape: is missing.*"s2"/],
  [{ landscape: { rows: 1, columns: 1, quality: -1 } }, /^landscape.quality: is -1/],
  [{ sensitivity: undefined }, /^species.1.sensitivity: is missing/],
  [
    {
      competition: [
        [1, 0],
        [0, 1],
      ],
      effect: 2,
    },
    /^effect: cannot go with competition/,
  ],
  [{ competition: [[1]] }, /^competition: has 1 rows for 2 species/],
  [{ habitat: [1, 2] }, /^habitat: gives values to patches/],
  [{ network: { edges: [[1, 2]] } }, /^network: links patches/],
  [{ ...patches, emigration: undefined }, /^emigration: is missing/],
  [
    { ...patches, dispersalDistance: undefined },
    /^emigration: goes with dispersalDistance or network/,
  ],
  [{ landscape: patches.landscape, dispersal: 0.1 }, /^dispersal: is for the neighbours on a grid/],
  [{ ...patches, boundary: "periodic" }, /^boundary: is for a grid/],
  [{ ...patches, initial: [1, 2, 3] }, /^initial: has 3 values, but the landscape is 2 patches/],
  [
    { ...patches, dispersalDistance: undefined, network: { edges: [[1, 3]] } },
    /^network: .*lacks: "3"/,
  ],
  [withPatch({ x: 1, y: 1 }), /^landscape.patches.2.quality: is missing/],
  [withPatch({ ...two[1], id: 1 }), /two patches are named "1"/],
  [{ ...patches, habitat: withPatch({ ...two[1], y: 7 }).landscape }, /at 10, 7, but .* at 10, 0/],
])("refuses %j", (changes, message) => {
  expect(() => run(changes)).toThrow(InputError);
  expect(() => run(changes)).toThrow(message);
});

test.each<[object, RegExp | undefined]>([
  [{ landscape: mapAt({}), dispersalDistance: 5 }, undefined],
  [{ landscape: mapAt({}), dispersalDistance: 5000 }, /only 60 across; check its units/],
  [{ landscape: mapAt({}), dispersalDistance: 0.005 }, /30 apart; check its units/],
  [{ ...patches, dispersalDistance: 5000 }, /only 10 across/],
  [
    {
      landscape: mapAt({ cellWidth: 0.01, cellHeight: 0.01, degrees: true }),
      dispersalDistance: 500,
    },
    /are km/,
  ],
  [{ landscape: mapAt({ cellWidth: 60 }) }, /treats all four neighbours alike/],
])("doubts %j: %s", (changes, message) => {
  const warnings: string[] = [];
  run({ ...changes, species: 1, warn: (text: string) => warnings.push(text) });
  expect(warnings).toEqual(message ? [expect.stringMatching(message)] : []);
});

test("distances on a map in degrees are km, and a species' map lends the landscape its cells' size", () => {
  const degrees = mapAt({ top: 60.005, cellWidth: 0.02, cellHeight: 0.01, degrees: true });
  const inKm = run({ landscape: degrees, dispersalDistance: 1.111951 }).abundance[0];
  expect(inKm).toBeCloseTo(run({ dispersalDistance: 1 }).abundance[0], 3);
  expect(run({ habitat: mapAt({}), dispersalDistance: 30 }).abundance).toEqual(
    run({ dispersalDistance: 1 }).abundance,
  );
});

test("the landscape says where the habitat is; without one, any species' map does", () => {
  const species = [[[4, null, null]], [[null, 4, null]]].map((habitat) => ({
    habitat,
    dispersal: 0.1,
  }));
  const apart = run({ landscape: undefined, species, steps: 1 }).patchAbundance[0];
  expect(apart[1] / apart[0]).toBeCloseTo(1 / 6, 12);
  expect(apart[2]).toBeNaN();
  expect(run({ landscape: [[null, 1, 1]], species }).abundance[0]).toBe(0);
});

test("facilitation without bound fails the run, and names the species", () => {
  for (const engine of ["kernel", "reference"]) {
    expect(() =>
      run({
        engine,
        sensitivity: 1,
        competition: [
          [1, 0],
          [-1, 0.1],
        ],
      }),
    ).toThrow(/facilitation.* s2/);
  }
});

test("a table of species may name kernels, and keep a column of notes called habitat", async () => {
  const table = async (_: unknown, fields: object) => {
    expect(Object.keys(fields)).not.toContain("habitat");
    return { lines: [2], text: { name: ["A"], kernel: ["2dt"] }, numbers: {} };
  };
  const params = { ...plain, species: { file: "species.csv" }, dispersalDistance: 1 };
  const simulation = await setUpModel(bhSpatial, params, { files: { table } as unknown as Files });
  expect(simulation.run(runContext(1)).abundance).toEqual(
    run({ species: 1, kernel: "2dt", dispersalDistance: 1 }).abundance,
  );
});
