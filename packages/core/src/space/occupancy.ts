/**
 * In each cell, how many species are above `least`, and the place from 1 of the most abundant of
 * them: the first of equals, or 0 for none. Both are NaN where there is no habitat.
 */
export function occupancyOf(
  abundance: readonly ArrayLike<number>[],
  least: number = 0,
): { richness: Float64Array; dominant: Float64Array } {
  const richness = new Float64Array(abundance[0].length);
  const dominant = richness.slice();
  for (let cell = 0; cell < richness.length; cell++) {
    if (Number.isNaN(abundance[0][cell])) richness[cell] = dominant[cell] = NaN;
    for (let s = 0, most = least; s < abundance.length; s++) {
      const here = abundance[s][cell];
      if (here > least) richness[cell]++;
      if (!(here > most)) continue;
      most = here;
      dominant[cell] = s + 1;
    }
  }
  return { richness, dominant };
}
