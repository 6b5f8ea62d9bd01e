import type { Invasion, PartitionTerm, RareGrowth } from "@coexist/core";
import { total } from "@coexist/core/internal";
import { impactsOf, rowOf, sumCrowding, type Year } from "../year.js";
import type { Habitat } from "./habitat.js";
import { RESOLUTION } from "./leap-to-rest.js";
import {
  type LocalGrowth,
  localGrowth,
  partitionTerms,
  termNames,
  type Terms,
} from "./partition.js";
import { rareSpread } from "./rare-spread.js";

/** One species' growth when rare among the settled others, and where it comes from. */
export interface LatticeInvasion extends Invasion {
  /** Terms that add up to the growth factor, beside their mean over the surviving residents. */
  partition: PartitionTerm[];
}

export type Invaded = LatticeInvasion & RareGrowth;

/** A rate that cannot be split into terms. */
export function unsplit(year: Year, habitat: Habitat, growth: RareGrowth): Invaded {
  const partition = termNames(year, habitat).map((term) => ({ term, invader: NaN, resident: NaN }));
  return { ...growth, partition };
}

/** The growth of any absent species among `members`, which are at rest at these densities. */
export function invaderOfRest(
  year: Year,
  habitat: Habitat,
  members: readonly number[],
  density: readonly Float64Array[],
): (species: number) => Invaded {
  const { competitors } = year;
  const impacts = impactsOf(year);
  function growthOf(s: number): LocalGrowth {
    const row = members.map((j) => impacts[rowOf(year, s)][j]);
    const crowding = sumCrowding(
      row,
      density,
      habitat.perArea,
      new Float64Array(habitat.cells.length),
    );
    return localGrowth(habitat, competitors[s], crowding);
  }
  function termsOfResident(s: number, k: number): Terms {
    const local = growthOf(s);
    const seeds = local.growth.map((growth, x) => growth * density[k][x]);
    const made = total(seeds);
    habitat.withDispersal([competitors[s]], ([disperse]) => disperse(seeds, seeds));
    return partitionTerms(local, made / total(density[k]), made && 1 - total(seeds) / made);
  }
  let residents: Terms[] | undefined;

  return (species) => {
    const unknown = (but: string): Invaded =>
      unsplit(year, habitat, { growthRate: NaN, doubt: `the other species settle, but ${but}` });
    const local = growthOf(species);
    if (Number.isNaN(local.evenlySpread))
      return unknown("facilitation gives it seeds without bound");
    const spread = rareSpread(habitat, competitors[species].dispersal, local.growth);
    if (!spread) return unknown("its own spread does not converge");
    // An invader that loses every seed stays nowhere: its first generation, evenly spread, stands in.
    const vanishes = spread.lostShare > 1 - 1e-12;
    const seedsPerSeed = vanishes ? local.evenlySpread : spread.factor / (1 - spread.lostShare);
    const own = partitionTerms(local, seedsPerSeed, spread.lostShare);
    const theirs = (residents ??= members.map(termsOfResident));
    const rate = Math.log(spread.factor + local.dormancy);
    return {
      // A rate too small to have a sign is that of a neutral invader.
      growthRate: Math.abs(rate) < RESOLUTION ? 0 : rate,
      partition: termNames(year, habitat).map((term) => ({
        term,
        invader: own[term],
        resident: theirs.reduce((sum, terms) => sum + terms[term], 0) / theirs.length,
      })),
    };
  };
}
