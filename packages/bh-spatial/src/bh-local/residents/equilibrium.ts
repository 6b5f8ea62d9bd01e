import { eigenvaluesOf, linearEquilibria } from "@coexist/core/internal";
import type { Community } from "../community.js";

/** Where each member's crowding is just what it tolerates. */
export interface Equilibrium {
  seeds: Float64Array;
  degenerate: boolean;
  /** The log growth of a rare species there. */
  growthRate(invader: number): number;
  /** What a small disturbance does. `overshoot`: it grows only by swinging from one year to the next. */
  response(): "stable" | "neutral" | "unstable" | "overshoot";
}

/** From the yearly map's Jacobian in log densities. */
export function responseTo(jacobian: number[][]): ReturnType<Equilibrium["response"]> {
  // Gershgorin's circles decide for weak competitors, whose communities are the most numerous.
  const damps = (row: number[]): boolean =>
    row.reduce((sum, slope) => sum + Math.abs(slope), 0) < 0.999;
  if (jacobian.every(damps)) return "stable";
  const multipliers = eigenvaluesOf(jacobian).map(({ real, imaginary }) => ({
    real,
    excess: Math.hypot(real, imaginary) - 1,
  }));
  const growing = multipliers.filter(({ excess }) => excess > 1e-9);
  if (growing.length > 0) return growing.every(({ real }) => real < 0) ? "overshoot" : "unstable";
  return multipliers.some(({ excess }) => excess > -1e-9) ? "neutral" : "stable";
}

/** The positive equilibrium of exactly some species of identical plants, whatever their curve. */
export function equilibriaOf(
  community: Community,
): (members: readonly number[]) => Equilibrium | undefined {
  const { names, competition } = community;
  const all = [...names.keys()];
  const germination = community.plantsFrom(all.map(() => 1)).slice();
  const effects = all.map((i) =>
    all.map((j) => competition.meanCoefficient(i, j) * germination[j]),
  );
  const tolerances = all.map((i) => community.tolerance(i));
  const solve = linearEquilibria(effects, tolerances);
  const canReplaceItself = (i: number): boolean =>
    competition.curves[i].share(tolerances[i]) < Infinity;
  return (members) => {
    const found = members.every(canReplaceItself) ? solve(members) : undefined;
    if (!found) return undefined;
    const seeds = new Float64Array(all.length);
    members.forEach((i, k) => (seeds[i] = found.densities[k]));
    let rates: Float64Array | undefined;
    const row = (i: number): number[] => {
      const slope = community.turnover(i) * competition.curves[i].steepness(tolerances[i]);
      return members.map((j) => Number(i === j) - slope * effects[i][j] * seeds[j]);
    };
    return {
      seeds,
      degenerate: found.degenerate,
      growthRate(invader) {
        const rate = (rates ??= community.growthRates(seeds, seeds.slice()))[invader];
        return Math.abs(rate) < 1e-6 && found.surplus(invader) === 0 ? 0 : rate;
      },
      response: () => responseTo(members.map(row)),
    };
  };
}
