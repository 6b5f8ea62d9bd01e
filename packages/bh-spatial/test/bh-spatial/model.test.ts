import {
  type Files,
  gridFromRows,
  InputError,
  moransI,
  runContext,
  setUpModel,
} from "@coexist/core";
import { expect, test } from "vitest";
import { chenLandscape, chenSpecies } from "../../src/bh-spatial/chen-species.js";
import { bhSpatial } from "../../src/bh-spatial/model.js";
import { type LatticeOptions, simulateLattice } from "../../src/bh-spatial/simulate.js";

const species = chenSpecies();
const setUp = (params: object, files?: Files) =>
  setUpModel(bhSpatial, { steps: 20, species, ...params }, { files });
const filesWith = (rows: (number | null)[][]) =>
  ({ grid: async () => gridFromRows(rows) }) as unknown as Files;

async function landscapeOf(params: object, replicate = 1) {
  const { space } = (await setUp(params)).run(runContext(1, replicate)).patchState!();
  if (space.kind !== "grid") throw new Error("not a grid");
  return space.grid;
}

test("cells without data are no patches, in a file as in rows", async () => {
  const rows = [
    [1.5, 4, null],
    [7.25, 9, 3],
  ];
  for (const simulation of [
    await setUp({ landscape: rows }),
    await setUp({ landscape: { file: "a.asc" } }, filesWith(rows)),
  ]) {
    const result = simulation.run(runContext(1));
    expect(result.patches).toBe(5);
    expect(result.abundance[0]).toBeCloseTo(278.6358899857768, 6);
    expect(result.abundance[1]).toBeCloseTo(263.32474850606343, 6);
    expect(result.patchState!().abundance[0][2]).toBeNaN();
  }
});

test("a generated landscape is a torus by default, and a given one loses seeds", async () => {
  const run = async (params: object) => (await setUp(params)).run(runContext(1)).abundance;
  const [given, generated] = [[[5, 5]], { rows: 1, columns: 2, quality: 5 }];
  expect(await run({ landscape: generated })).toEqual(
    await run({ landscape: given, boundary: "periodic" }),
  );
  expect(await run({ landscape: given })).toEqual(
    await run({ landscape: generated, boundary: "absorbing" }),
  );
  expect(await run({ landscape: given })).not.toEqual(await run({ landscape: generated }));
});

test("discrete-uniform uses each level equally often, as nearly as the grid allows", async () => {
  for (const [columns, counts] of [
    [10, [10]],
    [7, [7]],
  ] as const) {
    const { values } = await landscapeOf({ landscape: { ...chenLandscape(), columns } });
    expect([...new Set(values.map((h) => values.filter((other) => other === h).length))]).toEqual(
      counts,
    );
  }
  const { values } = await landscapeOf({ landscape: { ...chenLandscape(), rows: 3, columns: 3 } });
  expect(new Set(values).size).toBe(9);
});

test("a replicate keeps its landscape when other parameters change, and the next has another", async () => {
  const landscape = chenLandscape(0.5);
  const first = await landscapeOf({ landscape });
  expect(await landscapeOf({ landscape, dispersal: 0.1 })).toBe(first);
  expect(await landscapeOf({ landscape }, 2)).not.toEqual(first);
  expect(simulateLattice({ landscape, species, steps: 0 } as LatticeOptions).landscape).toEqual(
    first,
  );
});

test.each(["periodic", "absorbing"] as const)(
  "morans_i is within 0.02 of the request (%s)",
  async (boundary) => {
    const params = { landscape: chenLandscape(0.75), boundary };
    const reported = (await setUp(params)).run(runContext(1)).runColumns!.morans_i;
    expect(reported).toBe(moransI(await landscapeOf(params), boundary));
    expect(Math.abs(reported - 0.75)).toBeLessThanOrEqual(0.02);
  },
);

test("species that each hold one patch have alpha diversity 1 and beta diversity above it", async () => {
  const { runColumns, persists } = (
    await setUp({ landscape: [[3, 10]], dispersal: 0, steps: 1000 })
  ).run(runContext(1));
  expect(persists).toEqual([true, true]);
  expect(runColumns!.alpha_diversity).toBeCloseTo(1, 9);
  expect(runColumns!.beta_diversity).toBeGreaterThan(1.3);
});

test("the threshold decides who persists", async () => {
  const { persists } = (
    await setUp({ landscape: [[3, 10]], dispersal: 0, steps: 1000, threshold: 500 })
  ).run(runContext(1));
  expect(persists).toEqual([false, true]);
});

test.each<[object, RegExp]>([
  [{ dispersal: 0.3 }, /^dispersal: is 0.3; use at most 0.25/],
  [{ landscape: [[1, -2]] }, /^landscape.1.2: is -2/],
  [{ landscape: [[1, 2], [3]] }, /^landscape.2: has 1 values/],
  [{ landscape: [[null]] }, /no cell with data/],
  [{ landscape: { file: "map.asc" } }, /map.asc, row 2, column 1: quality is -9999.*noData: -9999/],
  [{ landscape: chenLandscape(0.99) }, /^landscape.moransI: .*cannot be reached/],
  [{ landscape: { rows: 4, columns: 4, quality: 5, moransI: 0.5 } }, /^landscape.moransI: /],
  [{ landscape: { rows: 1e5, columns: 1e5, quality: 5 } }, /grid cells are more than the limit/],
  [
    {
      landscape: { rows: 5000, columns: 5000, quality: 5 },
      species: 5,
      fecundity: 1,
      sensitivity: 1,
    },
    /populations/,
  ],
  [
    { sensitivity: { distribution: "normal", mean: 0.01, variance: 1e-6 } },
    /^sensitivity: .*use gamma/,
  ],
])("set-up refuses %j", async (params, message) => {
  const attempt = setUp(
    { landscape: [[1]], ...params },
    filesWith([
      [1, 2],
      [-9999, 4],
    ]),
  );
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(message);
});

test.each<[object, RegExp]>([
  [{ species: [{ fecundity: -1, sensitivity: 0 }] }, /^species.1.fecundity: is -1/],
  [{ boundry: "periodic" }, /did you mean "boundary"/],
  [{ landscape: { rows: 2, columns: 2, values: new Float64Array(3) } }, /rows × columns/],
  [{ landscape: { rows: 1, columns: 2, values: Float64Array.of(1, Infinity) } }, /column 2/],
  [
    { species: [{ fecundity: 1, sensitivity: { distribution: "empirical", file: "r.csv" } }] },
    /give values/,
  ],
])("simulateLattice refuses %j", (options, message) => {
  expect(() => simulateLattice({ landscape: [[1]], species, ...options })).toThrow(message);
});
