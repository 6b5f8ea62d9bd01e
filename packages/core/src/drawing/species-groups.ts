import { splitBy, type StudyView } from "./study-view.js";

/** More than this many species are not told apart by a legend. */
export const MOST_IN_LEGEND = 10;
const MOST_COLOURED = 8;
const MOST_ON_AXIS = 60;

export interface SpeciesGroups {
  /** All species, in the order in which they take colours. */
  groups: string[];
  /** The species itself, or "(others)" for all but the most abundant of a long list. */
  groupOf(species: string): string;
  /** Those that an axis has room for, in the scenario's order. */
  onAxis: string[];
  /** A sentence on those that it has no room for, if any. */
  omission: string;
}

function abundancesIn({ tables, portrait }: StudyView): Map<string, number> {
  const { summary = [] } = tables;
  const final = portrait?.course.at(-1)?.abundance ?? [];
  if (summary.length === 0 && portrait)
    return new Map(portrait.species.map((name, s) => [name, final[s]]));
  const bySpecies = splitBy(
    summary.length > 0
      ? summary
      : Object.values(tables).flatMap((rows) => rows?.filter((row) => "species" in row) ?? []),
    (row) => String(row.species),
  );
  return new Map(
    bySpecies.map(([name, rows]) => [
      name,
      rows.reduce((sum, { mean }) => sum + (Number(mean) || 0), 0),
    ]),
  );
}

/** It depends on the study alone, so that a species has one colour in all its charts. */
export function speciesGroups(view: StudyView): SpeciesGroups {
  const abundance = abundancesIn(view);
  const names = [...abundance.keys()];
  const ranked = names.toSorted((a, b) => Number(abundance.get(b)) - Number(abundance.get(a)));
  const leading = (most: number): string[] => {
    const top = new Set(ranked.slice(0, most));
    return names.filter((name) => top.has(name));
  };
  const coloured = names.length > MOST_IN_LEGEND ? leading(MOST_COLOURED) : names;
  return {
    groups: [...new Set([...coloured, ...ranked])],
    groupOf: (species) => (coloured.includes(species) ? species : "(others)"),
    onAxis: leading(MOST_ON_AXIS),
    omission:
      names.length > MOST_ON_AXIS
        ? ` Only the ${MOST_ON_AXIS} most abundant of ${names.length.toLocaleString("en-US")} species are drawn.`
        : "",
  };
}

/** Puts the grey remainder first, so that coloured species are drawn over it. */
export function othersFirst<T extends { group?: string }>(layers: T[]): T[] {
  return layers.toSorted((a, b) => Number(b.group === "(others)") - Number(a.group === "(others)"));
}
