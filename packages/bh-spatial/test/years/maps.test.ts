import { type Files, setUpModel } from "@coexist/core";
import { expect, test } from "vitest";
import {
  bhSpatial,
  latticeInvasion,
  type LatticeOptions,
  localInvasion,
  simulateLattice,
  simulateLocal,
} from "../../src/index.js";

const plants = {
  species: [
    { name: "A", fecundity: 20 },
    { name: "B", fecundity: 16 },
  ],
  competition: [
    [0.05, 0.03],
    [0.04, 0.05],
  ],
  germination: 0.5,
  seedSurvival: 0.8,
  initial: 10,
  steps: 25,
};
const uniform = {
  landscape: [
    [1, 1],
    [1, 1],
  ],
  boundary: "periodic" as const,
};
const lognormal = (mean: number, variance: number) =>
  ({ distribution: "lognormal", mean, variance }) as const;
const germination = {
  "species.A.germination": [0.9, 0.1, 0.4],
  "species.B.germination": [0.2, 0.8, 0.4],
};

test.each<LatticeOptions["years"]>([
  { vary: germination },
  { vary: germination, order: "random", autocorrelation: 0.5 },
  { vary: { "species.A.fecundity": lognormal(20, 30), "competition.B.A": lognormal(0.04, 1e-4) } },
])("a uniform map meets the same years as one patch: %j", (years) => {
  const { abundance } = simulateLocal({ ...plants, years });
  for (const engine of ["kernel", "reference"] as const) {
    simulateLattice({ ...plants, ...uniform, years, engine }).abundance.forEach((mean, s) =>
      expect(mean).toBeCloseTo(abundance[s], 8),
    );
  }
});

test.each(["sequence", "random"] as const)("and has its invasion rates, in %s order", (order) => {
  const years = {
    order,
    vary: { "species.A.germination": [0.6, 0.4], "species.B.germination": [0.4, 0.6] },
  };
  const local = localInvasion({ ...plants, years });
  latticeInvasion({ ...plants, ...uniform, years }).forEach(({ growthRate, standardError }, s) => {
    expect(growthRate).toBeCloseTo(local[s].growthRate, 8);
    expect(standardError === undefined).toBe(order === "sequence");
  });
});

test("identical years give the constant model's numbers on a varied map", () => {
  const constant = {
    ...plants,
    landscape: [
      [1, 0.2, 2],
      [0.5, null, 1],
    ],
    dispersal: 0.1,
  };
  const years = { vary: { sensitivity: [1, lognormal(1, 0)] } };
  expect(simulateLattice({ ...constant, years }).abundance).toEqual(
    simulateLattice(constant).abundance,
  );
  const rates = latticeInvasion(constant);
  latticeInvasion({ ...constant, years }).forEach(({ growthRate }, s) =>
    expect(growthRate).toBeCloseTo(rates[s].growthRate, 7),
  );
});

test("on alternating maps a lone species grows by the leading eigenvalue of the two years' product", () => {
  const [maps, m] = [
    [
      [3, 0.5],
      [0.2, 2],
    ],
    0.1,
  ];
  const [first, second] = maps.map(([a, b]) => [
    [(1 - m) * a, m * b],
    [m * a, (1 - m) * b],
  ]);
  const product = second.map((row) =>
    [0, 1].map((j) => row[0] * first[0][j] + row[1] * first[1][j]),
  );
  const half = (product[0][0] + product[1][1]) / 2;
  const leading =
    half + Math.sqrt(half ** 2 - product[0][0] * product[1][1] + product[0][1] * product[1][0]);
  const years = { vary: { landscape: maps.map((row) => [row]) } };
  const options = {
    species: 1,
    fecundity: 1,
    sensitivity: 1,
    dispersal: m,
    boundary: "reflecting" as const,
  };
  expect(latticeInvasion({ ...options, landscape: [maps[0]], years })[0].growthRate).toBeCloseTo(
    Math.log(leading) / 2,
    9,
  );
});

test("a drawn optimum acts as the same value in a list would", () => {
  const after = (given: unknown) =>
    simulateLattice({
      ...plants,
      landscape: [[0, 1]],
      nicheBreadth: 1,
      steps: 1,
      years: { vary: { optimum: given as never } },
    }).abundance;
  expect([after([0.1]), after([2])]).toContainEqual(
    after({ distribution: "empirical", values: [0.1, 2] }),
  );
});

test("a seed bank waits through a year of quality 0, and is lost in one without data", () => {
  const after = (between: number | null) =>
    simulateLattice({
      ...plants,
      landscape: [[1, 1]],
      dispersal: 0,
      steps: 3,
      years: { vary: { "landscape.1.2": [1, between, 1] } },
    }).patchAbundance[0][1];
  expect(after(0)).toBeGreaterThan(1);
  expect(after(null)).toBe(0);
});

const files = {
  grid: async () => ({ rows: 1, columns: 2, values: Float64Array.of(1, 2) }),
} as unknown as Files;

test.each<[object, RegExp]>([
  [{ landscape: [[[1, 1]], [[1, 1, 1]]] }, /landscape: differs from the first year's.*year 2/],
  [{ boundary: ["periodic", "absorbing"] }, /boundary: holds for the whole run/],
  [
    { "landscape.band": { distribution: "discrete-uniform", min: 1, max: 3 } },
    /band: is not a rate/,
  ],
  [{ "landscape.noData": lognormal(1, 1) }, /noData: is not a rate/],
])("%j is refused", async (vary, message) => {
  const params = { ...plants, landscape: { file: "map.tif" }, years: { vary } };
  await expect(setUpModel(bhSpatial, params, { files })).rejects.toThrow(message);
});
