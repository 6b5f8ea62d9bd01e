import { InputError, requireWithin } from "@coexist/core";
import type { Errors, FitSettings } from "../schema.js";
import { counted } from "../words/phrases.js";
import type { Place, Plant, Warn } from "./plant.js";

export const MOST_SPECIES = 200;
const MOST_GROUPS = 200;
const MOST_PLANTS = 1_000_000;
const LARGEST_COUNT = 1e12;

const isComplete = ({ group, focal, seeds, exposure, neighbours }: Plant): boolean =>
  group !== "" &&
  focal !== "" &&
  ![seeds, exposure, ...neighbours.map(([, count]) => count)].some(Number.isNaN);

function impossibleValue({ seeds, exposure, neighbours }: Plant): string | undefined {
  const fix = (count: number): string =>
    count < 0
      ? "a count cannot be negative, so correct it, or write NA if it is unknown"
      : "use at most 1e12";
  const isOutside = (count: number): boolean => count < 0 || count > LARGEST_COUNT;
  if (isOutside(seeds)) return `the seeds are ${seeds}; ${fix(seeds)}`;
  if (exposure === 0 || isOutside(exposure))
    return `the exposure is ${exposure}; give a number above 0 and up to 1e12`;
  const wrong = neighbours.find(([, count]) => isOutside(count));
  return wrong && `the density of ${JSON.stringify(wrong[0])} is ${wrong[1]}; ${fix(wrong[1])}`;
}

function requireModestSize(plants: readonly Plant[]): void {
  const [species, groups] = [new Set<string>(), new Set<string>()];
  for (const { group, focal, neighbours } of plants) {
    groups.add(group);
    species.add(focal);
    for (const [name] of neighbours) species.add(name);
  }
  requireWithin(plants.length, MOST_PLANTS, "plants", ["data"]);
  requireWithin(species.size, MOST_SPECIES, "species", ["data"]);
  requireWithin(groups.size, MOST_GROUPS, "groups", ["by"]);
}

/** The plants that can be used, and the errors that suit their seeds. Refuses what cannot be. */
export function checkPlants(
  given: readonly Plant[],
  { errors: chosen, round }: FitSettings,
  place: Place,
  warn: Warn,
): { plants: Plant[]; errors: Errors } {
  const refuse = ({ line }: Plant, detail: string): never => {
    throw new InputError(`${place(line)}: ${detail}`);
  };
  for (const plant of given) {
    const fault = impossibleValue(plant);
    if (fault) refuse(plant, fault);
  }
  const incomplete = given.filter((plant) => !isComplete(plant));
  if (incomplete.length === given.length)
    refuse(given[0], "a value is missing here, as in every row; check the choice of columns");
  if (incomplete.length > 0) {
    warn(
      `${counted(incomplete.length, "row")} of ${given.length} ${incomplete.length > 1 ? "have a missing value and are" : "has a missing value and is"} left out (first: ${place(incomplete[0].line)})`,
    );
  }
  let plants = incomplete.length > 0 ? given.filter(isComplete) : [...given];
  requireModestSize(plants);
  if (round) plants = plants.map((plant) => ({ ...plant, seeds: Math.round(plant.seeds) }));

  const broken = plants.filter(({ seeds }) => !Number.isInteger(seeds));
  const errors = chosen ?? (broken.length > 0 ? "lognormal" : "negative-binomial");
  const others = (rows: readonly Plant[]): string =>
    rows.length > 1 ? ` (and so in ${counted(rows.length - 1, "more row")})` : "";
  if (errors !== "lognormal" && broken.length > 0) {
    refuse(
      broken[0],
      `the seeds are ${broken[0].seeds}, which is not a whole number${others(broken)}; add "round: true", or use "errors: lognormal"`,
    );
  }
  const barren = errors === "lognormal" ? plants.filter(({ seeds }) => seeds === 0) : [];
  if (barren.length > 0) {
    refuse(
      barren[0],
      `the seeds are 0${others(barren)}, and lognormal errors cannot give a zero; use "errors: negative-binomial"${broken.length > 0 ? ' with "round: true"' : ""}`,
    );
  }
  return { plants, errors };
}
