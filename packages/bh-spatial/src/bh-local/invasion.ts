import type { Communities, Invasion } from "@coexist/core";
import { leaveOneOut, settleMap, unsettledResidents } from "@coexist/core/internal";
import type { Community } from "./community.js";
import { type LocalOptions, readOptions } from "./options.js";
import { UNBOUNDED } from "./project.js";

const reasons = {
  cycle: "they cycle or keep drifting",
  unbounded: "one grows without bound",
  undefined: "facilitation drives a denominator to zero or below",
};
/** A lower density is that of a species on its way out. */
const PRESENT = 1e-9;

/** Residents at their equilibrium, where a rare species has the log of its growth factor. */
export function communitiesOf(community: Community): Communities {
  return {
    settle(species) {
      const start = new Float64Array(community.names.length);
      // Slightly uneven, because equal species at equal densities would balance on an unstable point.
      for (const i of species) start[i] = (community.initial[i] || 1) * (1 + 1e-4 * Math.sin(i));
      const seeds = settleMap(community, start, UNBOUNDED);
      if (typeof seeds === "string") return unsettledResidents(species, reasons[seeds]);
      const members = species.filter((i) => seeds[i] >= PRESENT);
      const factors = community.growthFactors(seeds);
      return {
        members,
        growthWhenRare: (invader) => ({
          growthRate: Math.log(factors[invader]),
          ...(species.length > 0 && members.length === 0 && { alone: true }),
          ...(Number.isNaN(factors[invader]) && {
            doubt: "facilitation by the other species drives its denominator to zero or below",
          }),
        }),
      };
    },
  };
}

export function invasionOf(community: Community, warn: (message: string) => void): Invasion[] {
  return leaveOneOut(communitiesOf(community), community.names, warn);
}

/** Each species' log growth when rare, at the equilibrium of the others. `steps` plays no part. */
export function localInvasion(options: LocalOptions): Invasion[] {
  const { community, context } = readOptions(options);
  return invasionOf(community, context.warn);
}
