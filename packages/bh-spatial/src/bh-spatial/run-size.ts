import type { RunSize } from "@coexist/core/internal";
import type { Parameters } from "./parameters.js";
import type { Plan } from "./plan.js";

/** About the most memory that a run holds, counted in maps of 8 bytes a site. */
export function runSize({ names, sites }: Plan, { competition, individuals }: Parameters): RunSize {
  const species = names.length;
  // Densities, seeds, the result and its picture; then the landscape and the transforms.
  const ofRun = (individuals ? 5 : 4) * species + 9;
  // The vectors of Newton's method and of the test of stability, and each patch's own system.
  const ofAnalysis = 55 * species + (competition ? species ** 2 : 0) + 12;
  return { patches: sites, bytes: 8 * sites * ofRun, analysisBytes: 8 * sites * ofAnalysis };
}
