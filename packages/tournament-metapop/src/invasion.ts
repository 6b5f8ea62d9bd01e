import { type Invasion, type RunContext } from "@coexist/core";
import { invasionRates } from "./analysis/invader-growth.js";
import { readOptions, type TournamentOptions } from "./options.js";
import type { Plan } from "./plan-community.js";

export function invasionOf(
  { initial, drawCommunity, integration }: Plan,
  context: RunContext,
): Invasion[] {
  const invasion = invasionRates(drawCommunity(context), initial, integration(context));
  if (invasion.some(({ growthRate }) => Number.isNaN(growthRate))) {
    context.warn(
      "some invasion growth rates are NA, because the residents did not settle: they were still replacing each other, or their swings kept growing",
    );
  }
  return invasion;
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
