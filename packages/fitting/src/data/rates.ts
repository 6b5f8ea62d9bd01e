import { inlineSpecies, InputError, listNames, listUnmatched, type Species } from "@coexist/core";
import { type FitSettings, rateTraits } from "../schema.js";

/** What the plots do not measure. */
export interface Rates {
  germination: number;
  seedSurvival: number;
}

export interface KnownRates {
  of: Map<string, Rates>;
  /** Those that nobody gave for any species, so that all have the default. */
  assumed: (keyof Rates)[];
}

/** The rates of each focal species, from the species that the settings list. */
export function matchRates(
  given: readonly Species<typeof rateTraits>[] | undefined,
  focals: readonly string[],
  settings: FitSettings,
): KnownRates {
  const listed = given ?? inlineSpecies({ ...settings, species: undefined }, rateTraits, focals);
  const names = listed.map(({ name }) => name);
  const lacking = focals.filter((name) => !names.includes(name));
  if (lacking.length > 0) {
    throw new InputError(
      `has no germination and seed survival for ${listUnmatched(lacking, names)}, only for ${listNames(names)}; add them, or leave their plants out with "where" under "data"`,
      ["species"],
    );
  }
  return {
    of: new Map(
      listed.map(({ name, germination, seedSurvival }) => [name, { germination, seedSurvival }]),
    ),
    assumed: (["germination", "seedSurvival"] as const).filter(
      (trait) =>
        settings[trait] === undefined && listed.every(({ pathOf }) => pathOf(trait).length === 1),
    ),
  };
}
