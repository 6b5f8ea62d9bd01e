import type { Random } from "@coexist/core";
import type { Year } from "../year.js";

/** A lower density becomes 0, because arithmetic on subnormal numbers is many times slower. */
export const VANISHING_DENSITY = 1e-280;

/** Every species' seeds in each site, all 0 at first, and the step that changes them. */
export interface Lattice {
  /** One generation. Any year with the same sites and species may follow any other. */
  step(year: Year): void;
  /** No density of this species is higher. */
  peak(species: number): number;
  /** The densities themselves, until the next step. Those outside the habitat mean nothing. */
  density(species: number): Float64Array;
  /** Must follow any writing to `density`. */
  changed(species: number): void;
  /** Makes the steps that follow depend on the densities alone, to the last digit. */
  forget?(): void;
  /** Replaces each of a species' densities by a Poisson draw with that mean. */
  drawCounts(species: number, random: Random): void;
  /** Hands its memory to the next lattice. */
  release(): void;
}

/** The populations have left the range in which the model, or the arithmetic, means anything. */
export class UnboundedGrowth extends Error {}

export function tooMuchFacilitation(species: string): UnboundedGrowth {
  return new UnboundedGrowth(
    `facilitation has made the crowding of ${species} so negative that its seeds have no bound; weaken the negative coefficients in competition`,
  );
}
