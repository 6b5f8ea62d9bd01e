import { type EdgeList, randomStream } from "@coexist/core";
import fc from "fast-check";
import { expect } from "vitest";
import { sourceSinkInvasion, type SourceSinkOptions } from "../src/index.js";

export const seeded = (numRuns = 60) => ({ seed: 6, numRuns });

export const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => low + ((high - low) * step) / 1000);

export const listOf = <T>(item: fc.Arbitrary<T>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

/** All linked, or any directed or undirected weighted network, unlinked patches included. */
export function networks(patches: number): fc.Arbitrary<EdgeList | undefined> {
  const patch = fc.integer({ min: 1, max: patches });
  const edges = fc.uniqueArray(fc.tuple(patch, patch, between(0, 3)), {
    minLength: 1,
    maxLength: 2 * patches,
    selector: ([from, to]) => [from, to].sort().join(),
  });
  return fc.option(fc.record({ edges, directed: fc.boolean() }), { nil: undefined });
}

export const dispersals = fc.oneof(between(0, 2), fc.constantFrom(0, 100, 10_000));

export function metacommunities(mostPatches = 6, dispersal: fc.Arbitrary<number> = dispersals) {
  const sizes = fc.tuple(fc.integer({ min: 1, max: mostPatches }), fc.integer({ min: 1, max: 3 }));
  return sizes.chain(([patches, count]) => {
    const matrix = listOf(listOf(between(0.2, 1.8), count), count);
    const species = fc.record({
      growth: listOf(between(0.2, 2), patches),
      capacity: listOf(between(0.5, 5), patches),
      initial: listOf(fc.oneof(fc.constant(0), between(0, 3)), patches),
      dispersal,
    });
    return fc.record({
      patches: fc.constant(patches),
      network: networks(patches),
      competition: fc.oneof(matrix, listOf(matrix, patches)),
      species: listOf(species, count),
    });
  });
}

/** Patches that each link to a few others at random: too tangled to eliminate exactly. */
export function tangle(patches: number, links: number, directed = false): EdgeList {
  const random = randomStream(1, 1, "tangle");
  const edges = new Map<string, [number, number, number]>();
  for (let link = 0; link < patches * links; link++) {
    const [from, to] = [(link % patches) + 1, random.below(patches) + 1];
    edges.set([from, to].sort().join(), [from, to, 0.5 + random.uniform()]);
  }
  return { edges: [...edges.values()], directed };
}

export const chain = (patches: number, directed = false): EdgeList => ({
  edges: Array.from({ length: patches - 1 }, (_, i) => [i + 1, i + 2]),
  directed,
});

/** The lecture's two patches, from the effects on Y and on X in each. */
export function lecture(onY: number[], dispersal: number, onX = [0.6, 1.1]): SourceSinkOptions {
  const competition = onY.map((effect, patch) => [
    [1, onX[patch]],
    [effect, 1],
  ]);
  return { patches: 2, dispersal, initial: 0.5, competition };
}

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export function expectClose(actual: number[], expected: number[], tolerance: number) {
  expect(actual).toHaveLength(expected.length);
  const errors = actual.map((value, i) => Math.abs(value - expected[i]));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

/** Central differences of `derivative`, row = the value affected. */
export function finiteDifferences(derivative: (state: number[]) => number[], state: number[]) {
  const columns = state.map((value, j) => {
    const [above, below] = [1e-4, -1e-4].map((shift) => derivative(state.with(j, value + shift)));
    return above.map((rate, i) => (rate - below[i]) / 2e-4);
  });
  return state.map((_, i) => columns.map((column) => column[i]));
}

/** Entry (i, j) is the weight of the link from patch j to patch i. */
export function linkWeights(patches: number, network?: EdgeList) {
  const weights = Array.from({ length: patches }, (_, i) =>
    Array.from({ length: patches }, (_, j) => Number(!network && i !== j)),
  );
  for (const [from, to, weight = 1] of network?.edges ?? []) {
    if (from === to) continue;
    weights[Number(to) - 1][Number(from) - 1] = weight;
    if (!network?.directed) weights[Number(from) - 1][Number(to) - 1] = weight;
  }
  return weights;
}

export const growthRates = (options: SourceSinkOptions) =>
  sourceSinkInvasion(options).map(({ growthRate }) => growthRate);
