import { type Grid, recordRun, type SimulationResult } from "@coexist/core";
import { runLattice } from "./lattice/run-lattice.js";
import { type LatticeOptions, readOptions } from "./options.js";

/** A run of `bh-spatial`. Abundance is the density of seeds. */
export interface LatticeResult extends SimulationResult {
  /** For each species, its final density in each cell, row by row. NaN is no habitat. */
  patchAbundance: Float64Array[];
  /** The patch quality that the run met. */
  landscape: Grid;
}

/**
 * Runs annual plants that compete within patches and disperse to the four neighbouring ones.
 * Individuals differ in their sensitivity to competition (Chen et al. 2020, equation 4).
 */
export function simulateLattice(options: LatticeOptions): LatticeResult {
  const { landscape, competitors, ...call } = readOptions(options);
  const { steps, threshold, engine } = call.params;
  const course = { species: competitors.map(({ name }) => name), duration: steps };
  const [result, { density }] = recordRun(call, course, ({ observer }) => {
    const end = runLattice(landscape, competitors, steps, { engine, observer });
    return { ...end, persists: end.abundance.map((mean) => mean > threshold) };
  });
  return {
    ...result,
    patchAbundance: density,
    // A copy, because a drawn landscape is kept for later runs.
    landscape: { ...landscape.grid, values: landscape.grid.values.slice() },
  };
}
