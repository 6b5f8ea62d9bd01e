import fc from "fast-check";
import { expect, test } from "vitest";
import { expectation, gaussRule, quadratureRule, type Varying } from "../../src/index.js";

const crowdings = [1e-6, 0.01, 1, 30, 1e3, 1e6, 1e12];

function worstError(value: Varying, exact: (c: number) => number, at = crowdings) {
  const rule = quadratureRule(value);
  const errors = at.map((c) => expectation(rule, (x) => 1 / (1 + x * c)) / exact(c) - 1);
  return Math.max(...errors.map(Math.abs));
}

function beta(a: number, b: number, min = 0, max = 1): Varying {
  const variance = (a * b * (max - min) ** 2) / ((a + b) ** 2 * (a + b + 1));
  return { distribution: "beta", mean: min + ((max - min) * a) / (a + b), variance, min, max };
}

test("a uniform gives the logarithm", () => {
  const exact = (c: number) => Math.log1p(2 * c) / (2 * c);
  expect(worstError({ distribution: "uniform", min: 0, max: 2 }, exact)).toBeLessThan(1e-10);
});

test.each([0.5, 0.1, 0.001, 0.9, 0.999])(
  "a U-shaped beta with shapes %d and the rest of 1",
  (a) => {
    for (const min of [0, 0.001]) {
      const exact = (c: number) => (1 + 2 * c) ** -a * (1 + min * c) ** (a - 1);
      expect(worstError(beta(a, 1 - a, min, 2), exact)).toBeLessThan(1e-10);
    }
  },
);

test.each([
  [1e-6, 1e-6],
  [0.01, 300],
  [0.5, 1e4],
  [1, 50],
  [2, 100],
  [100, 2],
  [3, 3],
  [40, 60],
])("a beta with shapes %d and %d gives the hypergeometric series", (a, b) => {
  // Pfaff's transformation of 2F1(1, a; a + b; −c), whose terms are all positive.
  const exact = (c: number) => {
    let sum = 0;
    for (let k = 0, term = 1; term > 1e-18; k++) {
      sum += term;
      term *= ((b + k) / (a + b + k)) * (c / (1 + c));
    }
    return sum / (1 + c);
  };
  expect(worstError(beta(a, b), exact, [0.01, 1, 30, 1000])).toBeLessThan(1e-11);
});

test.each([1e-8, 1e-3, 0.2, 1, 2.5, 7, 1e4])(
  "a gamma of shape %d has its Laplace transform",
  (k) => {
    const rule = quadratureRule({ distribution: "gamma", mean: 2, variance: 4 / k });
    for (const t of crowdings) {
      const exact = Math.exp(-k * Math.log1p((2 * t) / k));
      expect(expectation(rule, (x) => Math.exp(-t * x))).toBeCloseTo(exact, 11);
    }
  },
);

test.each([0.01, 1, 100])(
  "a lognormal of variance %d is symmetric about its median",
  (variance) => {
    const median = 1 / Math.sqrt(1 + variance);
    const value = { distribution: "lognormal", mean: 1, variance } as const;
    expect(worstError(value, () => 0.5, [1 / median])).toBeLessThan(1e-12);
  },
);

test.each([1e-12, 1e-20, 1e-30, 1e-40, 1e-300])(
  "a variance of %d is all but the mean",
  (variance) => {
    for (const value of [
      { distribution: "beta", mean: 2, variance, min: 1, max: 5 },
      { distribution: "gamma", mean: 2, variance },
      { distribution: "lognormal", mean: 2, variance },
      { distribution: "uniform", mean: 2, variance },
    ] as const) {
      expect(quadratureRule(value).nodes.length).toBeLessThan(500);
      expect(worstError(value, (c) => 1 / (1 + 2 * c))).toBeLessThan(1e-12);
    }
  },
);

test("fineness resolves a narrow function", () => {
  const normal = { distribution: "normal", mean: 0, variance: 1 } as const;
  const error = (fineness: number) =>
    Math.abs(expectation(quadratureRule(normal, fineness), (x) => Math.exp(-40 * x * x)) - 1 / 9);
  expect(error(1)).toBeGreaterThan(1e-3);
  expect(error(9)).toBeLessThan(1e-13);
});

test("the Gauss rule of a uniform is Legendre's", () => {
  const rule = gaussRule(quadratureRule({ distribution: "uniform", min: -1, max: 1 }), 3);
  [-1, 0, 1].forEach((side, k) => {
    expect(rule.nodes[k]).toBeCloseTo(side * Math.sqrt(0.6), 10);
    expect(rule.weights[k]).toBeCloseTo(side === 0 ? 4 / 9 : 5 / 18, 10);
  });
});

test("a Gauss rule of n nodes keeps 2n − 1 moments", () => {
  const values = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(values, fc.integer({ min: 1, max: 8 }), (values, count) => {
      const full = quadratureRule({ distribution: "empirical", values });
      const short = gaussRule(full, count);
      expect(short.nodes.length).toBeLessThanOrEqual(count);
      for (let power = 0; power < 2 * count; power++) {
        const moment = (x: number) => (x / 100) ** power;
        expect(expectation(short, moment)).toBeCloseTo(expectation(full, moment), 11);
      }
    }),
    { seed: 1 },
  );
});
