import { describe, expect, test } from "vitest";
import { estimateMean } from "../../src/figures/index.js";
import {
  expectation,
  meanOf,
  quadratureRule,
  randomStream,
  samplerOf,
  supportOf,
  varianceOf,
  type Varying,
} from "../../src/index.js";

describe.each<[Varying, number, number, number[]]>([
  [3, 3, 0, [3, 3]],
  [{ distribution: "beta", mean: 2, variance: 0.5, min: 1, max: 5 }, 2, 0.5, [1, 5]],
  [{ distribution: "beta", mean: 2, variance: 2.999, min: 1, max: 5 }, 2, 2.999, [1, 5]],
  [{ distribution: "gamma", mean: 3, variance: 5 }, 3, 5, [0, Infinity]],
  [{ distribution: "gamma", mean: 3, variance: 0 }, 3, 0, [3, 3]],
  [{ distribution: "normal", mean: -1, variance: 4 }, -1, 4, [-Infinity, Infinity]],
  [{ distribution: "lognormal", mean: 2, variance: 1 }, 2, 1, [0, Infinity]],
  [{ distribution: "uniform", min: 1, max: 7 }, 4, 3, [1, 7]],
  [{ distribution: "uniform", mean: 4, variance: 3 }, 4, 3, [1, 7]],
  [{ distribution: "discrete-uniform", min: 1, max: 10 }, 5.5, 8.25, [1, 10]],
  [{ distribution: "empirical", values: [1, 5, 1, 1] }, 2, 3, [1, 5]],
])("%j", (value, mean, variance, support) => {
  test("states its mean, variance and range", () => {
    expect([meanOf(value), varianceOf(value), supportOf(value)]).toEqual([mean, variance, support]);
  });

  test("has a quadrature rule with those moments", () => {
    const rule = quadratureRule(value);
    expect(expectation(rule, (x) => x)).toBeCloseTo(mean, 11);
    expect(expectation(rule, (x) => (x - mean) ** 2)).toBeCloseTo(variance, 10);
  });

  test("is sampled with those moments, within that range", () => {
    const [draw, random] = [samplerOf(value), randomStream(1)];
    const draws = Array.from({ length: 30_000 }, () => draw(random));
    const first = estimateMean(draws);
    const second = estimateMean(draws.map((x) => (x - mean) ** 2));
    expect(Math.abs(first.value - mean)).toBeLessThanOrEqual(4 * first.standardError);
    expect(Math.abs(second.value - variance)).toBeLessThanOrEqual(4 * second.standardError);
    expect(draws.every((x) => x >= support[0] && x <= support[1])).toBe(true);
  });
});
