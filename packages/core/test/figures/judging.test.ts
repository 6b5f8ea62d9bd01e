import fc from "fast-check";
import { expect, test } from "vitest";
import type { Verdict } from "../../src/figures/index.js";
import {
  allOf,
  exceeds,
  fallsAlong,
  inEach,
  isHumped,
  jackknife,
  liesWithin,
  normalMeasure,
  risesAlong,
  sampleMean,
  sampleShare,
} from "../../src/figures/judging/index.js";
import { randomStream } from "../../src/index.js";

const word = ({ holds, unclear }: Verdict) => (holds ? "holds" : unclear ? "unclear" : "differs");
const noisy = (value: number, standardError = 0.1) => normalMeasure({ value, standardError });

test("two standard errors support a claim, and three contradict it", () => {
  expect([0.21, 0.19, -0.29, -0.31].map((value) => word(exceeds(noisy(value), 0)))).toEqual([
    "holds",
    "unclear",
    "unclear",
    "differs",
  ]);
  expect([2, 1].map((exact) => word(exceeds(exact, 1)))).toEqual(["holds", "differs"]);
});

test("no change holds only if the whole interval lies within the margin", () => {
  const cases = [noisy(0.2), noisy(0, 5), noisy(0.6), noisy(0.9), noisy(-0.9)];
  expect(cases.map((change) => word(liesWithin(change, 0, 0.5)))).toEqual([
    "holds",
    "unclear",
    "unclear",
    "differs",
    "differs",
  ]);
});

test.each([[[]], [[5]], [[5, 5, 5]], [[5, NaN, 6]]])("the sample %j decides nothing", (values) => {
  const mean = sampleMean(values);
  for (const verdict of [exceeds(mean, 0), exceeds(0, mean), liesWithin(mean, 5, 1)])
    expect(word(verdict)).toBe("unclear");
});

// From scipy.stats.t.ppf(norm.cdf(2), count - 1).
test.each([
  [3, 4.527],
  [5, 2.869],
  [20, 2.14],
])("the mean of %d values has Student's bounds", (count, quantile) => {
  const { value, standardError, bound } = sampleMean(Array.from({ length: count }, (_, k) => k));
  const ratio = (bound(2) - value) / standardError / quantile;
  expect(ratio > 0.999 && ratio < 1.05).toBe(true);
});

test("a share has Wilson's bounds (Newcombe 1998, examples 81 of 263 and 0 of 20)", () => {
  const bounds = (hits: number, length: number) =>
    [-1.96, 1.96].map(sampleShare(Array.from({ length }, (_, k) => k < hits)).bound);
  expect([...bounds(81, 263), ...bounds(0, 20)]).toEqual(
    [0.2553, 0.3662, 0, 0.1611].map((bound) => expect.closeTo(bound, 4)),
  );
});

test("the jackknife of a mean is the mean's own error", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 2 }), (values) => {
      const found = jackknife(
        values.map((value) => [value]),
        (all) => sampleMean(all).value,
      );
      expect(found.standardError).toBeCloseTo(sampleMean(values).standardError, 9);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("a true claim of sixteen cases seldom differs, however few the replicates", () => {
  const random = randomStream(1);
  const sample = () =>
    sampleMean(Array.from({ length: 3 }, () => random.uniform() + random.uniform() - 0.999));
  const trials = 400;
  const wrong = Array.from({ length: trials }, () =>
    allOf(
      Array.from({ length: 16 }, () => exceeds(sample(), 0)),
      "",
    ),
  ).filter((verdict) => word(verdict) === "differs");
  const chance = 16 * 0.00135;
  expect(wrong.length).toBeLessThan(trials * chance + 3 * Math.sqrt(trials * chance));
});

test.each([
  { values: [3, 2, 2.1, 0], shapes: ["holds", "differs", "differs"] },
  { values: [0, 2, 1.9, 3], shapes: ["differs", "holds", "differs"] },
  { values: [2, 3, 0], shapes: ["differs", "differs", "holds"] },
  { values: [1, 1.2, 1], shapes: ["unclear", "unclear", "unclear"] },
  { values: [3, 1, 1.3, 1.6, 0], shapes: ["differs", "differs", "differs"] },
])("the shape of $values is judged beyond its sampling error", ({ values, shapes }) => {
  const curve = values.map((value, x) => ({ x, ...noisy(value) }));
  expect([fallsAlong, risesAlong, isHumped].map((judge) => word(judge(curve)))).toEqual(shapes);
});

test("one case against a claim outweighs the others, and is named", () => {
  const values = { a: 1, b: 0, c: -1 };
  const judge = (...cases: string[]) => inEach(cases, (name) => exceeds(noisy(values[name]), 0));
  expect([judge("a"), judge("a", "b"), judge("b", "c"), judge()].map(word)).toEqual([
    "holds",
    "unclear",
    "differs",
    "unclear",
  ]);
  expect(judge("a", "c").measured).toBe("a: 1 ± 0.1; c (differs): -1 ± 0.1");
});
