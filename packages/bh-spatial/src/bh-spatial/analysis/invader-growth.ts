import type { Invasion, PartitionTerm } from "@coexist/core";
import type { Competitor } from "../competitor.js";
import { Habitat } from "../landscape/habitat.js";
import type { Landscape } from "../landscape/landscape.js";
import { dot, total } from "../vectors.js";
import { dominantMode } from "./dominant-mode.js";
import { localGrowth, partitionTerms, termNames } from "./partition.js";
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

/** Takes each species in turn as the invader. */
export function analyseInvasions(
  landscape: Landscape,
  competitors: readonly Competitor[],
  warn: (message: string) => void,
): LatticeInvasion[] {
  const habitat = new Habitat(landscape);
  const names = habitat.leaks.some(Boolean) ? termNames : termNames.slice(0, -1);

  return competitors.map((invader) => {
    const unknown = (reason: string): LatticeInvasion => {
      warn(`${reason}, so the invasion growth rate of ${invader.name} is NA`);
      return {
        growthRate: NaN,
        partition: names.map((term) => ({ term, invader: NaN, resident: NaN })),
      };
    };
    const equilibrium = settle(
      landscape,
      habitat,
      competitors.filter((other) => other !== invader),
    );
    if (!equilibrium) return unknown("the residents do not settle to an equilibrium");
    const local = localGrowth(habitat, invader, equilibrium.crowding);
    const mode = dominantMode(habitat, local.growth, invader.dispersal);
    if (!mode) return unknown("the invader's spatial distribution does not converge");

    // An invader that loses every seed stays nowhere: its first generation, evenly spread, stands in.
    const vanishes = mode.lostShare > 1 - 1e-12;
    const seedsPerSeed = vanishes
      ? total(local.growth) / landscape.patches
      : mode.factor / (1 - mode.lostShare);
    const own = partitionTerms(local, seedsPerSeed, mode.lostShare);
    const resident = residentTerms(habitat, equilibrium);
    const rate = Math.log(mode.factor);
    return {
      // A rate too small to have a sign is that of a neutral invader.
      growthRate: Math.abs(rate) < RESOLUTION ? 0 : rate,
      ...(competitors.length > 1 && equilibrium.survivors.length === 0 && { alone: true }),
      partition: names.map((term, k) => ({ term, invader: own[k], resident: resident[k] })),
    };
  });
}
