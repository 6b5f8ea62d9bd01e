import type { Random } from "../random/random.js";
import { effectiveSize } from "./chain-diagnostics.js";
import type { HamiltonianChain, Tuning } from "./hamiltonian-chain.js";
import type { LogDensity } from "./log-density.js";
import { warmUp } from "./warm-up.js";

const MOST_THINNING = 12;
const MOST_HALVINGS = 2;
/** The share of trajectories that may diverge before the draws are in doubt. */
export const TOLERATED_DIVERGENCE = 0.001;

export interface Sampling {
  /** One for each chain. */
  streams: readonly Random[];
  /** Draws to keep from each chain. */
  length: number;
  /** The chains run on, and are thinned, until each coordinate's mean is as good as this many independent draws would make it. */
  effective: number;
}

export interface Draws {
  /** For each coordinate, its draws: one chain after another. */
  coordinates: Float64Array[];
  transitions: number;
  divergences: number;
}

/** The next `length` positions of a chain, one after another. */
function follow(chain: HamiltonianChain, { spread, step }: Tuning, length: number): Float64Array {
  const size = chain.position.length;
  const path = new Float64Array(length * size);
  for (let turn = 0; turn < length; turn++) {
    chain.advance(spread, step);
    for (let i = 0; i < size; i++) path[turn * size + i] = chain.position[i];
  }
  return path;
}

/** One coordinate at every k-th transition, where each chain has k stretches of equal length. */
function thin(
  stretches: readonly Float64Array[][],
  coordinate: number,
  size: number,
): Float64Array {
  const [every, length] = [stretches[0].length, stretches[0][0].length / size];
  const kept = new Float64Array(stretches.length * length);
  stretches.forEach((own, chain) => {
    for (let draw = 0; draw < length; draw++) {
      const turn = draw * every;
      kept[chain * length + draw] =
        own[Math.floor(turn / length)][(turn % length) * size + coordinate];
    }
  });
  return kept;
}

/**
 * Long trajectories swing from side to side, which flatters the mean and does nothing for the
 * spread. So the spread must also be good, to half the standard.
 */
function worthOf(draws: Float64Array, chains: number): number {
  const distances = new Float64Array(draws.length);
  let sum = 0;
  for (let k = 0; k < draws.length; k++) sum += draws[k];
  for (let k = 0; k < draws.length; k++) distances[k] = Math.abs(draws[k] - sum / draws.length);
  return Math.min(effectiveSize(draws, chains), 2 * effectiveSize(distances, chains));
}

/**
 * Draws from a density by Hamiltonian Monte Carlo, starting around its `peak`. If trajectories
 * diverge, it begins again with shorter steps.
 */
export function sampleDensity(
  density: LogDensity,
  peak: Float64Array,
  { streams, length, effective }: Sampling,
): Draws {
  const { chains, tuning } = warmUp(density, peak, streams);
  let stretches: Float64Array[][] = chains.map(() => []);
  for (let thinning = 1, halvings = 0; ;) {
    chains.forEach((chain, k) => {
      if (stretches[k].length === 0) chain.divergences = 0;
      while (stretches[k].length < thinning) stretches[k].push(follow(chain, tuning, length));
    });
    const transitions = chains.length * length * thinning;
    const divergences = chains.reduce((sum, chain) => sum + chain.divergences, 0);
    if (divergences > TOLERATED_DIVERGENCE * transitions && halvings++ < MOST_HALVINGS) {
      [stretches, thinning] = [chains.map(() => []), 1];
      tuning.step /= 2;
      continue;
    }
    const coordinates = Array.from(peak, (_, i) => thin(stretches, i, peak.length));
    const least = Math.min(...coordinates.map((draws) => worthOf(draws, chains.length)));
    if (!(least < effective) || thinning === MOST_THINNING)
      return { coordinates, transitions, divergences };
    thinning = Math.min(MOST_THINNING, Math.ceil((thinning * effective) / least));
  }
}
