import type { Communities, RunContext } from "@coexist/core";
import { lotkaVolterraEquilibria, unsettledResidents } from "@coexist/core/internal";
import { pairwiseTerms } from "../dynamics/growth.js";
import type { Plan } from "../plan-community.js";
import { type Average, invade } from "./invader-growth.js";

const RESTLESS = "they were still replacing each other, or their swings kept growing";

/** Any set of the species, under the tournament and the rates of one run. */
export function communitiesIn(plan: Plan, context: RunContext): Communities {
  const [community, options] = [plan.drawCommunity(context), plan.integration(context)];
  const linear = community.interactions === "pairwise" && pairwiseTerms(community);
  return {
    ...(linear && { equilibrium: lotkaVolterraEquilibria(linear.effects, linear.rates) }),
    settle(species) {
      let followed: Average | undefined;
      const follow = (invader: number): Average =>
        invade(community, plan.initial, options, [invader, ...species]);
      // An invader never affects the residents, so any species serves to learn their own fate.
      const stays = (): boolean[] | undefined => (followed ??= follow(0)).stays;
      return {
        get members() {
          return species.filter((_, k) => stays()?.[k] ?? true);
        },
        get unsettled() {
          return stays() ? undefined : RESTLESS;
        },
        growthWhenRare(invader) {
          const average = follow(invader);
          followed ??= average;
          const { stays, ...found } = average;
          return stays ? found : unsettledResidents(species, RESTLESS).growthWhenRare(invader);
        },
      };
    },
  };
}
