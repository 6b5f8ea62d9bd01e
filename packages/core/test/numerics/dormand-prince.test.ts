import { expect, test } from "vitest";
import { type Derivative, DormandPrince } from "../../src/index.js";

/** dy/dt = y·cos t, so y = exp(sin t). */
const forced: Derivative = (time, [y], change) => void (change[0] = y * Math.cos(time));
const exact = (time: number) => Math.exp(Math.sin(time));

/** The errors at the end of one step and inside it. */
function stepErrors(size: number) {
  const solver = new DormandPrince(forced, [1], { absolute: 1e9 });
  solver.stepSize = size;
  solver.step(size);
  const inside = solver.interpolate(0.3 * size, new Float64Array(1));
  return [solver.state[0] - exact(size), inside[0] - exact(0.3 * size)];
}

test("a step has order 5 and the dense output order 4", () => {
  const [coarse, fine] = [stepErrors(0.04), stepErrors(0.02)];
  expect(Math.log2(coarse[0] / fine[0]) - 1).toBeCloseTo(5, 0);
  expect(Math.log2(coarse[1] / fine[1]) - 1).toBeCloseTo(4, 0);
});

test.each([1e-5, 1e-8, 1e-11])("the error follows a tolerance of %d", (relative) => {
  const solver = new DormandPrince(forced, [1], { relative, absolute: 0 });
  solver.advance(10);
  expect(solver.time).toBe(10);
  expect(Math.abs(solver.state[0] / exact(10) - 1)).toBeLessThan(20 * relative);
  expect(solver.slope[0]).toBeCloseTo(solver.state[0] * Math.cos(10), 12);
});

test("dense output follows the logistic curve and meets both ends of each step", () => {
  const solver = new DormandPrince((_, [n], change) => void (change[0] = n * (1 - n)), [0.01]);
  const at = (time: number) => solver.interpolate(time, new Float64Array(1))[0];
  expect(at(0)).toBe(0.01);
  while (solver.time < 12) {
    const [start, before] = [solver.time, solver.state[0]];
    solver.step(12);
    const middle = (start + solver.time) / 2;
    expect(at(start)).toBeCloseTo(before, 14);
    expect(at(middle)).toBeCloseTo(1 / (1 + 99 * Math.exp(-middle)), 6);
    expect(at(solver.time)).toBe(solver.state[0]);
  }
});

test("predator and prey keep their constant of motion", () => {
  const cycle: Derivative = (_, [x, y], change) => change.set([x * (1 - y), y * (x - 1)]);
  const constant = ([x, y]: Iterable<number>) => x + y - Math.log(x * y);
  const solver = new DormandPrince(cycle, [3, 1], { relative: 1e-10 });
  solver.advance(100);
  expect(constant(solver.state)).toBeCloseTo(constant([3, 1]), 7);
});

test("a value that stays at zero needs no absolute tolerance", () => {
  const decay: Derivative = (_, [a, b], change) => change.set([-a, -b]);
  const solver = new DormandPrince(decay, [1, 0], { absolute: 0 });
  solver.advance(1);
  expect(solver.state[0]).toBeCloseTo(Math.exp(-1), 7);
});

test("restart takes up a changed state", () => {
  const solver = new DormandPrince(forced, [1]);
  solver.advance(1);
  solver.state[0] *= 2;
  solver.restart();
  solver.advance(2);
  expect(solver.state[0]).toBeCloseTo(2 * exact(2), 6);
});

test.each<[string, Derivative]>([
  ["blows up", (_, [y], change) => void (change[0] = y * y)],
  ["stops being a number", (time, _, change) => void (change[0] = Math.sqrt(1 - time))],
])("a solution that %s is an error that gives the time", (_, derivative) => {
  const solver = new DormandPrince(derivative, [1]);
  expect(() => solver.advance(2)).toThrow(/collapsed at time 1\.0000/);
  expect(Number.isFinite(solver.state[0])).toBe(true);
});
