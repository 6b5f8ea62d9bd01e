import { runContext, setUpModel } from "@coexist/core";
import fc from "fast-check";
import { MultiGraph } from "graphology";
import { expect, test, vi } from "vitest";
import {
  dispersalNetworks,
  generateNetwork,
  networksInvasion,
  simulateNetworks,
} from "../src/index.js";

const rates = { colonization: 0.05, extinction: 0.05 };

test("a seed gives the same run and invasion rates as a scenario", async () => {
  const params = { steps: 300, patches: 100, species: [rates, rates] };
  const simulation = await setUpModel(dispersalNetworks, params);
  expect(simulateNetworks({ ...params, seed: 4 }).abundance).toEqual([
    ...(simulation.run(runContext(4)).abundance as Float64Array),
  ]);
  expect({ invasion: networksInvasion({ ...params, seed: 4 }) }).toEqual(
    simulation.analyse!(runContext(4), ["invasion"]),
  );
});

test("abundance is the share of the patches that the species holds, at any rates", () => {
  const probability = fc.oneof(fc.constantFrom(0, 1), fc.double({ min: 0, max: 1, noNaN: true }));
  const options = fc.record({
    species: fc.array(fc.record({ colonization: probability, extinction: probability }), {
      minLength: 1,
    }),
    patches: fc.integer({ min: 5, max: 2200 }),
    shared: fc.boolean(),
    displacement: fc.boolean(),
    seed: fc.nat(),
  });
  const property = fc.property(options, (given) => {
    const { abundance, patchAbundance } = simulateNetworks({ ...given, steps: 20 });
    const held = patchAbundance.map((patches) => patches.filter(Boolean).length);
    expect(abundance).toEqual(held.map((count) => count / given.patches));
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test("a graph goes in and comes out with its weights, directions and places", () => {
  const network = new MultiGraph();
  ["a", "b", "c"].forEach((node, x) => network.addNode(node, { x, y: 0 }));
  network.addDirectedEdge("a", "b", { weight: 0.5 });
  network.addUndirectedEdge("b", "c");
  network.addDirectedEdge("c", "c");
  network.addDirectedEdge("c", "a", { weight: 0 });
  const [graph] = simulateNetworks({
    species: [{ ...rates, network }],
    steps: 1,
    seed: 1,
  }).graphs();
  expect(graph.mapEdges((_, { weight }, from, to) => `${from}${to} ${weight}`)).toEqual([
    "ab 0.5",
    "bc 1",
    "cb 1",
  ]);
  expect(graph.getNodeAttributes("c")).toEqual({ x: 2, y: 0 });
});

test("bad input is refused by name", () => {
  const network = generateNetwork({ kind: "random", patches: 10, seed: 1 });
  network.setEdgeAttribute(network.edges()[0], "weight", "2");
  const attempt =
    (...species: object[]) =>
    () =>
      simulateNetworks({ species: species as never, seed: 1 });
  expect(attempt({ ...rates, network })).toThrow(/^species.1.network: .*weight "2"/);
  expect(attempt({ ...rates, network: { kind: "ring" } })).toThrow(/^species.1.network.kind/);
  expect(attempt({ ...rates, name: "A" }, { ...rates, name: "A" })).toThrow(
    /two species are named "A"/,
  );
});

test("a run inside an observer does not disturb the one observed", async () => {
  const simulation = await setUpModel(dispersalNetworks, { ...rates, species: 2, steps: 50 });
  const observer = { every: 10, observe: () => void simulation.run(runContext(9)) };
  expect(simulation.run(runContext(1, 1, { observer })).abundance).toEqual(
    simulation.run(runContext(1)).abundance,
  );
});

test("without WebAssembly the reference step runs", async () => {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  try {
    const fresh = await import("../src/index.js");
    const species = [{ colonization: 0, extinction: 0.1 }];
    const [left] = fresh.simulateNetworks({ species, steps: 7, patches: 4000, seed: 1 }).abundance;
    expect(Math.abs(left - 0.9 ** 7)).toBeLessThan((4 * 0.5) / Math.sqrt(4000));
  } finally {
    vi.unstubAllGlobals();
    // Later test files share these modules, and must get the kernel back.
    vi.resetModules();
  }
});
