const MOST_COLOURED = 8;

/** Names each species' group: itself, or "(others)" for all but the most abundant of a long list. */
export function speciesGroups(abundance: ReadonlyMap<string, number>): {
  groups: string[];
  groupOf(species: string): string;
} {
  const names = [...abundance.keys()];
  const ranked = names.toSorted((a, b) => Number(abundance.get(b)) - Number(abundance.get(a)));
  const coloured = new Set(
    names.length > MOST_COLOURED + 2 ? ranked.slice(0, MOST_COLOURED) : names,
  );
  return {
    groups: names.filter((name) => coloured.has(name)),
    groupOf: (species) => (coloured.has(species) ? species : "(others)"),
  };
}

/** Puts the grey remainder first, so that coloured species are drawn over it. */
export function othersFirst<T extends { group?: string }>(layers: T[]): T[] {
  return layers.toSorted((a, b) => Number(b.group === "(others)") - Number(a.group === "(others)"));
}
