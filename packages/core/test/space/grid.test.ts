import fc from "fast-check";
import { expect, test } from "vitest";
import {
  arrangeGrid,
  boundaries,
  gridFromRows,
  moransI,
  randomStream,
  rookNeighbours,
} from "../../src/index.js";

const gridOf = (rows: number, columns: number, at: (row: number, column: number) => number) =>
  gridFromRows(
    Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => at(r, c))),
  );
const holed = gridFromRows([
  [1, 2, 3],
  [4, null, 6],
]);

test("rows are laid out from the top, with NaN for no data", () => {
  expect(holed).toEqual({ rows: 2, columns: 3, values: Float64Array.of(1, 2, 3, 4, NaN, 6) });
});

test("empty and ragged grids are refused", () => {
  expect(() => gridFromRows([], ["landscape"])).toThrow("landscape: is empty");
  expect(() => gridFromRows([[1, 2], [3]], ["landscape"])).toThrow("landscape.2: has 1 values");
});

test("neighbours wrap only on a torus, and leave out cells without data", () => {
  expect([...rookNeighbours(holed, "periodic").slice(0, 8)]).toEqual([3, 3, 2, 1, -1, -1, 0, 2]);
  expect([...rookNeighbours(holed, "absorbing").slice(0, 4)]).toEqual([-1, 3, -1, 1]);
});

test("Moran's I of a chequerboard, a wave and a uniform grid", () => {
  const chequered = gridOf(6, 8, (row, column) => (row + column) % 2);
  for (const boundary of boundaries) expect(moransI(chequered, boundary)).toBeCloseTo(-1, 12);
  const wave = gridOf(5, 12, (_, column) => Math.sin((Math.PI * column) / 6));
  expect(moransI(wave, "periodic")).toBeCloseTo((1 + Math.cos(Math.PI / 6)) / 2, 12);
  expect(
    moransI(
      gridOf(3, 3, () => 0.1),
      "periodic",
    ),
  ).toBeNaN();
});

test("Moran's I is the double sum over rook neighbours", () => {
  const size = fc.integer({ min: 1, max: 7 });
  fc.assert(
    fc.property(size, size, fc.constantFrom(...boundaries), fc.nat(), (r, c, boundary, seed) => {
      const random = randomStream(seed);
      const grid = gridOf(r, c, () => (random.below(6) === 0 ? NaN : random.uniform()));
      const cells = [...grid.values.keys()].filter((cell) => grid.values[cell] > 0);
      const mean = cells.reduce((sum, cell) => sum + grid.values[cell], 0) / cells.length;
      const off = (cell: number) => grid.values[cell] - mean;
      const neighbours = rookNeighbours(grid, boundary);
      const products = cells.flatMap((a) =>
        [...neighbours.slice(4 * a, 4 * a + 4)]
          .filter((b) => b >= 0 && b !== a)
          .map((b) => off(a) * off(b)),
      );
      fc.pre(products.length > 0);
      const variance = cells.reduce((sum, cell) => sum + off(cell) ** 2, 0) / cells.length;
      const covariance = products.reduce((a, b) => a + b) / products.length;
      expect(moransI(grid, boundary)).toBeCloseTo(covariance / variance, 10);
    }),
    { seed: 1 },
  );
});

const levels = gridOf(10, 10, (row) => row + 1);

test.each([
  [10, 10, 0.75],
  [10, 10, 0],
  [10, 10, -0.6],
  [7, 33, 0.5],
  [1, 40, 0.6],
  [110, 110, 0.9],
])("a %d × %d grid is arranged to I = %d with the same values", (rows, columns, target) => {
  const grid = gridOf(rows, columns, (row, column) => 1 + ((row * columns + column) % 10));
  const before = grid.values.slice();
  for (const boundary of ["periodic", "absorbing"] as const) {
    for (let seed = 0; seed < (rows > 100 ? 1 : 10); seed++) {
      const arranged = arrangeGrid(grid, target, boundary, randomStream(seed));
      expect(Math.abs(moransI(arranged, boundary) - target)).toBeLessThanOrEqual(0.02);
      expect(arranged.values.toSorted().join()).toBe(before.toSorted().join());
    }
  }
  expect(grid.values.join()).toBe(before.join());
});

test("the arrangement follows the stream", () => {
  const arrange = (seed: number) => arrangeGrid(levels, 0.5, "periodic", randomStream(seed));
  expect(arrange(1)).toEqual(arrange(1));
  expect(arrange(1)).not.toEqual(arrange(2));
});

test("an I that cannot be reached is refused", () => {
  expect(() => arrangeGrid(levels, 0.99, "periodic", randomStream(1))).toThrow(
    /closest was 0\.(8|90)/,
  );
  const uniform = gridOf(4, 4, () => 2);
  expect(() => arrangeGrid(uniform, 0.5, "periodic", randomStream(1))).toThrow("one quality");
});
