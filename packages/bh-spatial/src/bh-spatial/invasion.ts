import { analyseInvasions, type LatticeInvasion } from "./analysis/invader-growth.js";
import { type LatticeOptions, readOptions } from "./options.js";

/**
 * Each species' log growth when rare among the others at their equilibrium, split into the spatial
 * mechanisms of coexistence (Chesson 2000). `steps` and `threshold` play no part.
 */
export function latticeInvasion(options: LatticeOptions): LatticeInvasion[] {
  const { landscape, competitors, context } = readOptions(options);
  return analyseInvasions(landscape, competitors, context.warn);
}
