import { expect, test } from "vitest";
import { BoundedCache } from "../../src/index.js";

test("objects are keys by identity, and a full cache starts afresh", () => {
  const cache = new BoundedCache<number>(2);
  const [a, b] = [{}, {}];
  let made = 0;
  const found = [
    [a, 1],
    [b, 1],
    [a, 1],
    [a, 2],
    [a, 1],
  ].map((key) => cache.get(key, 1, () => ++made));
  expect(found).toEqual([1, 2, 1, 3, 4]);
});
