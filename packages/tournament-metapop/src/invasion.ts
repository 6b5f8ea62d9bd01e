import type { Assembly, Invasion, RunContext } from "@coexist/core";
import { assemble, leaveOneOut } from "@coexist/core/internal";
import { communitiesIn } from "./analysis/communities.js";
import { readOptions, type TournamentOptions } from "./options.js";
import type { Plan } from "./plan-community.js";

export function invasionOf(plan: Plan, context: RunContext): Invasion[] {
  return leaveOneOut(communitiesIn(plan, context), plan.names, context.warn);
}

/**
 * Each species' per-capita growth when rare, as a time average among the settled others. It has a
 * standard error unless they rest at a fixed point, and is NaN if they do not settle. `duration`
 * and `threshold` play no part.
 */
export function tournamentInvasion(options: TournamentOptions): Invasion[] {
  const { plan, context } = readOptions(options);
  return invasionOf(plan, context);
}

/** The invasion graph: who ends up together, and whether the order of arrival matters. Exact for pairwise contests. */
export function tournamentAssembly(options: TournamentOptions): Assembly {
  const { plan, context } = readOptions(options);
  return assemble(plan.names, communitiesIn(plan, context));
}
