import { runContext, setUpModel } from "@coexist/core";
import { estimateMean } from "@coexist/core/figures";
import { expect, test } from "vitest";
import { dispersalNetworks } from "../../src/index.js";

const on = (kind: string) => ({ network: { kind } });

// Means of 150 runs of an independent program in C, which visits every patch and species.
test.each([
  { name: "shared scale-free", params: { shared: true, species: 2 }, expected: [0.6922, 0] },
  { name: "unshared scale-free", params: { species: 2 }, expected: [0.4382, 0.3132] },
  {
    name: "unshared exponential",
    params: { species: 2, ...on("exponential") },
    expected: [0.4671, 0.2579],
  },
  {
    name: "lattice against scale-free",
    params: { species: [on("lattice"), {}] },
    expected: [0, 0.6907],
  },
])("occupancy on $name networks matches the reference", async ({ params, expected }) => {
  const rates = { steps: 5000, colonization: 0.05, extinction: 0.05 };
  const simulation = await setUpModel(dispersalNetworks, { ...rates, ...params });
  const runs = Array.from({ length: 20 }, (_, r) => simulation.run(runContext(1, r + 1)).abundance);
  expected.forEach((occupancy, rank) => {
    const { value, deviation } = estimateMean(runs.map((run) => run[rank]));
    expect(Math.abs(value - occupancy)).toBeLessThanOrEqual(
      4 * deviation * Math.sqrt(1 / 20 + 1 / 150),
    );
  });
});
