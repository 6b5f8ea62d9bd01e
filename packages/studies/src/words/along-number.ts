import type { Effect } from "@coexist/core";
import { formatEstimate } from "@coexist/core/figures";
import {
  count,
  MOST_NAMED,
  percent,
  rangeInWords,
  type SpeciesEffect,
  type Stretch,
} from "@coexist/core/internal";
import {
  courseInWords,
  groupedBy,
  howOften,
  probability,
  type Setting,
  subject,
} from "./phrases.js";

const MOST_STRETCHES = 5;
const FEW_SPECIES = 3;

/** Its stretches, if they hold a change that the runs show. Single runs are reported as they came. */
function changesOf(
  { persistence, stretches = [] }: SpeciesEffect,
  { replicates }: Setting,
): Stretch[] | undefined {
  const flips = new Set(stretches.map(({ outcome }) => outcome)).size > 1;
  const shown = persistence.trend !== "none" || replicates === 1;
  return flips && shown && stretches.length <= MOST_STRETCHES ? stretches : undefined;
}

function sentenceOn(
  names: readonly string[],
  one: SpeciesEffect,
  path: string,
  setting: Setting,
): string {
  const { trend, lowest, highest } = one.persistence;
  const persists = subject(names, "persists", "persist");
  const isLost = names.length > 1 ? "are lost" : "is lost";
  if (lowest.mean === 1) return `${persists} at every value of ${path}.`;
  if (highest.mean === 0)
    return `${subject(names, "is lost", "are lost")} at every value of ${path}.`;
  const changes = changesOf(one, setting);
  if (changes) {
    const [kept, lost] = ["persists", "lost"].map((wanted) =>
      changes
        .filter(({ outcome }) => outcome === wanted)
        .map(rangeInWords)
        .join(" and "),
    );
    return `${persists} with ${path} ${kept}, and ${isLost} ${lost}.`;
  }
  if (trend === "none") {
    const { persisted = 0, runs = 1 } =
      setting.overview.species.find(({ name }) => name === one.name) ?? {};
    return `${persists} ${howOften(persisted / runs, setting)}, with no clear effect of ${path}.`;
  }
  const chance = setting.drawn ? "the probability that" : "the share of runs in which";
  return `With ${path}, ${chance} ${persists} ${courseInWords(one.persistence, setting.drawn ? probability : percent)}.`;
}

function methodOf({ exact, species }: Effect, setting: Setting): string[] {
  const { replicates, drawn } = setting;
  if (
    exact ||
    species.every(
      ({ persistence }) => persistence.lowest.mean === 1 || persistence.highest.mean === 0,
    )
  )
    return [];
  if (replicates === 1)
    return ["Each value was run once, so chance may move these limits; add replicates."];
  if (!species.some((one) => changesOf(one, setting))) return [];
  return [
    `These ranges hold in most of the ${count(replicates)} ${drawn ? "draws" : "replicates"}; between them the outcome changes.`,
  ];
}

/** Who persists over which range of the one swept number, and where that changes. */
export function alongNumber(effect: Effect, setting: Setting): string[] {
  const { species, richness } = effect;
  const path = effect.title;
  const groups = groupedBy(species, (one) => sentenceOn([""], one, path, setting));
  // With many different fates, only those that species share are worth their names.
  const told =
    groups.length <= MOST_NAMED
      ? groups
      : groups.filter(
          ([, one]) => one.persistence.lowest.mean === 1 || one.persistence.highest.mean === 0,
        );
  const lines = told.map(([names, one]) => sentenceOn(names, one, path, setting));
  if (species.length > FEW_SPECIES && richness.trend !== "none")
    lines.unshift(`With ${path}, the number of species that persist ${courseInWords(richness)}.`);
  else if (told.length < groups.length) {
    const { completed, species: all } = setting.overview;
    const mean = all.reduce((sum, { persisted }) => sum + persisted, 0) / completed;
    lines.unshift(
      `About ${formatEstimate(mean)} species persist, with no clear effect of ${path} on that number.`,
    );
  }
  const changing = groups.flatMap(([names, one]) =>
    one.persistence.trend === "none" ? [] : names,
  );
  if (told.length < groups.length && changing.length > 0)
    lines.push(
      `${subject(changing, "depends", "depend")} on ${path}; summary.csv has each one's range.`,
    );
  if (species.length <= FEW_SPECIES)
    for (const { name, persistence, abundance } of species) {
      const notable =
        abundance.trend !== "none" && abundance.lowest.mean < 0.99 * abundance.highest.mean;
      if (persistence.lowest.mean === 1 && notable)
        lines.push(`${name}'s final abundance ${courseInWords(abundance)}.`);
    }
  return [...lines, ...(told.length < groups.length ? [] : methodOf(effect, setting))];
}
