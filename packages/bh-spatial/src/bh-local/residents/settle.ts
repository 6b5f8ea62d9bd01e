import type { RareGrowth, Residents } from "@coexist/core";
import { unsettledResidents } from "@coexist/core/internal";
import { ROUGH } from "../../years/patience.js";
import type { Years } from "../../years/years.js";
import type { Community } from "../community.js";
import { equilibriaOf } from "./equilibrium.js";
import { findOrbit, type NoOrbit, type Orbit } from "./orbit.js";

const reasons: Record<NoOrbit, string> = {
  cycle: "they cycle ever closer to extinction, or keep drifting",
  unbounded: "one grows without bound",
  undefined: "facilitation drives a denominator to zero or below",
};

const unknown = (effect: string): RareGrowth => ({
  growthRate: NaN,
  doubt: `the analysis needs ${effect}, which is empty in competition`,
});

export const facilitated: RareGrowth = {
  growthRate: NaN,
  doubt: "facilitation by the other species drives its denominator to zero or below",
};

export type LocalResidents = Residents & { orbit?: Orbit };

/** Where log growth is linear, mean densities are the equilibrium's, in chaos too. */
function exactDespiteChaos(
  community: Community,
  members: number[],
  invader: number,
): RareGrowth | undefined {
  if (![invader, ...members].every((i) => community.isLogLinear(i))) return undefined;
  const equilibrium = equilibriaOf(community)(members);
  return equilibrium && !equilibrium.degenerate
    ? { growthRate: equilibrium.growthRate(invader) }
    : undefined;
}

function growthOn(years: Years<Community>, { members, rates }: Orbit, invader: number): RareGrowth {
  const gap = years.first.gapBetween([invader], members);
  if (gap) return unknown(gap);
  const estimated = years.period === 1 && rates[invader].standardError !== undefined;
  const found: RareGrowth =
    (estimated && exactDespiteChaos(years.first, members, invader)) || rates[invader];
  if (Number.isNaN(found.growthRate)) return facilitated;
  if ((found.standardError ?? 0) <= ROUGH) return found;
  return { ...found, doubt: "the other species fluctuate too widely or slowly for a close mean" };
}

function settleFrom(
  years: Years<Community>,
  species: readonly number[],
  near: ArrayLike<number>,
): LocalResidents {
  const { first } = years;
  const gap = first.gapBetween(species, species);
  if (gap)
    return {
      members: [...species],
      unsettled: `${gap} is unknown`,
      growthWhenRare: () => unknown(gap),
    };
  const start = new Float64Array(first.names.length);
  // Slightly uneven, because equal species at equal densities would balance on an unstable point.
  for (const i of species) start[i] = (near[i] || 1) * (1 + 1e-4 * Math.sin(i));
  const orbit = findOrbit(years, start);
  if (typeof orbit === "string") return unsettledResidents(species, reasons[orbit]);
  const isAlone = species.length > 0 && orbit.members.length === 0;
  return {
    orbit,
    members: orbit.members,
    growthWhenRare: (invader) => ({
      ...growthOn(years, orbit, invader),
      ...(isAlone && { alone: true }),
    }),
  };
}

/** In constant years, each species by itself: several analyses and all replicates ask for it. */
const alone = new WeakMap<Community, LocalResidents[]>();

/** Lets `species` settle, from `near` or their initial seeds. A rare species has its mean log growth among them. */
export function settle(
  years: Years<Community>,
  species: readonly number[],
  near?: ArrayLike<number>,
): LocalResidents {
  const { first, period } = years;
  if (period !== 1 || species.length !== 1)
    return settleFrom(years, species, near ?? first.initial);
  const known = alone.get(first) ?? [];
  alone.set(first, known);
  return (known[species[0]] ??= settleFrom(years, species, first.initial));
}
