import { standardized } from "../regression/priors.js";
import type { Community } from "./community.js";

/** How far each prior is moved, in its own standard deviations. */
const SHIFT = 0.5;

/**
 * The directions in which priors are moved, and back. Each gives a sign to α_ii, α_ij, α_ji, α_jj,
 * λ_i, λ_j, b_i and b_j. Moving all α alike would show nothing, since only their ratios decide.
 */
const DIRECTIONS = [
  [1, -1, -1, 1, 0, 0, 0, 0], // toward coexistence
  [-1, -1, 1, 1, 0, 0, 0, 0], // toward a win for i, by competition
  [0, 0, 0, 0, 1, -1, -1, 1], // toward a win for i, by tolerance
  [0, 0, 0, 0, 0, 0, 1, 1], // toward steeper curves
];

/**
 * Returns what gives, for a pair and the outcome of each draw, the most that a probability changes
 * when the priors of the pair's parameters move. It reweights the draws, and fits nothing again.
 */
export function priorEffects({
  members,
  priors,
  facilitation,
}: Community): (i: number, j: number, outcomes: Uint8Array, shares: number[]) => number {
  const factors = (
    draws: Float64Array | undefined,
    kind: keyof typeof priors,
  ): Float64Array | undefined =>
    draws?.map((value) =>
      Math.exp(SHIFT * standardized(value, priors[kind], facilitation && kind === "competition")),
    );
  const tilts = members.map(({ fitted, exponent, effects }) => ({
    fecundity: factors(fitted, "fecundity"),
    exponent: factors(exponent, "exponent"),
    effects: effects.map((effect) => factors(effect?.draws, "competition")),
  }));
  return (i, j, outcomes, shares) => {
    const [a, b] = [tilts[i], tilts[j]];
    const columns = [a.effects[i], a.effects[j], b.effects[i], b.effects[j]];
    columns.push(a.fecundity, b.fecundity, a.exponent, b.exponent);
    const changes = DIRECTIONS.flatMap((signs) => {
      const weights = new Float64Array(outcomes.length).fill(1);
      columns.forEach((column, k) => {
        if (!column || signs[k] === 0) return;
        const up = signs[k] > 0;
        for (let draw = 0; draw < weights.length; draw++)
          weights[draw] *= up ? column[draw] : 1 / column[draw];
      });
      const [forth, back] = [new Float64Array(shares.length), new Float64Array(shares.length)];
      for (let draw = 0; draw < weights.length; draw++) {
        forth[outcomes[draw]] += weights[draw];
        back[outcomes[draw]] += 1 / weights[draw];
      }
      return [forth, back].flatMap((sums) => {
        const total = sums.reduce((sum, weight) => sum + weight);
        return shares.map((share, outcome) => Math.abs(sums[outcome] / total - share));
      });
    });
    return Math.max(...changes);
  };
}
