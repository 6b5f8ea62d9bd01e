import { expect, test } from "vitest";
import * as numerics from "../../src/internal.js";
import { Rosenbrock } from "../../src/numerics/rosenbrock.js";

/** Separate logistic populations, each with its own rate and a capacity of 1. */
function logistic(rates: number[]): numerics.Dynamics {
  let slopes: number[] = [];
  return {
    size: rates.length,
    scale: { low: 1, high: 1 },
    derivative: (state, change) => state.forEach((n, i) => (change[i] = rates[i] * n * (1 - n))),
    fastestRate: () => Math.max(...rates),
    linearize: (state) => (slopes = rates.map((rate, i) => rate * (1 - 2 * state[i]))),
    multiply: (vector, into) => vector.forEach((x, i) => (into[i] = slopes[i] * x)),
    precondition: (shift) => (vector, into) =>
      into.set(vector.map((x, i) => x / (shift - slopes[i]))),
  };
}
const exact = (time: number) => 1 / (1 + 9 * Math.exp(-time));

test("a Rosenbrock step has order 4, and its interpolation order 3", () => {
  const errors = (size: number) => {
    const method = new Rosenbrock(logistic([1]), { relative: 1, absolute: 1 });
    [method.state[0], method.stepSize] = [0.1, size];
    method.step(size);
    const [within] = method.interpolate(0.3 * size, new Float64Array(1));
    return [method.state[0] - exact(size), within - exact(0.3 * size)];
  };
  const [long, short] = [errors(0.04), errors(0.02)];
  expect(long.map((error, k) => Math.round(Math.log2(error / short[k])))).toEqual([5, 4]);
});

test.each([2, 60])("%d stiff populations follow their closed form in few steps", (size) => {
  const dynamics = logistic(Array(size).fill(1e7).with(0, 1));
  const integrator = new numerics.Integrator(dynamics, new Float64Array(size).fill(0.1));
  while (integrator.time < 3) integrator.step(3);
  expect(integrator.state[0]).toBeCloseTo(exact(3), 6);
  expect(integrator.steps).toBeLessThan(500);
});

test("a watcher sees the multiples before the end, and none that is the end but for rounding", () => {
  const times: number[] = [];
  const watcher = numerics.watchEvery(0.3, 0.9, (time, [n]) => {
    times.push(time);
    expect(n).toBeCloseTo(exact(time), 7);
  });
  numerics.follow(logistic([1]), Float64Array.of(0.1), 0.9, watcher);
  expect(times).toEqual([0.3, 0.6]);
});

test("a flow settles at its capacity, even from far below, and an absent population stays so", () => {
  const settled = numerics.settleFlow(logistic([1, 0.01, 1]), Float64Array.of(3, 1e-30, 0), 10)!;
  expect([...settled.state]).toEqual([expect.closeTo(1, 8), expect.closeTo(1, 8), 0]);
  expect(settled.reached).toEqual([true, true, false]);
});

test("Newton's method finds each equilibrium once, stable or not", () => {
  const starts = [0.1, 0.2, 0.8, 5].map((n) => Float64Array.of(n));
  const found = numerics.findEquilibria(logistic([2]), starts);
  expect(found.map(([n]) => n)).toEqual([0, 1]);
  expect(found.map((state) => numerics.jacobianOf(logistic([2]), state))).toEqual([[[2]], [[-2]]]);
});

test("Ricker's map settles below a rate of 2, however slowly, and cycles above it", () => {
  const settle = (factor: (n: number) => number) => {
    const growthFactors = ([n]: Float64Array, into: Float64Array = new Float64Array(1)) =>
      into.fill(factor(n));
    return numerics.settleMap({ growthFactors }, Float64Array.of(0.1), 1e100);
  };
  for (const rate of [1e-5, 1.999]) {
    expect(settle((n) => Math.exp(rate * (1 - n)))[0]).toBeCloseTo(1, 6);
  }
  expect(settle((n) => Math.exp(2.01 * (1 - n)))).toBe("cycle");
  expect([settle(() => 2), settle(() => NaN)]).toEqual(["unbounded", "undefined"]);
});
