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
