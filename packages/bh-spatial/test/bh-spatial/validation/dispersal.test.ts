import fc from "fast-check";
import { expect, test } from "vitest";
import { type LandscapeOptions, simulateLattice } from "../../../src/index.js";
import { onGrid, onPatches } from "../arbitraries.js";

const kernels = ["exponential", "gaussian", "2dt"] as const;
const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + (b || 0), 0);
const filled = (rows: number, columns: number, at: (row: number, column: number) => number) =>
  Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => at(r, c)));

/** Where the seeds are a step later, if each leaves exactly one. */
const scatter = (options: LandscapeOptions) =>
  simulateLattice({ species: 1, fecundity: 1, sensitivity: 0, steps: 1, ...options })
    .patchAbundance[0];

test("no seed is lost or made on a torus, at a reflecting edge, or among patches", () => {
  fc.assert(
    fc.property(fc.oneof(onGrid, onPatches), (options) => {
      const { kernel, dispersalDistance, emigration, dispersal, network } = options.species[0];
      const moves = { kernel, dispersalDistance, emigration, dispersal, network };
      const { landscape: given } = options;
      if (!Array.isArray(given)) {
        const patches = given.patches.map((patch) => ({ ...patch, quality: 1 }));
        const initial = given.patches.map(({ quality }) => quality);
        const landed = scatter({ landscape: { ...given, patches }, initial, ...moves });
        expect(sum(landed)).toBeCloseTo(sum(initial), 10);
        return;
      }
      for (const [boundary, hole] of [
        ["periodic", 1],
        ["reflecting", null],
      ] as const) {
        const landscape = given.map((row) => row.map((value) => (value === null ? hole : 1)));
        const landed = scatter({ landscape, boundary, initial: given, ...moves });
        expect(sum(landed)).toBeCloseTo(sum(given.flat() as number[]), 10);
      }
    }),
    { seed: 5, numRuns: 60 },
  );
});

test.each(kernels)(
  "the mean distance comes out as given, on cells that are not square (%s)",
  (kernel) => {
    const [rows, columns, mean] = [201, 301, 200];
    const values = new Float64Array(rows * columns).fill(1);
    const georeference = { left: 0, top: 0, cellWidth: 20, cellHeight: 30 };
    const landed = scatter({
      landscape: { rows, columns, values, georeference },
      initial: filled(rows, columns, (r, c) => Number(r === 100 && c === 150)),
      kernel,
      dispersalDistance: mean,
    });
    const reach = 3000;
    const distances = landed.map((share, cell) => {
      const distance = Math.hypot(
        30 * (Math.floor(cell / columns) - 100),
        20 * ((cell % columns) - 150),
      );
      return distance < reach ? share * distance : 0;
    });
    // The fat tail beyond the map, ∫ 2u·d² / (u + d²)², still carries 5% of the mean.
    const root = (2 * mean) / Math.PI;
    const beyond = root * Math.atan(root / reach) + (root ** 2 * reach) / (root ** 2 + reach ** 2);
    // Whole cells add a variance of (20² + 30²) / 6, and so about half a percent.
    expect((sum(distances) + (kernel === "2dt" ? beyond : 0)) / mean).toBeCloseTo(1.003, 2);
  },
);

test.each([
  ["exponential", (d: number) => (2 / Math.PI) * Math.exp(-2 * d)],
  ["gaussian", (d: number) => Math.exp((-Math.PI * d * d) / 4) / 4],
  ["2dt", (d: number) => Math.PI / 4 / (1 + ((Math.PI * d) / 2) ** 2) ** 2],
] as const)(
  "each cell's share is the kernel's integral over both cells (%s)",
  (kernel, density) => {
    const initial = filled(3, 4, (r, c) => Number(r + c === 0));
    const landed = scatter({
      landscape: filled(3, 4, () => 1),
      initial,
      kernel,
      dispersalDistance: 1,
    });
    // The offset between two points that lie anywhere in their cells is triangular along each axis.
    const offsets = Array.from({ length: 600 }, (_, k) => (k + 0.5) / 300 - 1);
    for (const [row, column] of [
      [0, 1],
      [1, 1],
      [2, 3],
    ]) {
      let share = 0;
      for (const u of offsets) {
        for (const v of offsets) {
          share += (1 - Math.abs(u)) * (1 - Math.abs(v)) * density(Math.hypot(row + u, column + v));
        }
      }
      expect(landed[4 * row + column]).toBeCloseTo(share / 300 ** 2, 6);
    }
  },
);

test("a distance far below the cell size crosses each border with a share of m / π", () => {
  const options = { landscape: [[1, 1]], initial: [[1, 0]], dispersalDistance: 1e-4 };
  for (const kernel of kernels)
    expect(scatter({ ...options, kernel })[1] * Math.PI * 1e4).toBeCloseTo(1, 2);
});

test("a front moves at σ·√(2·ln R), and nothing appears far ahead of it", () => {
  const [columns, mean, fecundity] = [4000, 5, 3];
  const after = (steps: number) =>
    simulateLattice({
      landscape: filled(1, columns, () => 1),
      boundary: "periodic",
      species: [{ fecundity, sensitivity: 1, kernel: "gaussian", dispersalDistance: mean }],
      initial: filled(1, columns, (_, column) => Number(column === 0)),
      steps,
    }).patchAbundance[0];
  const [early, late] = [after(100), after(200)];
  const front = (density: Float64Array) => density.findIndex((n, column) => column > 0 && n < 1);
  const speed = Math.sqrt((2 * mean ** 2) / Math.PI + 1 / 6) * Math.sqrt(2 * Math.log(fecundity));
  // A front nears its speed from below, by 3·ln t / (4·t·ln R) of it (Bramson 1983).
  expect((front(late) - front(early)) / 100 / speed).toBeCloseTo(0.995, 2);
  expect(Math.max(...late.subarray(front(late) + 150, columns / 2))).toBe(0);
});

test("emigrants go to the other patches in proportion to kernel × area", () => {
  const patches = [
    { x: 0, y: 0, area: 9 },
    { x: 3, y: 4, area: 2 },
    { x: 0, y: 10, area: 7 },
  ].map((patch) => ({ ...patch, quality: 1 }));
  const options = {
    landscape: { kind: "patches" as const, patches },
    initial: [1, 0, 0],
    emigration: 0.4,
  };
  const [near, far] = [2 * Math.exp(-1), 7 * Math.exp(-2)];
  expect([...scatter({ ...options, dispersalDistance: 10 })]).toEqual(
    [0.6, (0.4 * near) / (near + far), (0.4 * far) / (near + far)].map((x) =>
      expect.closeTo(x, 14),
    ),
  );
  // Where the kernel is too small for a number to hold, the nearest patch still gets them all.
  expect([...scatter({ ...options, dispersalDistance: 0.01, kernel: "gaussian" })]).toEqual([
    0.6, 0.4, 0,
  ]);
  const network = {
    edges: [
      [1, 2, 1],
      [1, 3, 3],
    ] as [number, number, number][],
    directed: true,
  };
  expect([...scatter({ ...options, initial: [1, 0, 5], network })]).toEqual(
    [0.6, 0.1, 5.3].map((x) => expect.closeTo(x, 14)),
  );
});

test("among many patches, leaving out the faintest links changes no share by 1e-7", () => {
  const patches = Array.from({ length: 1200 }, (_, k) => ({
    x: k === 0 ? -500 : 300 * ((k * 0.7548776662) % 1),
    y: 4 * ((k * 0.569840291) % 1),
    quality: 1,
  }));
  for (const from of [0, 700]) {
    const initial = patches.map((_, k) => Number(k === from));
    const landed = scatter({
      landscape: { kind: "patches", patches },
      initial,
      emigration: 1,
      dispersalDistance: 1,
    });
    const logs = patches.map(
      ({ x, y }) => -2 * Math.hypot(x - patches[from].x, y - patches[from].y),
    );
    const weights = logs.map((log, k) => (k === from ? 0 : Math.exp(log + (from ? 0 : 1000))));
    const all = sum(weights);
    expect(Math.max(...landed.map((share, k) => Math.abs(share - weights[k] / all)))).toBeLessThan(
      1e-7,
    );
    expect(landed.filter(Boolean).length).toBeLessThan(200);
  }
});
