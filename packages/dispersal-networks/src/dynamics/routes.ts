import { degreesOf } from "../networks/structure.js";
import type { Competitor } from "./community.js";

/**
 * One species' links, sorted by the patch that they leave.
 *
 * A link that succeeds with chance p is one that carries a Poisson number of propagules with mean
 * −log(1 − p), its hazard. So a population can draw its total and send each down a link chosen in
 * proportion to hazard, without looking at the many links that carry none.
 */
export interface Routes {
  /** A patch's links run from `first[patch]` up to `first[patch + 1]`. */
  first: Int32Array;
  target: Int32Array;
  /**
   * The chance that a patch sends nothing; 0 where it is quicker to try each of its links. Without
   * weights it is listed by degree, which keeps it in the cache on a large network.
   */
  silence: Float64Array;
  /**
   * With weights, for each link: the sum of its patch's hazards up to and including its own or,
   * where `silence` is 0, its chance.
   */
  measure?: Float64Array;
}

/** Past these, a population tries each link: it is quicker, and exp(−hazard) cannot underflow. */
const most = { hazardOfLink: 0.5, hazardOfPatch: 500 };

const hazardOf = (chance: number): number => -Math.log1p(-chance);

function silenceOf(hazard: number, degree: number): number {
  if (degree === 0) return 1;
  return hazard <= Math.min(most.hazardOfPatch, most.hazardOfLink * degree) ? Math.exp(-hazard) : 0;
}

/** Turns one patch's chances into its measure, and returns its silence. */
function accumulate(chances: Float64Array): number {
  const hazard = chances.reduce((sum, chance) => sum + hazardOf(chance), 0);
  const silence = silenceOf(hazard, chances.length);
  for (let link = 0, sum = 0; silence > 0 && link < chances.length; link++) {
    chances[link] = sum += hazardOf(chances[link]);
  }
  return silence;
}

/** Fills in routes whose arrays have the right lengths. */
export function fillRoutes(
  { first, target, silence, measure }: Routes,
  { network, colonization }: Competitor,
): void {
  const degrees = degreesOf(network);
  // Each patch's links are written from the end of its range, which leaves `first` at the start.
  for (let patch = 0, end = 0; patch < degrees.length; patch++)
    first[patch] = end += degrees[patch];
  first[degrees.length] = target.length;
  const add = (from: Int32Array, to: Int32Array): void => {
    for (let link = 0; link < from.length; link++) {
      const place = --first[from[link]];
      target[place] = to[link];
      if (measure && network.weight) measure[place] = colonization * network.weight[link];
    }
  };
  add(network.source, network.target);
  if (!network.directed) add(network.target, network.source);

  const hazard = hazardOf(colonization);

  for (let patch = 0; patch < degrees.length; patch++) {
    const degree = degrees[patch];
    if (measure) silence[patch] = accumulate(measure.subarray(first[patch], first[patch + 1]));
    else silence[degree] = silenceOf(degree * hazard, degree);
  }
}
