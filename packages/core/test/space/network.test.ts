import fc from "fast-check";
import { expect, test } from "vitest";
import {
  type EdgeList,
  networkFromEdges,
  networkFromLinks,
  orderPatches,
} from "../../src/index.js";

const edgesOf = (text: string) =>
  text.split(" ").map(([a, b, weight]) => (weight ? [a, b, +weight] : [a, b])) as EdgeList["edges"];

test("a self-link is dropped and its patch kept; a link given both ways counts once", () => {
  expect(networkFromEdges({ edges: edgesOf("ba cc ab") })).toEqual({
    patches: ["b", "a", "c"],
    directed: false,
    source: Int32Array.of(0),
    target: Int32Array.of(1),
  });
});

test("a directed network keeps both ways, and a missing weight is 1", () => {
  const { weight } = networkFromEdges({ edges: edgesOf("ab3 ba"), directed: true });
  expect(weight).toEqual(Float64Array.of(3, 1));
});

test.each([
  ["ab bc ab", 'network.edges.3: the link from "a" to "b" is given twice'],
  ["ab ba ab", "network.edges.3: the link"],
  ["ab2 ba3", 'has weight 3 but the way back has 2; add "directed: true"'],
])("%s is refused", (edges, message) => {
  expect(() => networkFromEdges({ edges: edgesOf(edges) }, ["network"])).toThrow(message);
});

test("numbered patches are ordered by number, others as they come", () => {
  expect(orderPatches(["10", "9", "10", "1"])).toEqual(["1", "9", "10"]);
  expect(orderPatches(["10", "x", "9"])).toEqual(["10", "x", "9"]);
});

test("every link is kept once, unless one is repeated", () => {
  const ends = fc.array(fc.tuple(fc.nat(5), fc.nat(5)));
  fc.assert(
    fc.property(ends, fc.boolean(), (pairs, directed) => {
      const [source, target] = [0, 1].map((end) => pairs.map((pair) => pair[end]));
      const links = { patches: [..."abcdef"], source, target, directed };
      const build = () => networkFromLinks(links, (detail) => new Error(detail));
      const proper = pairs.filter(([a, b]) => a !== b);
      if (new Set(proper.map(String)).size < proper.length) {
        expect(build).toThrow("twice");
        return;
      }
      const key = (pair: number[]) => String(directed ? pair : pair.toSorted());
      const network = build();
      const kept = Array.from(network.source, (from, link) => key([from, network.target[link]]));
      expect(kept).toEqual([...new Set(proper.map(key))]);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("a link of weight 0 is dropped, and its patches stay", () => {
  const { patches, source, weight } = networkFromEdges({
    edges: [
      [1, 2, 0],
      [2, 3, 0.5],
    ],
  });
  expect([patches, [...source], [...weight!]]).toEqual([["1", "2", "3"], [1], [0.5]]);
});
