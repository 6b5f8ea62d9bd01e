import { boundaries } from "@coexist/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { chenSpecies } from "../../src/bh-spatial/chen-species.js";
import type { LandscapeOptions } from "../../src/bh-spatial/options.js";
import { simulateLattice } from "../../src/bh-spatial/simulate.js";
import { community, onGrid, onPatches } from "./arbitraries.js";

function expectEnginesToAgree(options: LandscapeOptions, noise = 0) {
  const kernel = simulateLattice(options);
  const reference = simulateLattice({ ...options, engine: "reference" });
  const flat = ({ abundance, patchAbundance }: typeof kernel) => [
    ...abundance,
    ...patchAbundance.flatMap((values) => [...values]),
  ];
  const wanted = flat(reference);
  const wrong = flat(kernel).findIndex(
    (value, k) =>
      !Object.is(value, wanted[k]) && !(Math.abs(value - wanted[k]) < 1e-8 * wanted[k] + noise),
  );
  expect(wrong).toBe(-1);
}

const quality = { distribution: "gamma", mean: 5, variance: 8 } as const;

test("the kernel matches the reference in every cell, for any community", () => {
  fc.assert(
    fc.property(community, fc.integer({ min: 0, max: 25 }), (options, steps) =>
      expectEnginesToAgree({ ...options, steps }),
    ),
    { seed: 1, numRuns: 120 },
  );
});

test("the kernel matches the reference with every curve, kernel and network", () => {
  fc.assert(
    fc.property(fc.oneof(onGrid, onPatches), fc.boolean(), (options, ricker) =>
      expectEnginesToAgree({ ...options, ...(ricker && { curve: "ricker" }), steps: 3 }, 1e-8),
    ),
    { seed: 2, numRuns: 120 },
  );
});

test.each([
  [1, 50],
  [24, 1],
  [18, 36],
  [23, 29],
])("the Fourier transform gives the direct sums on %i × %i", (rows, columns) => {
  for (const boundary of boundaries) {
    const species = [0.3, 5].map((dispersalDistance) => ({ dispersalDistance }));
    const landscape = { rows, columns, quality };
    expectEnginesToAgree({
      landscape,
      boundary,
      species,
      fecundity: 1,
      sensitivity: 0.01,
      steps: 1,
    });
  }
});

test.each([
  [1, 1301],
  [1301, 1],
  [3, 700],
  [41, 37],
  [32, 32],
  [5, 512],
])("the kernel matches the reference across its bands on %i × %i", (rows, columns) => {
  for (const boundary of boundaries) {
    const species = [
      { fecundity: 1, sensitivity: 0.01, dispersal: 0.2 },
      { fecundity: 0.8, sensitivity: 0.005 },
    ];
    expectEnginesToAgree({ landscape: { rows, columns, quality }, boundary, species, steps: 5 });
  }
});

test("the kernel follows a population that outgrows every fit", () => {
  const species = [
    {
      fecundity: 2,
      sensitivity: { distribution: "empirical" as const, values: [0, 0.001, 0.01, 0.1] },
      initial: 1,
    },
    { fecundity: 1, sensitivity: quality },
  ];
  for (const steps of [10, 30, 100])
    expectEnginesToAgree({ landscape: [[4, 8, 6]], species, steps });
  expect(simulateLattice({ landscape: [[8]], species, steps: 100 }).abundance[0]).toBeGreaterThan(
    1e55,
  );
});

test.each(["kernel", "reference"] as const)(
  "a dying species goes to 0 without becoming subnormal (%s)",
  (engine) => {
    const seen: number[] = [];
    const observer = {
      every: 1,
      observe: (_: number, mean: ArrayLike<number>) => seen.push(mean[0]),
    };
    simulateLattice({
      landscape: [[1]],
      species: [{ fecundity: 0.4, sensitivity: 0.01 }],
      engine,
      observer,
    });
    expect(seen.at(-1)).toBe(0);
    const least = Math.min(...seen.filter(Boolean));
    expect(least).toBeLessThan(1e-270);
    expect(least).toBeGreaterThan(1e-300);
  },
);

test.each(["kernel", "reference"] as const)(
  "growth without bound is an error that names the species (%s)",
  (engine) => {
    const species = [{ name: "weed", fecundity: 10, sensitivity: 0, dispersal: 0.25 }];
    expect(() => simulateLattice({ landscape: [[5, 5]], species, engine })).toThrow(
      /weed is too large/,
    );
  },
);

test("a run started from inside an observer disturbs nothing", () => {
  const options = { landscape: [[2, 9, 4]], species: chenSpecies(), steps: 20 };
  const observe = () =>
    simulateLattice({ ...options, landscape: { rows: 90, columns: 90, quality }, steps: 1 });
  expect(simulateLattice({ ...options, observer: { every: 7, observe } })).toEqual(
    simulateLattice(options),
  );
});

test("the kernel is the default, and the reference takes over without WebAssembly", async () => {
  const options = { landscape: [[2, 9, 4]], species: chenSpecies(), steps: 20 };
  const reference = simulateLattice({ ...options, engine: "reference" });
  // The fit shows in the last digits.
  expect(simulateLattice(options)).not.toEqual(reference);
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  try {
    const fresh = await import("../../src/bh-spatial/simulate.js");
    expect(fresh.simulateLattice(options)).toEqual(reference);
  } finally {
    vi.unstubAllGlobals();
    // Later test files share these modules, and must get the kernel back.
    vi.resetModules();
  }
});
