import { type Files, requireWithin, resolveSpecies, type Species } from "@coexist/core";
import { checkPlants } from "../data/check-plants.js";
import { groupBy, type Place, type Plant } from "../data/plant.js";
import { matchRates } from "../data/rates.js";
import { readPlants } from "../data/read-plants.js";
import { designOf } from "../regression/design.js";
import { obstacleTo } from "../regression/obstacle.js";
import { priorsFor } from "../regression/priors.js";
import { CURVES, type FitScenario, type FitSettings, rateTraits } from "../schema.js";
import { gapWarnings } from "../words/gaps.js";
import type { FitPlan, Sample } from "./plan.js";

const DRAWS = 4000;
const MOST_VALUES = 200_000_000;

/** Plants as they were given, with what was noticed on the way. */
export interface Source {
  plants: Plant[];
  place: Place;
  by?: string;
  /** The species that `species` lists, if it is there. */
  listed?: Species<typeof rateTraits>[];
  warnings: string[];
}

export function planFrom(source: Source, settings: FitSettings): FitPlan {
  const warnings = [...source.warnings];
  const { plants, errors } = checkPlants(source.plants, settings, source.place, (message) =>
    warnings.push(message),
  );
  const species = [...new Set(plants.map(({ focal }) => focal))];
  const neighbours = [
    ...new Set(species.concat(plants.flatMap((plant) => plant.neighbours.map(([name]) => name)))),
  ];
  const curves = [...new Set([settings.curve ?? CURVES].flat())];
  const groups = groupBy(plants, ({ group }) => group);
  const samples = [...groups].flatMap(([group, members]) => {
    const bySpecies = groupBy(members, ({ focal }) => focal);
    return species.flatMap((name): Sample[] => {
      const own = bySpecies.get(name);
      if (!own) return [];
      const design = designOf(own, neighbours, errors);
      const obstacles = Object.fromEntries(
        curves.map((curve) => [curve, obstacleTo(design, curve)]),
      );
      return [{ group, species: name, plants: own, design, obstacles }];
    });
  });
  const designs = samples.map(({ design }) => design);
  const draws = settings.draws ?? DRAWS;
  const parameters = designs.reduce((sum, design) => sum + design.neighbours.length + 3, 0);
  requireWithin(parameters * curves.length * draws, MOST_VALUES, "values to draw", ["draws"]);
  const plan: FitPlan = {
    seed: settings.seed ?? 1,
    by: source.by,
    groups: [...groups.keys()],
    species,
    neighbours,
    curves,
    errors,
    facilitation: settings.facilitation ?? false,
    priors: priorsFor(plants, designs, settings.priors),
    draws,
    rates: matchRates(source.listed, species, settings),
    samples,
    warnings,
  };
  warnings.push(...gapWarnings(plan));
  return plan;
}

/** Reads and checks all that a fit file names. It fits nothing, and is quick. */
export async function planFit(scenario: FitScenario, files: Files): Promise<FitPlan> {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const { data, by, species } = scenario;
  const plants = await readPlants(scenario, files, warn);
  const ignored = (key: string): void => {
    if (key in scenario) warn(`${key} has no effect, since every species has its own`);
  };
  const context = { files, warn, ignored };
  const source: Source = {
    plants,
    place: (line) => `${data.file}, line ${line}`,
    by: typeof by === "number" ? `column ${by}` : by,
    listed: species === undefined ? undefined : await resolveSpecies(scenario, rateTraits, context),
    warnings,
  };
  return planFrom(source, scenario);
}
