import { boundaries, type Varying } from "@coexist/core";
import fc from "fast-check";

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);

export const sensitivities: Varying[] = [
  0.01,
  { distribution: "beta", mean: 0.011, variance: 5e-5, min: 0.0001, max: 0.0219 },
  { distribution: "beta", mean: 0.01, variance: 7e-5, min: 0, max: 0.02 },
  { distribution: "gamma", mean: 0.01, variance: 1e-4 },
  { distribution: "lognormal", mean: 0.01, variance: 1e-3 },
  { distribution: "uniform", min: 0, max: 0.03 },
  {
    distribution: "empirical",
    values: [0, ...Array.from({ length: 29 }, (_, k) => (k + 1) / 1000)],
  },
];

export const species = fc.record({
  fecundity: between(0.3, 2),
  germination: between(0.3, 1),
  effect: between(0.1, 2),
  sensitivity: fc.constantFrom(...sensitivities),
  dispersal: fc.oneof(fc.constantFrom(0, 0.25), between(0, 0.25)),
  initial: fc.constantFrom(0, 1e-30, 1, 175, 1e7),
});

/** Grids of every shape up to 7 × 7, with holes and barren cells. */
export const landscape = fc
  .tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 7 }))
  .chain(([rows, columns]) => {
    const cell = fc.option(between(0, 10), { freq: 6 });
    return fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), {
      minLength: rows,
      maxLength: rows,
    });
  })
  .filter((rows) => rows.flat().some((quality) => quality !== null));

export const community = fc.record({
  landscape,
  boundary: fc.constantFrom(...boundaries),
  species: fc.array(species, { minLength: 1, maxLength: 4 }),
});

const growth = {
  fecundity: between(0.5, 1.5),
  germination: fc.oneof(fc.constant(1), between(0.3, 1)),
  seedSurvival: between(0, 0.9),
  sensitivity: fc.constantFrom<Varying>(1, 1, { distribution: "uniform", min: 0.5, max: 1.5 }),
  exponent: between(0.5, 1),
  initial: between(1, 50),
};
const byKernel = fc.record({
  kernel: fc.constantFrom("exponential" as const, "gaussian" as const, "2dt" as const),
  dispersalDistance: fc.constantFrom(0.05, 0.7, 3, 20),
  emigration: fc.oneof(fc.constant(1), between(0.05, 1)),
});

/** Species with a matrix in which each limits itself most, a seed bank, and the given dispersal. */
function rivals<Dispersal extends object>(dispersal: fc.Arbitrary<Dispersal>) {
  const one = fc.tuple(fc.record(growth), dispersal).map(([a, b]) => ({ ...a, ...b }));
  return fc
    .tuple(
      fc.array(one, { minLength: 1, maxLength: 3 }),
      fc.array(between(0, 0.01), { minLength: 9, maxLength: 9 }),
      fc.constantFrom("beverton-holt" as const, "hassell" as const),
    )
    .map(([species, cells, curve]) => ({
      species,
      curve,
      competition: species.map((_, i) =>
        species.map((_, j) => (i === j ? 0.02 : cells[3 * i + j])),
      ),
    }));
}

const patch = fc.record({
  x: between(0, 8),
  y: between(0, 8),
  quality: fc.oneof(between(1, 10), between(0, 10)),
  area: between(0.2, 5),
});
const link = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 }));
const alongNetwork = fc.record({
  emigration: between(0.05, 0.9),
  network: fc
    .uniqueArray(link, { minLength: 1, maxLength: 8, selector: String })
    .map((edges) => ({ edges, directed: true })),
});

export const onPatches = fc
  .tuple(fc.array(patch, { minLength: 4, maxLength: 20 }), rivals(fc.oneof(byKernel, alongNetwork)))
  .map(([patches, rest]) => ({ landscape: { kind: "patches" as const, patches }, ...rest }));

export const onGrid = fc
  .tuple(
    fc.record({ landscape, boundary: fc.constantFrom(...boundaries) }),
    rivals(fc.oneof(byKernel, byKernel, fc.record({ dispersal: between(0.01, 0.2) }))),
  )
  .map(([place, rest]) => ({ ...place, ...rest }));
