import { stabilityOfFlow } from "./stability.js";
import { NEGLIGIBLE, positiveSolution } from "./positive-solution.js";
import type { Residents } from "../model/residents.js";

/** An equilibrium of some species, in the terms of the equations that it solves. */
export interface LinearEquilibrium {
  /** Of each species that was asked for. */
  densities: number[];
  degenerate: boolean;
  /** `limit − Σ effect·density` of any species; exactly 0 if it is so but for rounding. */
  surplus(species: number): number;
}

/**
 * For species that rest where `Σ effects[i][j]·density[j] = limits[i]`: a function that gives the
 * positive equilibrium of exactly some of them, if they have one.
 */
export function linearEquilibria(
  effects: readonly (readonly number[])[],
  limits: readonly number[],
): (species: readonly number[]) => LinearEquilibrium | undefined {
  // Each species is counted in units of its density alone, so that no unit of the user's matters.
  const alone = limits.map((limit, i) => Math.abs(limit / effects[i][i]));
  const usable = (density: number): boolean => density > 0 && density < Infinity;
  const units = alone.map((density) => (usable(density) ? density : (alone.find(usable) ?? 1)));
  const scaled = effects.map((row) => Float64Array.from(row, (effect, j) => effect * units[j]));
  const rows = limits.map(() => new Float64Array(limits.length + 1));

  return (species) => {
    const size = species.length;
    for (let k = 0; k < size; k++) {
      const [from, row] = [scaled[species[k]], rows[k]];
      let largest = Math.abs((row[size] = limits[species[k]]));
      for (let l = 0; l < size; l++)
        largest = Math.max(largest, Math.abs((row[l] = from[species[l]])));
      for (let l = 0; l <= size && largest > 0; l++) row[l] /= largest;
    }
    const found = positiveSolution(rows, size);
    if (!found) return undefined;
    const densities = found.values.map((value, k) => Math.max(0, value) * units[species[k]]);
    const surplus = (i: number): number => {
      let left = limits[i];
      for (let k = 0; k < size; k++) left -= effects[i][species[k]] * densities[k];
      const scale = Math.abs(limits[i]) || Math.abs(scaled[i][i]);
      return Math.abs(left) > NEGLIGIBLE * scale ? left : 0;
    };
    return { densities, degenerate: found.degenerate, surplus };
  };
}

/** `Communities.equilibrium` where per-capita growth in continuous time is `rates − effects·density`. */
export function lotkaVolterraEquilibria(
  effects: readonly (readonly number[])[],
  rates: readonly number[],
): (species: readonly number[]) => Residents | undefined {
  const solve = linearEquilibria(effects, rates);
  return (species) => {
    const found = solve(species);
    if (!found) return undefined;
    const { densities, degenerate, surplus } = found;
    const members = [...species];
    return {
      members,
      degenerate,
      // On a cycle among the members too, the mean densities are those of the equilibrium.
      growthWhenRare: (invader) => ({ growthRate: surplus(invader) }),
      // The Jacobian of the log densities.
      stability: () =>
        stabilityOfFlow(members.map((i) => members.map((j, k) => -effects[i][j] * densities[k]))),
    };
  };
}
