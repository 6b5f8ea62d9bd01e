import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { eigenvaluesOf } from "../../src/internal.js";

const square = (size: number, cell: (i: number, j: number) => number) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => cell(i, j)));

test("the sums of the eigenvalues' powers are the traces of the matrix's, whatever its pattern", () => {
  const cells = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 100, maxLength: 100 });
  const agrees = fc.property(
    fc.integer({ min: 1, max: 10 }),
    cells,
    fc.nat(3),
    (size, cell, kind) => {
      const rows = square(
        size,
        (i, j) =>
          [
            cell[10 * i + j],
            cell[10 * i + j] - cell[10 * j + i],
            cell[(i - j + size) % size],
            Number((i + (size >> 1)) % size === j) +
              1e-9 * Number(cell[10 * i + j] + cell[i] === 2),
          ][kind] / size,
      );
      const found = eigenvaluesOf(rows);
      for (
        let k = 1, power = new Matrix(rows);
        k <= size;
        k++, power = power.mmul(new Matrix(rows))
      ) {
        const powers = found.map(
          (x) =>
            Math.hypot(x.real, x.imaginary) ** k * Math.cos(k * Math.atan2(x.imaginary, x.real)),
        );
        expect(powers.reduce((sum, x) => sum + x)).toBeCloseTo(power.trace(), 11);
      }
    },
  );
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});

test("a ring has the roots of unity, the largest real part first", () => {
  const found = eigenvaluesOf(square(6, (i, j) => Number((i + 1) % 6 === j)));
  expect(found.map(({ real }) => real)).toEqual(
    [1, 0.5, 0.5, -0.5, -0.5, -1].map((x) => expect.closeTo(x, 13)),
  );
  expect(found[1].imaginary).toBe(-found[2].imaginary);
});

test("it returns for a matrix of zeros, and for one that is not finite", () => {
  expect(eigenvaluesOf(square(3, () => 0))[0].real).toBe(0);
  expect(eigenvaluesOf(square(3, (i, j) => i / j))[0].real).toBeNaN();
});
