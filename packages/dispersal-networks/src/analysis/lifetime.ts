import type { Competitor } from "../dynamics/community.js";

const longest = 2000;

/** The time scale of a species, in steps: how long a population lasts or, if for ever, waits to spread. */
export function lifetimeOf({ extinction, colonization }: Competitor): number {
  return Math.min(longest, Math.ceil(1 / (extinction || colonization || 1)));
}
