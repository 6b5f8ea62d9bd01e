import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { networkFromEdges, randomStream } from "../../src/index.js";
import * as numerics from "../../src/internal.js";
import { factorizeDense, solveDense } from "../../src/numerics/dense-lu.js";
import { topEigenpair } from "../../src/numerics/tridiagonal.js";

const random = randomStream(1, 1, "linear systems");
const drawn = (size: number) => new Float64Array(size).map(() => random.uniform());
const chain = (size: number) =>
  networkFromEdges({ edges: Array.from({ length: size - 1 }, (_, k) => [k + 1, k + 2]) });
const expectClose = (found: Float64Array, expected: ArrayLike<number>) =>
  found.forEach((value, i) => expect(value).toBeCloseTo(expected[i], 9));

/** A quarter of each neighbour and half of itself, on a line with absorbing ends. */
const smooth: numerics.LinearMap = (x, into) =>
  x.forEach((value, i) => (into[i] = value / 2 + ((x[i - 1] ?? 0) + (x[i + 1] ?? 0)) / 4));

test.each([false, true])("BiCGSTAB finds a planted solution (preconditioned: %s)", (helped) => {
  const [planted, right] = [drawn(60), new Float64Array(60)];
  const multiply: numerics.LinearMap = (x, into) =>
    x.forEach((value, i) => (into[i] = (3 + i) * value - 2 * x[(i + 7) % 60]));
  const precondition: numerics.LinearMap = (x, into) => into.set(x.map((v, i) => v / (3 + i)));
  const problem = { multiply, norm: numerics.lengthOf, ...(helped && { precondition }) };
  multiply(planted, right);
  const hurried = numerics.linearSolver(60, { ...problem, mostIterations: 1 });
  expect(hurried(right, right.slice(), 1e-11)).toBeGreaterThan(1e-11);
  const patient = numerics.linearSolver(60, { ...problem, mostIterations: helped ? 12 : 200 });
  expect(patient(right, right, 1e-11)).toBeLessThanOrEqual(1e-11);
  expectClose(right, planted);
});

test("the factors of a full matrix solve as a library does, and refuse a negative pivot", () => {
  const columns = [0, 1, 2, 3, 4, 5].map((j) => drawn(6).with(j, 7));
  const [right, found] = [drawn(6), new Float64Array(6)];
  const expected = solve(new Matrix(columns).transpose(), Matrix.columnVector(right));
  expect(factorizeDense(columns)).toBe(true);
  solveDense(columns, right, found);
  expectClose(found, expected.getColumn(0));
  expect(factorizeDense([Float64Array.of(1, 2), Float64Array.of(2, 1)])).toBe(false);
});

test.each([
  ["a chain", numerics.alongLinks(chain(30), "outgoing")],
  ["patches that are all linked", numerics.allLinked(30)],
])("the factors of %s undo its product", (_, mixing) => {
  const [planted, diagonal, right] = [drawn(30), drawn(30).map((x) => 2 + x), drawn(30)];
  mixing.gather(planted, 0, right);
  right.forEach((arriving, i) => (right[i] = diagonal[i] * planted[i] - 1.5 * arriving));
  const factors = mixing.factors();
  expect(factors.factorize(diagonal, 1.5)).toBe(true);
  factors.solve(right, right, 0);
  expectClose(right, planted);
});

test("Lanczos iteration and the tridiagonal solver find the slowest wave on a line", () => {
  const angle = Math.PI / 41;
  const wave = new Float64Array(40).map((_, i) => Math.sin((i + 1) * angle) * Math.sqrt(2 / 41));
  const direct = topEigenpair(Array(40).fill(0.5), Array(39).fill(0.25));
  expect(direct.value).toBeCloseTo((1 + Math.cos(angle)) / 2, 14);
  expectClose(direct.vector, wave);
  const probe = drawn(40);
  const mode = numerics.dominantMode(smooth, drawn(40), [probe])!;
  expect(mode.value).toBeCloseTo(direct.value, 12);
  expect(mode.products[0]).toBeCloseTo(numerics.dot(probe, wave), 7);
});

test("one source in a long chain of sinks has the rate of the infinite chain", () => {
  const growth = new Float64Array(501).fill(-0.5).with(250, 0.3);
  const rate = numerics.dominantEigenvalue(
    growth,
    0.2,
    numerics.alongLinks(chain(501), "outgoing"),
  );
  expect(rate).toBeCloseTo(-0.5 - 0.2 + Math.hypot(0.8, 0.2), 10);
});
