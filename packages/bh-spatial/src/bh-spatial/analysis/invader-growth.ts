import type { Invasion, PartitionTerm, RareGrowth, Residents } from "@coexist/core";
import { dot, leaveOneOut, mean, total } from "@coexist/core/internal";
import type { Competitor } from "../competitor.js";
import { Habitat } from "../landscape/habitat.js";
import type { Landscape } from "../landscape/landscape.js";
import { localGrowth, partitionTerms, termNames } from "./partition.js";
import { rareSpread } from "./rare-spread.js";
import { type Equilibrium, RESOLUTION, settle } from "./settle.js";

/** One species' growth when rare among the settled others, and where it comes from. */
export interface LatticeInvasion extends Invasion {
  /** Terms that add up to the growth factor, beside their mean over the surviving residents. */
  partition: PartitionTerm[];
}

/** NaN if no resident survives. */
function residentTerms(habitat: Habitat, { crowding, survivors }: Equilibrium): number[] {
  const each = survivors.map(({ competitor, density }) => {
    const local = localGrowth(habitat, competitor, crowding);
    const seeds = dot(local.growth, density);
    const atEdges = dot(
      local.growth,
      density.map((n, patch) => n * habitat.leaks[patch]),
    );
    return partitionTerms(local, seeds / total(density), (competitor.dispersal * atEdges) / seeds);
  });
  return termNames.map((_, k) => each.reduce((sum, terms) => sum + terms[k], 0) / each.length);
}

interface LatticeResidents extends Residents {
  growthWhenRare(species: number): LatticeInvasion & RareGrowth;
}

/** Residents at their equilibrium on a landscape. A rare species' growth comes with its partition. */
export function communitiesOn(
  landscape: Landscape,
  competitors: readonly Competitor[],
): { settle(species: readonly number[]): LatticeResidents } {
  const habitat = new Habitat(landscape);
  const names = habitat.leaks.some(Boolean) ? termNames : termNames.slice(0, -1);
  const unknown = (doubt: string): LatticeInvasion & RareGrowth => ({
    growthRate: NaN,
    partition: names.map((term) => ({ term, invader: NaN, resident: NaN })),
    doubt,
  });

  function invade(invader: Competitor, equilibrium: Equilibrium): LatticeInvasion & RareGrowth {
    const local = localGrowth(habitat, invader, equilibrium.crowding);
    const mode = rareSpread(habitat, local.growth, invader.dispersal);
    if (!mode) return unknown("the other species settle, but its own spread does not converge");
    // An invader that loses every seed stays nowhere: its first generation, evenly spread, stands in.
    const vanishes = mode.lostShare > 1 - 1e-12;
    const seedsPerSeed = vanishes ? mean(local.growth) : mode.factor / (1 - mode.lostShare);
    const own = partitionTerms(local, seedsPerSeed, mode.lostShare);
    const resident = residentTerms(habitat, equilibrium);
    const rate = Math.log(mode.factor);
    return {
      // A rate too small to have a sign is that of a neutral invader.
      growthRate: Math.abs(rate) < RESOLUTION ? 0 : rate,
      partition: names.map((term, k) => ({ term, invader: own[k], resident: resident[k] })),
    };
  }

  return {
    settle(species) {
      const equilibrium = settle(
        landscape,
        habitat,
        species.map((s) => competitors[s]),
      );
      if (!equilibrium) {
        const unsettled = "the other species do not settle to an equilibrium";
        return { members: [...species], unsettled, growthWhenRare: () => unknown(unsettled) };
      }
      const members = equilibrium.survivors.map(({ competitor }) =>
        competitors.indexOf(competitor),
      );
      const alone = species.length > 0 && members.length === 0;
      return {
        members,
        growthWhenRare: (s) => ({
          ...invade(competitors[s], equilibrium),
          ...(alone && { alone }),
        }),
      };
    },
  };
}

/** Takes each species in turn as the invader. */
export function analyseInvasions(
  landscape: Landscape,
  competitors: readonly Competitor[],
  warn: (message: string) => void,
): LatticeInvasion[] {
  const names = competitors.map(({ name }) => name);
  return leaveOneOut(communitiesOn(landscape, competitors), names, warn);
}
