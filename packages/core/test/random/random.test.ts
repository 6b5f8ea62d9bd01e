import fc from "fast-check";
import { expect, test } from "vitest";
import { Random, randomStream, runContext } from "../../src/index.js";
import { chiSquareDeviate, continuousMisfit } from "./goodness-of-fit.js";

const take = (random: Random, count = 6) => Array.from({ length: count }, () => random.int32());

test("the generator is xoshiro128**", () => {
  const turn = (x: bigint, by: bigint) => BigInt.asUintN(32, (x << by) | (x >> (32n - by)));
  let [a, b, c, d] = [1n, 2n, 3n, 4n];
  const expected = Array.from({ length: 200 }, () => {
    const result = BigInt.asIntN(32, turn(BigInt.asUintN(32, b * 5n), 7n) * 9n);
    [a, b, c, d] = [a ^ d ^ b, b ^ c ^ a, BigInt.asUintN(32, c ^ a ^ (b << 9n)), turn(d ^ b, 11n)];
    return Number(result);
  });
  expect(expected.slice(0, 3)).toEqual([11520, 0, 5927040]);
  expect(take(new Random([1, 2, 3, 4]), 200)).toEqual(expected);
});

test("a stream depends on its seed, replicate and label, and on nothing else", () => {
  const stream = take(randomStream(1, 23, "a"));
  expect(take(runContext(1, 23).random("a"))).toEqual(stream);
  for (const other of [randomStream(12, 3, "a"), randomStream(1, 2, "3a"), randomStream(1, 23)]) {
    expect(take(other)).not.toEqual(stream);
  }
});

test("200,000 replicates have 200,000 different streams", () => {
  const starts = new Set<string>();
  for (let k = 1; k <= 200_000; k++) starts.add(take(randomStream(1, k, "x"), 3).join());
  expect(starts.size).toBe(200_000);
});

test.each<[string, (k: number) => Random[]]>([
  ["replicates", (k) => [randomStream(1, 2 * k), randomStream(1, 2 * k + 1)]],
  ["seeds", (k) => [randomStream(2 * k), randomStream(2 * k + 1)]],
  ["labels", (k) => [randomStream(1, k, "s1"), randomStream(1, k, "s2")]],
])("the first draws of neighbouring %s are uniform and independent", (_, pair) => {
  const counts = new Array(100).fill(0);
  for (let k = 0; k < 30_000; k++) {
    const [a, b] = pair(k);
    counts[10 * a.below(10) + b.below(10)]++;
  }
  expect(chiSquareDeviate(counts, new Array(100).fill(0.01))).toBeLessThan(4);
});

test("uniform is uniform, and never 0 or 1", () => {
  const random = randomStream(2);
  expect(continuousMisfit(() => random.uniform(), Number)).toBeLessThan(4);
  random.int32 = () => 0;
  expect(random.uniform()).toBeGreaterThan(0);
  random.int32 = () => -1;
  expect(random.uniform()).toBeLessThan(1);
});

test("shuffle gives every order equally often", () => {
  const random = randomStream(3);
  const counts: Record<string, number> = {};
  for (let k = 0; k < 24_000; k++) {
    const order = random.shuffle([1, 2, 3, 4]).join();
    counts[order] = (counts[order] ?? 0) + 1;
  }
  expect(Object.keys(counts)).toHaveLength(24);
  expect(chiSquareDeviate(Object.values(counts), new Array(24).fill(1 / 24))).toBeLessThan(4);
});

test("shuffle keeps the items", () => {
  fc.assert(
    fc.property(fc.int32Array(), fc.nat(), (items, seed) => {
      expect(randomStream(seed).shuffle(items.slice()).sort()).toEqual(items.toSorted());
    }),
    { seed: 1 },
  );
});

test("filling a list takes the same numbers from a stream as single draws do", () => {
  const [atOnce, singly] = [randomStream(3), randomStream(3)];
  const filled = new Float64Array(50);
  atOnce.fillUniform(filled);
  expect([...filled, atOnce.uniform()]).toEqual(Array.from({ length: 51 }, () => singly.uniform()));
});
