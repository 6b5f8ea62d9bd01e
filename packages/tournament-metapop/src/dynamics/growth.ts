import type { Community } from "./community.js";

/** Writes each species' per-capita growth at the occupancies `p` into `growth`, and returns it. */
export type Growth = (p: ArrayLike<number>, growth: Float64Array) => Float64Array;

/**
 * Equations 1 and 4 of Li et al. (2020), divided by p. With w = H·p, contests add
 * `c∘w − Hᵀ(c∘p)` when pairwise and `2·c∘w² − 2·Hᵀ(c∘p∘w)` when higher-order: the same term,
 * with the colonization rate weighted by 2w.
 */
export function growthOf(community: Community): Growth {
  const { tournament: H, colonization: c, mortality: e, habitatLoss, interactions } = community;
  const count = c.length;
  const attack = new Float64Array(count);
  return (p, growth) => {
    let empty = 1 - habitatLoss;
    for (let i = 0; i < count; i++) empty -= p[i];
    for (let i = 0; i < count; i++) {
      const row = H[i];
      let wins = 0;
      for (let j = 0; j < count; j++) wins += row[j] * p[j];
      attack[i] = interactions === "pairwise" ? c[i] : 2 * c[i] * wins;
      growth[i] = c[i] * empty - e[i] + attack[i] * wins;
    }
    for (let j = 0; j < count; j++) {
      const pressure = attack[j] * p[j];
      const row = H[j];
      if (pressure !== 0) for (let i = 0; i < count; i++) growth[i] -= row[i] * pressure;
    }
    return growth;
  };
}

/** Equation 1 is linear in p: growth is `rates − effects·p`. */
export function pairwiseTerms(community: Community): { effects: number[][]; rates: number[] } {
  const { tournament: H, colonization: c, mortality: e, habitatLoss } = community;
  return {
    // A species finds fewer sites empty, loses some to the other, and takes some from it.
    effects: H.map((row, i) => row.map((wins, j) => c[i] + c[j] * H[j][i] - c[i] * wins)),
    rates: c.map((rate, i) => {
      const net = rate * (1 - habitatLoss) - e[i];
      return Math.abs(net) > 1e-12 * rate ? net : 0;
    }),
  };
}

/** Occupancies as they enter growth. The floor keeps slow, subnormal numbers out of the sums. */
export function occupancyOf(logOccupancy: number): number {
  return logOccupancy < -200 ? 0 : Math.exp(logOccupancy);
}
