/** Shannon's index, in nats, of a set of abundances. 0 when there are none. */
export function shannonIndex(abundances: ArrayLike<number>): number {
  let total = 0;
  for (let s = 0; s < abundances.length; s++) total += abundances[s];
  let index = 0;
  for (let s = 0; s < abundances.length; s++) {
    const share = abundances[s] / total;
    if (share > 0) index -= share * Math.log(share);
  }
  return index;
}

/** The columns that `partitionDiversity` fills, for a model's `columns.runs`. */
export const diversityColumns = {
  alpha_diversity: "Effective number of species in a patch, weighted by the patch's abundance",
  beta_diversity: "Effective number of distinct communities: gamma / alpha",
  gamma_diversity: "Effective number of species in the whole landscape",
} as const;

/**
 * Alpha, beta and gamma diversity as Hill numbers of order 1 (Jost 2007), from one array over the
 * patches for each species. NaN marks a cell that is no patch. All three are NaN if nothing lives.
 */
export function partitionDiversity(
  abundance: readonly ArrayLike<number>[],
): Record<keyof typeof diversityColumns, number> {
  const totals = new Float64Array(abundance.length);
  const local = new Float64Array(abundance.length);
  let [everyone, weightedIndex] = [0, 0];
  for (let patch = 0; patch < abundance[0].length; patch++) {
    let here = 0;
    for (let s = 0; s < local.length; s++) here += local[s] = abundance[s][patch];
    if (!(here > 0)) continue;
    for (let s = 0; s < local.length; s++) totals[s] += local[s];
    everyone += here;
    weightedIndex += here * shannonIndex(local);
  }
  const alpha = Math.exp(weightedIndex / everyone);
  const gamma = everyone > 0 ? Math.exp(shannonIndex(totals)) : NaN;
  return { alpha_diversity: alpha, beta_diversity: gamma / alpha, gamma_diversity: gamma };
}
