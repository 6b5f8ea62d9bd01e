import type { Invasion } from "@coexist/core";
import type { Community } from "./community.js";
import { settleWithout, type Unsettled } from "./residents.js";
import { type LocalOptions, readOptions } from "./options.js";

const reasons: Record<Unsettled | "invader", string> = {
  cycle: "the other species do not settle without it: they cycle or keep drifting",
  unbounded: "the other species do not settle without it: one grows without bound",
  facilitation:
    "the other species do not settle without it: facilitation drives a denominator to zero or below",
  invader: "facilitation by the other species drives its denominator to zero or below",
};

/** The log of each species' growth factor when rare, at the equilibrium of the others. */
export function invasionOf(community: Community, warn: (message: string) => void): Invasion[] {
  return community.names.map((name, invader) => {
    const residents = settleWithout(community, invader);
    const unsettled = typeof residents === "string";
    const growthRate = unsettled ? NaN : Math.log(community.growthFactors(residents)[invader]);
    if (Number.isNaN(growthRate)) {
      const reason = reasons[unsettled ? residents : "invader"];
      warn(`${JSON.stringify(name)} has no invasion growth rate, because ${reason}`);
    }
    const alone = !unsettled && residents.length > 1 && residents.every((seeds) => seeds < 1e-9);
    return { growthRate, ...(alone && { alone }) };
  });
}

/** Each species' log growth when rare, at the equilibrium of the others. `steps` plays no part. */
export function localInvasion(options: LocalOptions): Invasion[] {
  const { community, context } = readOptions(options);
  return invasionOf(community, context.warn);
}
