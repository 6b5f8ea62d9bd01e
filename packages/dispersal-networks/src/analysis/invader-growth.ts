import type { Communities, Invasion, RunContext } from "@coexist/core";
import { leaveOneOut, unsettledResidents } from "@coexist/core/internal";
import { type Community, EMPTY } from "../dynamics/community.js";
import { withMetacommunity } from "../dynamics/kernel.js";
import { randomOccupants } from "../dynamics/metacommunity.js";
import { Introductions, type Totals } from "./introductions.js";
import { lifetimeOf } from "./lifetime.js";
import { settle } from "./settle.js";

const batches = 20;
const foundersInBatch = 100;
const mostLifetimes = 10;
const longestHorizon = 2000;
/** The invader is followed until it has grown or shrunk this many times over. */
const mostChange = 8;

/** The longest time over which the invader stays rare, yet common enough to count. */
function chooseHorizon(trials: Introductions, batch: number, lifetime: number): number {
  const longest = Math.min(mostLifetimes * lifetime, longestHorizon);
  let horizon = 1;
  while (horizon < longest) {
    const longer = Math.min(Math.ceil(1.5 * horizon), longest);
    const change = trials.follow(batch, longer).end / (batch * trials.founders);
    if (change > mostChange || change < 1 / mostChange) break;
    horizon = longer;
  }
  return horizon;
}

/** The log of a ratio of sums, for each step, with its standard error by the delta method. */
function estimateGrowth(totals: readonly Totals[], steps: number): Invasion {
  const halfway = totals.reduce((sum, batch) => sum + batch.halfway, 0);
  const end = totals.reduce((sum, batch) => sum + batch.end, 0);
  if (end === 0) return { growthRate: -Infinity, standardError: NaN };
  const squares = totals.reduce(
    (sum, batch) => sum + (batch.end / end - batch.halfway / halfway) ** 2,
    0,
  );
  return {
    growthRate: Math.log(end / halfway) / steps,
    standardError: Math.sqrt((squares * totals.length) / (totals.length - 1)) / steps,
  };
}

/**
 * A species' growth when rare among the settled others. Failed introductions count, since it is
 * the expected number of patches that grows or shrinks. The first half of the time does not: the
 * founders have yet to find the hubs, and to crowd each other as their descendants will.
 */
export function communitiesOf(
  community: Community,
  names: readonly string[],
  context: RunContext,
): Communities {
  const lifetimes = community.species.map(lifetimeOf);
  return {
    settle(species) {
      const absent = names.filter((_, rank) => !species.includes(rank));
      const random = context.random(`invasion of ${absent.join()}`);
      const turnover = Math.max(0, ...species.map((rank) => lifetimes[rank]));
      const residents = withMetacommunity(community, (state) => {
        const sown = species.length > 0 ? [...species] : [EMPTY];
        state.restart(randomOccupants(state.occupants.length, sown, random), random);
        return (species.length === 0 || settle(state, turnover)) && state.occupants.slice();
      });
      if (!residents) return unsettledResidents(species, "their numbers keep drifting");
      const members = species.filter((rank) => residents.includes(rank));
      const alone = species.length > 0 && members.length === 0;
      const growthWhenRare = (invader: number): Invasion =>
        withMetacommunity(community, (state) => {
          const trials = new Introductions(state, residents.slice(), invader, random);
          const batch = Math.ceil(foundersInBatch / trials.founders);
          const horizon = chooseHorizon(trials, batch, lifetimes[invader]);
          const totals = Array.from({ length: batches }, () => {
            trials.wait(Math.min(mostLifetimes * turnover, longestHorizon));
            return trials.follow(batch, horizon);
          });
          return { ...estimateGrowth(totals, Math.ceil(horizon / 2)), ...(alone && { alone }) };
        });
      return { members, growthWhenRare };
    },
  };
}

export function invasionRates(
  community: Community,
  names: readonly string[],
  context: RunContext,
): Invasion[] {
  const rates = leaveOneOut(communitiesOf(community, names, context), names, context.warn);
  for (const name of names.filter((_, rank) => rates[rank].alone)) {
    context.warn(`no resident persists without ${name}, so it invades an empty network`);
  }
  return rates.map((rate) => ({ ...rate, standardError: rate.standardError ?? NaN }));
}
