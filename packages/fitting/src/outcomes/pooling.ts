import type { Fit } from "../running/run-fit.js";
import type { Curve } from "../schema.js";
import type { GroupConclusions } from "./conclusions.js";

export interface Pooling {
  curve: Curve;
  /** The AIC of one fit to all groups, less that of a fit for each: in all, and for each species. */
  excess: number;
  species: { species: string; excess: number }[];
}

/** Compares the groups with one pooled fit, under the curve that does best over all of them. */
export function comparePooled(
  { poolings }: Fit,
  conclusions: readonly GroupConclusions[],
): Pooling | undefined {
  // A curve that a group lacks counts there as the worst.
  const behind = (curve: Curve): number =>
    conclusions.reduce(
      (sum, { curves }) =>
        sum + ((curves.find((own) => own.curve === curve) ?? curves.at(-1))?.excess ?? 0),
      0,
    );
  const [curve] = [...new Set(poolings.map((own) => own.curve))].sort(
    (a, b) => behind(a) - behind(b),
  );
  if (!curve) return undefined;
  const species = poolings
    .filter((own) => own.curve === curve)
    .map((own) => ({ species: own.species, excess: own.excess }));
  return { curve, excess: species.reduce((sum, { excess }) => sum + excess, 0), species };
}
