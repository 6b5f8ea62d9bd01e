import { centralDifferences, restsUnstably } from "@coexist/core/internal";
import type { Years } from "../years/years.js";
import type { Community } from "./community.js";
import { projectThrough } from "./project.js";
import { responseTo } from "./residents/equilibrium.js";

/** Populations that change faster than this are not at rest. */
const RESTING = 1e-7;
const MOST_WRITTEN_OUT = 20;
const NUDGE = 1e-6;

/** Undefined if the populations are not at rest. */
function restsOnSaddle(
  community: Community,
  seeds: Float64Array,
  threshold: number,
): boolean | undefined {
  const factors = community.growthFactors(seeds);
  const present: number[] = [];
  for (let i = 0; i < seeds.length; i++) {
    if (seeds[i] === 0 || (seeds[i] <= threshold && factors[i] < 1 - RESTING)) continue;
    if (!(Math.abs(factors[i] - 1) < RESTING)) return undefined;
    present.push(i);
  }
  const ratesAfter = (shift: (k: number) => number): number[] => {
    const moved = seeds.slice();
    present.forEach((i, k) => (moved[i] *= Math.exp(shift(k))));
    const rates = community.growthRates(moved, moved.slice());
    return present.map((i) => rates[i]);
  };
  const size = present.length;
  if (size < 2) return false;
  if (size <= MOST_WRITTEN_OUT) {
    const slopes = centralDifferences(size, 1e-4, (j, shift) =>
      ratesAfter((k) => (k === j ? shift : 0)),
    ).to2DArray();
    // Damped a little, so that the error of the differences does not make a neutral line unstable.
    return (
      responseTo(
        slopes.map((row, k) => row.map((slope, j) => (slope + Number(j === k)) * (1 - 1e-6))),
      ) === "unstable"
    );
  }
  const multiply = (vector: Float64Array, into: Float64Array): void => {
    const [up, down] = [1e-4, -1e-4].map((step) => ratesAfter((k) => step * vector[k]));
    for (let k = 0; k < size; k++) into[k] = (up[k] - down[k]) / 2e-4;
  };
  return restsUnstably({ multiply, size, patches: 1, drift: RESTING, fastest: 1 });
}

/** Equal species keep in step through any years. Whether they would part from slightly unequal starts. */
function partsWhenNudged(
  years: Years<Community>,
  seeds: Float64Array,
  steps: number,
  threshold: number,
): boolean {
  const ranked = [...seeds.keys()]
    .filter((i) => seeds[i] > threshold)
    .sort((a, b) => seeds[a] - seeds[b]);
  const twins = ranked
    .slice(1)
    .flatMap((i, k) => (seeds[i] / seeds[ranked[k]] < 1 + 1e-9 ? [[i, ranked[k]]] : []));
  if (twins.length === 0) return false;
  const start = years.first.initial.map((n, i) => n * (1 + NUDGE * Math.sin(i)));
  const nudged = projectThrough(years, steps, undefined, start);
  return twins.some(([i, j]) => !(Math.abs(Math.log(nudged[i] / nudged[j])) < 20 * NUDGE));
}

/** Whether a run ends in a balance that the least disturbance would end. */
export function endsUnstable(
  years: Years<Community>,
  seeds: Float64Array,
  steps: number,
  threshold: number,
): boolean {
  if (steps === 0) return false;
  const atRest = years.period === 1 ? restsOnSaddle(years.first, seeds, threshold) : undefined;
  return atRest ?? partsWhenNudged(years, seeds, steps, threshold);
}
