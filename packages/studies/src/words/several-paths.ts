import type { Effect } from "@coexist/core";
import { listed, MOST_NAMED, valueInWords, type Trend } from "@coexist/core/internal";
import { groupedBy, type Setting, subject } from "./phrases.js";

/** Paths whose importance is within this factor are not ranked. */
const ABOUT_EQUAL = 1.5;

const onSpecies: Record<Trend, (names: string) => string> = {
  none: () => "",
  rises: (names) => `higher values favour ${names}`,
  falls: (names) => `higher values work against ${names}`,
  peaks: (names) => `middle values favour ${names}`,
  dips: (names) => `middle values work against ${names}`,
  varies: (names) => `it affects ${names} in no one direction`,
};

const onRichness: Record<Trend, string> = {
  none: "it changes which species persist, but not clearly how many",
  rises: "higher values keep more species",
  falls: "higher values keep fewer species",
  peaks: "middle values keep the most species",
  dips: "middle values keep the fewest species",
  varies: "it changes the number of species in no one direction",
};

function directionOf({ kind, species, richness }: Effect): string {
  const affected = species.filter(({ persistence }) => persistence.trend !== "none");
  // Among many species, naming the few whose own trend is clear would hide a change in all.
  const byRichness =
    affected.length > MOST_NAMED || (species.length > MOST_NAMED && richness.trend !== "none");
  if (kind === "number") {
    if (byRichness) return onRichness[richness.trend];
    return groupedBy(affected, (one) => one.persistence.trend)
      .map(([names, one]) => onSpecies[one.persistence.trend](listed(names)))
      .join("; ");
  }
  if (byRichness && richness.trend === "none") return onRichness.none;
  if (byRichness) return `${valueInWords(richness.lowest.at)} keeps the fewest species`;
  return groupedBy(affected, (one) => String(one.persistence.lowest.at))
    .map(
      ([names, one]) =>
        `${subject(names, "persists", "persist")} least often with ${valueInWords(one.persistence.lowest.at)}`,
    )
    .join("; ");
}

/** Which swept paths matter most for who persists, and in which direction. */
export function acrossPaths(effects: readonly Effect[], { overview }: Setting): string[] {
  const namesWhere = (share: number): string[] =>
    overview.species
      .filter(({ persisted, runs }) => persisted === share * runs)
      .map(({ name }) => name);
  const [always, never] = [namesWhere(1), namesWhere(0)];
  const fixed = [
    ...(always.length > 0 ? [`${subject(always, "persists", "persist")} in every run.`] : []),
    ...(never.length > 0 ? [`${subject(never, "is", "are")} lost in every run.`] : []),
  ];
  if (always.length + never.length === overview.species.length) return fixed;

  const ranked = effects
    .filter(({ importance }) => importance > 0)
    .sort((a, b) => b.importance - a.importance);
  const idle = effects.filter((effect) => !ranked.includes(effect)).map(({ title }) => title);
  if (ranked.length === 0) {
    const cause = effects[0].exact
      ? "only their combinations do"
      : "their combinations, or chance, may";
    return [
      ...fixed,
      `On its own, none of ${listed(idle)} clearly changes who persists; ${cause}.`,
    ];
  }
  const leaders = ranked
    .filter(({ importance }) => importance * ABOUT_EQUAL > ranked[0].importance)
    .map(({ title }) => title);
  const matter = leaders.length === effects.length ? "matter about equally" : "matter most";
  return [
    `Over the ranges swept, ${subject(leaders, "matters most", matter)} for who persists.`,
    ...ranked.slice(0, MOST_NAMED).map((effect) => `For ${effect.title}, ${directionOf(effect)}.`),
    ...(idle.length > 0
      ? [`Averaged over the other paths, ${subject(idle, "has", "have")} no clear effect.`]
      : []),
    ...fixed,
  ];
}
