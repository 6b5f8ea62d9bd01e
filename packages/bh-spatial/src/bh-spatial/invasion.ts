import { type Assembly, InputError } from "@coexist/core";
import { assemble } from "@coexist/core/internal";
import { refusalsOnMaps } from "../years/refusals.js";
import { analyseInvasions, LatticeCommunities } from "./analysis/communities.js";
import type { LatticeInvasion } from "./analysis/invader-growth.js";
import { invasionThroughYears } from "./changing/invasion.js";
import { yearsOf } from "./changing/plans.js";
import { type LandscapeOptions, readOptions } from "./options.js";

/**
 * Each species' log growth when rare among the others at their equilibrium, split into the spatial
 * mechanisms of coexistence (Chesson 2000). `steps` and `threshold` play no part, and with
 * `individuals` it describes the limit of very many. Under `years` it is a long-run mean, and has no partition.
 */
export function latticeInvasion(options: LandscapeOptions): LatticeInvasion[] {
  const { plan, plans, params, context } = readOptions(options);
  if (params.years) {
    const found = invasionThroughYears(yearsOf(plans, context), plan.start(context), context);
    return found.map((invasion) => ({ ...invasion, partition: [] }));
  }
  return analyseInvasions(plan.year(context), plan.start(context), context.warn, true);
}

/**
 * The invasion graph: which sets of the species can settle together, who invades them, and where
 * that ends (Hofbauer and Schreiber 2022). Each set is settled, so an unstable community is missed.
 */
export function latticeAssembly(options: LandscapeOptions): Assembly {
  const { plan, params, context } = readOptions(options);
  if (params.years) throw new InputError(`this question ${refusalsOnMaps.assembly}`, ["years"]);
  return assemble(plan.names, new LatticeCommunities(plan.year(context), plan.start(context)));
}
