import type { Overview, SpeciesOverview } from "@coexist/core";
import { formatEstimate } from "@coexist/core/figures";
import { count, listed, MOST_NAMED } from "@coexist/core/internal";

/** Below this share of the threshold, what is left of a species is not worth a number. */
const TRACE = 1e-3;

const namesOf = (species: readonly SpeciesOverview[]): string =>
  listed(species.map(({ name }) => name));

/** "502 for B and 148 for A". */
export function abundancesOf(species: readonly SpeciesOverview[]): string {
  return listed(
    species.map(({ name, meanAbundance }) => `${formatEstimate(meanAbundance)} for ${name}`),
  );
}

const rangeOf = (ranked: readonly SpeciesOverview[]): string =>
  `from ${abundancesOf(ranked.slice(-1))} to ${abundancesOf(ranked.slice(0, 1))}`;

export const commonestFirst = (species: readonly SpeciesOverview[]): SpeciesOverview[] =>
  species.toSorted((a, b) => b.meanAbundance - a.meanAbundance);

/** Those that do not count as persisting, although something of them is there. */
export const lingering = ({ species, threshold = 0 }: Overview): SpeciesOverview[] =>
  commonestFirst(
    species.filter((one) => one.persisted === 0 && one.meanAbundance > TRACE * threshold),
  );

/** Tells an empty landscape from one whose species only miss the threshold. */
export function nobodyPersists(overview: Overview, label: string): string[] {
  const { threshold, completed } = overview;
  const there = lingering(overview);
  const where = completed > 1 ? " in any run" : "";
  const bar =
    threshold === undefined
      ? "the model's threshold"
      : `the threshold of ${formatEstimate(threshold)}`;
  if (there.length === 0)
    return [
      `No species persists${where}: ${threshold ? `all end far below ${bar}` : "none is left"}.`,
    ];
  const dipped = there.some(({ meanAbundance }) => meanAbundance > (threshold ?? Infinity));
  return [
    `No species ${dipped ? "stays" : "ends"} above ${bar}${where}, but the landscape is not empty.`,
    `Final ${label}${completed > 1 ? ", on average" : ""}: ${abundancesOf(there)}.${dipped ? "" : " Lower `threshold` to count so small a population."}`,
  ];
}

/** Who persists in a study of one run. */
export function afterOneRun(overview: Overview, label: string): string[] {
  const { species, threshold } = overview;
  const present = commonestFirst(species.filter(({ persisted }) => persisted > 0));
  const there = threshold === undefined ? [] : lingering(overview);
  const lost = species.filter((one) => one.persisted === 0 && !there.includes(one));
  const verb = ({ length }: unknown[], one: string, many: string): string =>
    length > 1 ? many : one;
  const all = species.length === 2 ? "Both" : `All ${count(species.length)}`;
  const who =
    present.length === species.length && present.length > 1
      ? `${all} species persist`
      : present.length > MOST_NAMED
        ? `${count(present.length)} of ${count(species.length)} species persist`
        : `${namesOf(present)} ${verb(present, "persists", "persist")}`;
  const losses = lost.length > 0 ? `; ${namesOf(lost)} ${verb(lost, "is", "are")} lost` : "";
  const dipped = there.some(({ meanAbundance }) => meanAbundance > Number(threshold));
  const below = `${dipped ? "Not always above" : "Below"} the threshold of ${formatEstimate(threshold ?? 0)}, and so not counted: ${abundancesOf(there)}.`;
  return [
    `${who}${losses}.`,
    `Final ${label}: ${present.length > MOST_NAMED ? rangeOf(present) : abundancesOf(present)}.`,
    ...(there.length > 0 ? [below] : []),
  ];
}
