import { type Grid, recordRun, type SimulationResult } from "@coexist/core";
import { type LandscapeOptions, readOptions } from "./options.js";
import { runPlan } from "./run.js";

/** A run of `bh-spatial`. Abundance is the density of seeds. */
export interface LatticeResult extends SimulationResult {
  /** For each species, its final density in each cell, row by row, or in each patch. NaN is no habitat. */
  patchAbundance: Float64Array[];
  /** The patch quality that the run met, in its last year. Patches at coordinates make one row. */
  landscape: Grid;
}

/**
 * Runs annual plants that compete within the cells of a grid, or within patches, and disperse
 * between them. Its simplest case is equation 4 of Chen et al. (2020).
 */
export function simulateLattice(options: LandscapeOptions): LatticeResult {
  const { plan, plans, ...call } = readOptions(options);
  const course = { species: plan.names, duration: call.params.steps };
  const [result, end] = recordRun(call, course, (context) => runPlan(plans, call.params, context));
  const { space, values } = end.landscape;
  const shape = space.kind === "grid" ? space.grid : { rows: 1, columns: values.length };
  // A copy, because a drawn landscape is kept for later runs.
  return {
    ...result,
    patchAbundance: end.density,
    landscape: { ...shape, values: values.slice() },
  };
}
