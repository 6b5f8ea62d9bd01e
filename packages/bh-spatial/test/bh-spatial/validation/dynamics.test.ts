import fc from "fast-check";
import { expect, test } from "vitest";
import { chenSpecies } from "../../../src/bh-spatial/chen-species.js";
import { simulateLattice } from "../../../src/bh-spatial/simulate.js";
import { landscape } from "../arbitraries.js";
import { scriptLandscape } from "./landscapes.js";

test.each([
  [0, 0.01, 376.826720670114, 2.19391862004735e-79],
  [5e-5, 0.01, 162.257328215404, 488.656032396329],
  [5e-5, 0.15, 578.022061562378, 2.19198383929512e-6],
])(
  "variance %d and dispersal %d give the output of the authors' script",
  (variance, dispersal, a, b) => {
    const species = chenSpecies(variance).map((each) => ({ ...each, dispersal }));
    const { abundance } = simulateLattice({ landscape: scriptLandscape, species });
    expect(abundance[0] / a).toBeCloseTo(1, 5);
    expect(abundance[1] / b).toBeCloseTo(1, 5);
  },
);

test("a uniform torus follows the closed form of Beverton and Holt", () => {
  const species = [
    {
      fecundity: 0.5,
      germination: 0.6,
      effect: 1.5,
      sensitivity: 0.02,
      dispersal: 0.1,
      initial: 3,
    },
  ];
  const [growth, steps] = [0.6 * 0.5 * 5, 12];
  const capacity = (growth - 1) / (0.02 * 1.5 * 0.6);
  const { abundance } = simulateLattice({
    landscape: { rows: 3, columns: 5, quality: 5 },
    species,
    steps,
  });
  expect(abundance[0]).toBeCloseTo(capacity / (1 + (capacity / 3 - 1) * growth ** -steps), 10);
});

test("a reflecting boundary loses no seed, whatever the holes", () => {
  fc.assert(
    fc.property(landscape, fc.constantFrom(0.01, 0.25), (rows, dispersal) => {
      const species = [{ fecundity: 1, sensitivity: 0, dispersal, initial: 1 }];
      const { abundance } = simulateLattice({
        landscape: rows,
        boundary: "reflecting",
        species,
        steps: 1,
      });
      const qualities = rows.flat().filter((quality) => quality !== null);
      expect(abundance[0] * qualities.length).toBeCloseTo(
        qualities.reduce((a, b) => a + b),
        10,
      );
    }),
    { seed: 3, numRuns: 50 },
  );
});

test.each([
  ["absorbing", [0.6, 0.1, 0, NaN]],
  ["reflecting", [0.9, 0.1, 0, NaN]],
  ["periodic", [0.8, 0.1, 0, NaN]],
] as const)("one patch in a row sends a tenth of its seeds each way (%s)", (boundary, expected) => {
  const species = [{ fecundity: 1, sensitivity: 0, dispersal: 0.1, initial: 1 }];
  const { patchAbundance } = simulateLattice({
    landscape: [[1, 0, 0, null]],
    boundary,
    species,
    steps: 1,
  });
  expect([...patchAbundance[0]].map((n) => Number(n.toFixed(12)))).toEqual(expected);
});
