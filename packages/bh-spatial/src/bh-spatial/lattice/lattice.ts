/** A lower density becomes 0, because arithmetic on subnormal numbers is many times slower. */
export const VANISHING_DENSITY = 1e-280;

/** The densities of all species on a landscape, and the step that changes them. */
export interface Lattice {
  /** One generation. */
  step(): void;
  /** No density of this species is higher. */
  peak(species: number): number;
  /** The mean density over the habitat. */
  mean(species: number): number;
  /** A copy of the density in each cell, with NaN for no habitat. */
  density(species: number): Float64Array;
  /** Hands its memory to the next lattice. */
  release?(): void;
}
