import type { Habitat } from "../landscape/habitat.js";
import { addScaled, dot, highest } from "../vectors.js";
import { topEigenpair } from "./tridiagonal.js";

const TOLERANCE = 1e-10;
const MOST_ITERATIONS = 200_000;

/** How a rare species grows once its spatial distribution has stopped changing. */
export interface Mode {
  /** The dominant eigenvalue of dispersal × local growth. */
  factor: number;
  /** The share of its seeds that is lost over edges. */
  lostShare: number;
}

/**
 * Lanczos iteration on √G·D·√G, which is symmetric and has the eigenvalues of D·G. Of each basis
 * vector only two sums are kept, the seeds made and the seeds lost, so memory is linear in patches.
 * Starting from an even spread picks, among equally good places, the mix that an invader would reach.
 * Undefined if it does not converge.
 */
export function dominantMode(
  habitat: Habitat,
  growth: Float64Array,
  dispersal: number,
): Mode | undefined {
  const best = highest(growth);
  if (dispersal === 0 || best === 0) return { factor: best, lostShare: 0 };
  const root = growth.map((local) => Math.sqrt(local / best));
  const leak = root.map((x, patch) => x * dispersal * habitat.leaks[patch]);
  const length = Math.sqrt(dot(root, root));
  let current = root.map((x) => x / length);
  let previous = new Float64Array(root.length);
  const [seeds, landed] = [previous.slice(), previous.slice()];
  const [diagonal, coupling, made, lost]: number[][] = [[], [], [], []];

  for (let size = 1, nextCheck = 1, link = 0; size <= MOST_ITERATIONS; size++) {
    made.push(dot(root, current));
    lost.push(dot(leak, current));
    for (let x = 0; x < root.length; x++) seeds[x] = root[x] * current[x];
    habitat.disperse(seeds, dispersal, landed);
    for (let x = 0; x < root.length; x++) previous[x] = root[x] * landed[x] - link * previous[x];
    diagonal.push(dot(previous, current));
    addScaled(previous, -diagonal[size - 1], current);
    link = Math.sqrt(dot(previous, previous));

    if (size >= nextCheck || link < 1e-6) {
      nextCheck = size * 1.05;
      const { value, vector } = topEigenpair(diagonal, coupling);
      if (link * Math.abs(vector[size - 1]) <= TOLERANCE * value || link < 1e-15) {
        const lostShare =
          dot(vector, Float64Array.from(lost)) / dot(vector, Float64Array.from(made));
        return { factor: best * value, lostShare };
      }
    }
    coupling.push(link);
    for (let x = 0; x < root.length; x++) previous[x] /= link;
    [previous, current] = [current, previous];
  }
  return undefined;
}
