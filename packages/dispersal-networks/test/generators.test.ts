import { isInputError, randomStream } from "@coexist/core";
import { estimateMean } from "@coexist/core/figures";
import fc from "fast-check";
import { expect, test } from "vitest";
import { drawNetwork, numberedPatches } from "../src/generators/draw-network.js";
import { generateNetwork, type NetworkKind } from "../src/index.js";
import { degreesOf, structureOf } from "../src/networks/structure.js";

/** Graphology itself refuses self-links and repeated links as the graph is built. */
function expectSound(kind: NetworkKind, patches: number, meanDegree: number, seed: number) {
  const graph = generateNetwork({ kind, patches, meanDegree, seed });
  const reached = new Set(["1"]);
  for (const node of reached) graph.forEachNeighbor(node, (other) => void reached.add(other));
  expect([graph.order, reached.size]).toEqual([patches, patches]);
  expect(graph.size).toBe(Math.round((patches * meanDegree) / 2));
  return graph;
}

const sizes = fc.integer({ min: 2, max: 60 });
const share = fc.double({ min: 0, max: 1, noNaN: true });

test.each(["random", "exponential", "scale-free"] as const)(
  "a %s network is connected at any mean degree from a tree's to a complete graph's",
  (kind) => {
    const property = fc.property(sizes, share, fc.nat(), (patches, fullness, seed) => {
      const least = (2 * (patches - 1)) / patches;
      expectSound(
        kind,
        patches,
        Math.min(patches - 1, least + fullness ** 3 * (patches - 1 - least)),
        seed,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
    for (const meanDegree of [2, 2.5, 3, 7]) expectSound(kind, 1001, meanDegree, 1);
  },
);

test("a regular network exists for every degree that parity allows", () => {
  for (const patches of [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 21, 30, 500]) {
    for (let degree = 2; degree < Math.min(patches, 30); degree += patches % 2 === 0 ? 1 : 2) {
      for (let seed = 0; seed < (patches < 20 ? 10 : 1); seed++) {
        const graph = expectSound("regular", patches, degree, seed);
        expect(graph.everyNode((node) => graph.degree(node) === degree)).toBe(true);
      }
    }
  }
  expectSound("regular", 2, 1, 0);
});

test("a lattice is a torus of nearest neighbours", () => {
  const neighbours = (degree: number) =>
    expectSound("lattice", 25, degree, 1)
      .neighbors("1")
      .map(Number)
      .sort((a, b) => a - b);
  expect(neighbours(4)).toEqual([2, 5, 6, 21]);
  expect(neighbours(8)).toEqual([2, 5, 6, 7, 10, 21, 22, 25]);
  for (const degree of [12, 20, 24]) expect(neighbours(degree)).toHaveLength(degree);
  expectSound("lattice", 9, 4, 1);
});

const draw = (kind: NetworkKind, seed: number) =>
  drawNetwork({ kind, meanDegree: 4 }, numberedPatches(1024), randomStream(seed));

test.each([
  ["random", 4],
  ["exponential", 5.86],
  ["scale-free", 27.4],
] as const)(
  "the paper's %s network is a likely draw by its variance of degree",
  (kind, published) => {
    const variances = Array.from(
      { length: 60 },
      (_, seed) => structureOf(draw(kind, seed)).degreeVariance,
    );
    const { value, deviation } = estimateMean(variances);
    expect(Math.abs(value - published)).toBeLessThan(3 * deviation);
  },
);

test.each(["exponential", "scale-free"] as const)(
  "the first patches of %s networks are no hubs",
  (kind) => {
    const early = Array.from({ length: 40 }, (_, seed) => [
      ...degreesOf(draw(kind, seed)).slice(0, 10),
    ]);
    const { value, standardError } = estimateMean(early.flat());
    expect(Math.abs(value - 4)).toBeLessThan(4 * standardError);
  },
);

test.each([
  ["lattice", 1000, 4, /^patches: .*use 961 or 1024 patches/],
  ["lattice", 4, 4, /use 9 patches/],
  ["lattice", 100, 6, /^meanDegree: is 6.*use 4 or 8/],
  ["lattice", 16, 12, /use 8,/],
  ["regular", 101, 3, /use 2 or 4$/],
  ["regular", 100, 3.5, /use 3 or 4$/],
  ["random", 100, 1.5, /connected network; use at least 2/],
  ["scale-free", 10, 9.5, /use at most 9/],
  ["random", 2_000_000, 100, /limit/],
] as const)(
  "%s with %i patches and degree %f is refused with the fix",
  (kind, patches, meanDegree, message) => {
    const attempt = () => generateNetwork({ kind, patches, meanDegree, seed: 1 });
    expect(attempt).toThrow(message);
    expect(attempt).toThrow(expect.toSatisfy(isInputError));
  },
);
