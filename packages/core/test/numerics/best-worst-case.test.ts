import { expect, test } from "vitest";
import { bestWorstCase } from "../../src/numerics/best-worst-case.js";

test("the best worst case is the value of the game", () => {
  expect(
    bestWorstCase([
      [3, -1],
      [-2, 1],
    ]),
  ).toBeCloseTo((3 * 1 - 2) / (3 + 1 + 1 + 2), 10);
  expect(
    bestWorstCase([
      [0, 1, -3],
      [-3, 0, 1],
      [1, -3, 0],
    ]),
  ).toBeCloseTo(-2 / 3, 10);
  // Tangents to a circle: by symmetry equal weights are best, and most rows never bind.
  const tangents = Array.from({ length: 201 }, (_, k) => [
    Math.cos((k * Math.PI) / 400),
    Math.sin((k * Math.PI) / 400),
  ]);
  expect(bestWorstCase(tangents)).toBeCloseTo(0.5, 10);
});
