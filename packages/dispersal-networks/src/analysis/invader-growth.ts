import type { Invasion, RunContext } from "@coexist/core";
import { type Community, EMPTY } from "../dynamics/community.js";
import { withMetacommunity } from "../dynamics/kernel.js";
import { randomOccupants } from "../dynamics/metacommunity.js";
import { Introductions, type Totals } from "./introductions.js";
import { lifetimeOf } from "./lifetime.js";
import { settle } from "./settle.js";

type EstimatedInvasion = Invasion & { standardError: number };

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
function estimateGrowth(totals: readonly Totals[], steps: number): EstimatedInvasion {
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
 * One species' growth when rare among the settled others. Failed introductions count, since it is
 * the expected number of patches that grows or shrinks. The first half of the time does not: the
 * founders have yet to find the hubs, and to crowd each other as their descendants will.
 */
export function invasionRate(
  community: Community,
  invader: number,
  name: string,
  context: RunContext,
): EstimatedInvasion {
  const random = context.random(`invasion of ${name}`);
  const lifetimes = community.species.map(lifetimeOf);
  const others = [...lifetimes.keys()].filter((rank) => rank !== invader);
  const turnover = Math.max(0, ...others.map((rank) => lifetimes[rank]));
  return withMetacommunity(community, (state) => {
    const patches = state.occupants.length;
    state.restart(randomOccupants(patches, others.length > 0 ? others : [EMPTY], random), random);
    if (others.length > 0 && !settle(state, turnover)) {
      context.warn(`the residents do not settle without ${name}, so its growth rate is NA`);
      return { growthRate: NaN, standardError: NaN };
    }
    const alone = others.length > 0 && state.counts.every((count) => count === 0);
    if (alone) {
      context.warn(`no resident persists without ${name}, so it invades an empty network`);
    }
    const trials = new Introductions(state, invader, random);
    const batch = Math.ceil(foundersInBatch / trials.founders);
    const horizon = chooseHorizon(trials, batch, lifetimes[invader]);
    const totals = Array.from({ length: batches }, () => {
      trials.wait(Math.min(mostLifetimes * turnover, longestHorizon));
      return trials.follow(batch, horizon);
    });
    return { ...estimateGrowth(totals, Math.ceil(horizon / 2)), ...(alone && { alone }) };
  });
}

export function invasionRates(
  community: Community,
  names: readonly string[],
  context: RunContext,
): EstimatedInvasion[] {
  return names.map((name, invader) => invasionRate(community, invader, name, context));
}
