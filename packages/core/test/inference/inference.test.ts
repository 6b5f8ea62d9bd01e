import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ChebyshevTable,
  covarianceAt,
  effectiveSize,
  logRisingRatio,
} from "../../src/inference/index.js";
import { maximize, sampleDensity, summarizeDraws } from "../../src/inference/index.js";
import { sampleNormal } from "../../src/random/continuous-samplers.js";
import { randomStream } from "../../src/random/random.js";

function banana([x, y], gradient) {
  gradient.set([2 * (1 - x) + 400 * x * (y - x * x), -200 * (y - x * x)]);
  return -((1 - x) ** 2) - 100 * (y - x * x) ** 2;
}

/** x is the log of an exponential variable, and y is normal around 100·x. */
function skewed([x, y], gradient) {
  gradient.set([1 - Math.exp(x) + 100 * (y - 100 * x), 100 * x - y]);
  return x - Math.exp(x) - (y - 100 * x) ** 2 / 2;
}

const streams = [1, 2, 3, 4].map((chain) => () => randomStream(1, chain));
const sample = (density, peak, length, effective) =>
  sampleDensity(density, Float64Array.from(peak), {
    streams: streams.map((make) => make()),
    length,
    effective,
  });

describe("maximize", () => {
  test("follows Rosenbrock's valley from anywhere", () => {
    const coordinate = fc.double({ min: -3, max: 3, noNaN: true });
    const property = fc.property(coordinate, coordinate, (x, y) => {
      const { position, converged } = maximize(banana, [x, y]);
      expect([converged, ...position]).toEqual([true, expect.closeTo(1, 5), expect.closeTo(1, 5)]);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test("ends exactly on a bound that is in the way", () => {
    const { position } = maximize(
      banana,
      [-1, 2],
      [
        [-2, 0.5],
        [-5, 5],
      ],
    );
    expect([...position]).toEqual([0.5, expect.closeTo(0.25, 7)]);
  });

  test("says so when there is no peak", () => {
    expect(maximize(([x], gradient) => ((gradient[0] = 1), x), [0]).converged).toBe(false);
  });

  test("the covariance at a peak is the inverse of its curvature", () => {
    const covariance = covarianceAt(skewed, new Float64Array(2), [0, 1])!;
    expect(covariance.flatMap((row) => [...row])).toEqual(
      [1, 100, 100, 10_001].map((x) => expect.closeTo(x, 1)),
    );
  });
});

describe("the sampler", () => {
  test("gives the quantiles of a skewed and tightly correlated density", () => {
    const { coordinates, divergences } = sample(skewed, [0, 0], 1000, 3000);
    const { low, median, high, rhat, ess } = summarizeDraws(coordinates[0], 4);
    for (const [share, x] of [
      [0.025, low],
      [0.5, median],
      [0.975, high],
    ]) {
      const error = Math.sqrt((share * (1 - share)) / 1500);
      expect(Math.abs(1 - Math.exp(-Math.exp(x)) - share)).toBeLessThan(3.5 * error);
    }
    expect(rhat).toBeLessThan(1.01);
    expect(ess).toBeGreaterThan(2500);
    expect(divergences).toBeLessThan(5);
  });

  test("counts the trajectories that meet a wall, and stays inside it", () => {
    const walled = ([x], gradient) => ((gradient[0] = -x), x > 1 ? -Infinity : (-x * x) / 2);
    const { coordinates, divergences } = sample(walled, [0], 50, 0);
    expect(Math.max(...coordinates[0])).toBeLessThanOrEqual(1);
    expect(divergences).toBeGreaterThan(5);
  });
});

describe("diagnostics", () => {
  const series = (memory, change: (x: number, chain: number) => number = (x) => x) => {
    const random = randomStream(2);
    let x = 0;
    return new Float64Array(20_000).map((_, k) =>
      change((x = memory * x + sampleNormal(random)), Math.floor(k / 5000)),
    );
  };

  test.each([0, 0.6, -0.3])("the effective size with autocorrelation %d", (memory) => {
    const expected = (20_000 * (1 - memory)) / (1 + memory);
    for (const found of [
      effectiveSize(series(memory), 4),
      summarizeDraws(series(memory).map(Math.exp), 4).ess,
    ])
      expect(Math.abs(found / expected - 1)).toBeLessThan(0.12);
  });

  test("R-hat sees a chain that is elsewhere, or wider, or stuck", () => {
    const rhat = (change) => summarizeDraws(series(0, change), 4).rhat;
    expect(rhat((x) => x)).toBeLessThan(1.002);
    for (const change of [(x) => x + 0.5, (x) => 2 * x, () => 0])
      expect(rhat((x, chain) => (chain === 2 ? change(x) : x))).toBeGreaterThan(1.02);
  });
});

test("the rising ratio equals its sum, from tiny to huge arguments", () => {
  const property = fc.property(fc.integer({ min: -120, max: 200 }), fc.nat(300), (power, n) => {
    const x = Math.exp(power / 10);
    const sum = Array.from({ length: n }, (_, k) => Math.log1p(k / x)).reduce((a, b) => a + b, 0);
    expect(Math.abs(logRisingRatio(x, n) - sum)).toBeLessThan(1e-12 * (1 + sum));
  });
  fc.assert(property, { seed: 1 });
});

test("a Chebyshev table gives a smooth function and its slope", () => {
  const table = new ChebyshevTable((x) => Math.log1p(Math.exp(x)));
  for (const x of [-7.3, -1, 0, 0.999, 12.5]) {
    expect(table.at(x)).toBeCloseTo(Math.log1p(Math.exp(x)), 12);
    expect(table.slope).toBeCloseTo(1 / (1 + Math.exp(-x)), 10);
  }
});
