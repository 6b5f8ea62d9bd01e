import type { Overview } from "@coexist/core";
import { formatEstimate } from "@coexist/core/figures";
import { count, listed, MOST_NAMED } from "@coexist/core/internal";
import { abundancesOf, commonestFirst } from "./one-run.js";
import { groupedBy, probability, type Setting, subject } from "./phrases.js";

const MOST_OUTCOMES = 3;

function commonestOutcomes({ outcomes = [], completed }: Overview, drawn: boolean): string[] {
  // An outcome that came up once or twice says nothing of which is the commonest.
  const shown = outcomes.slice(0, MOST_OUTCOMES).filter(({ runs }) => runs > 2 || completed <= 10);
  if (outcomes.length < 2 || shown.length === 0) return [];
  const parts = shown.map(({ survivors, runs }) => {
    const who =
      survivors.length > MOST_NAMED
        ? `one set of ${survivors.length} species`
        : survivors.length === 1
          ? `${survivors[0]} alone`
          : survivors.join(" + ") || "no species";
    return `${who} (${drawn ? probability(runs / completed) : `${count(runs)} of ${count(completed)}`})`;
  });
  const which =
    shown.length === outcomes.length
      ? "outcomes are"
      : `${drawn ? "most probable" : "commonest"} ${shown.length > 1 ? "outcomes are" : "outcome is"}`;
  return [`The ${which} ${listed(parts)}.`];
}

/** Who persists how often among runs of the same parameters, or with what probability among draws. */
export function acrossReplicates({ overview, drawn, label }: Setting): string[] {
  const { species, completed } = overview;
  const ranked = species.toSorted((a, b) => b.persisted - a.persisted);
  const groups = groupedBy(ranked, ({ persisted, runs }) =>
    drawn ? probability(persisted / runs) : `${persisted} ${runs}`,
  );
  const lines: string[] = [];
  if (drawn) {
    const parts = groups.flatMap(([names, { persisted, runs }]) =>
      names.map((name) => `${probability(persisted / runs)} for ${name}`),
    );
    lines.push(
      `Over ${count(completed)} draws, the probability of persisting is ${listed(parts, 2 * MOST_NAMED)}.`,
    );
  } else if (groups.length <= MOST_NAMED && species.length <= 2 * MOST_NAMED) {
    const parts = groups.map(([names, { persisted, runs }]) =>
      persisted === 0
        ? `${subject(names, "is", "are")} always lost`
        : `${subject(names, "persists", "persist")} in ${persisted === runs ? "all" : `${count(persisted)} of`} ${count(runs)} runs`,
    );
    lines.push(`${parts.join("; ")}.`);
  }
  if (species.length > MOST_NAMED) {
    const mean = species.reduce((sum, { persisted }) => sum + persisted, 0) / completed;
    lines.push(
      `On average, ${formatEstimate(mean)} of the ${count(species.length)} species persist.`,
    );
  }
  if (species.length > 1) lines.push(...commonestOutcomes(overview, drawn));
  const present = commonestFirst(species.filter(({ persisted }) => persisted > 0));
  return species.length > MOST_NAMED
    ? lines
    : [...lines, `Final ${label}, on average: ${abundancesOf(present)}.`];
}
