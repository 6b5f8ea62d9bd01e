import type { Varying } from "@coexist/core";

type Entry = { name: string; fecundity: number; sensitivity: Varying };

/** The two species of Chen et al. (2020): A is more fecund, and B less sensitive to competition. */
export function chenSpecies(variance: number = 5e-5): Entry[] {
  const beta = (mean: number, min: number, max: number): Varying => ({
    distribution: "beta",
    mean,
    variance,
    min,
    max,
  });
  return [
    { name: "A", fecundity: 1, sensitivity: beta(0.012, 0.0011, 0.0229) },
    { name: "B", fecundity: 1 / 1.3, sensitivity: beta(0.011, 0.0001, 0.0219) },
  ];
}

/** Their 10 × 10 landscape, with ten patches of each quality from 1 to 10. */
export function chenLandscape(moransI?: number): Record<string, unknown> {
  const quality = { distribution: "discrete-uniform", min: 1, max: 10 };
  return { rows: 10, columns: 10, quality, ...(moransI === undefined ? {} : { moransI }) };
}
