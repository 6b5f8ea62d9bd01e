import { sampleNormal } from "../random/continuous-samplers.js";
import type { Random } from "../random/random.js";
import { factorPart } from "./cholesky.js";
import { HamiltonianChain, type Tuning } from "./hamiltonian-chain.js";
import { covarianceAt, type LogDensity } from "./log-density.js";

const WANTED_ACCEPTANCE = 0.9;
/** Transitions of each chain between two estimates of the metric. The last only tunes the step. */
const WINDOWS = [25, 50, 125, 40];

/** The covariance of the visits, drawn toward the `earlier` one, which keeps it of full rank. */
function covarianceOf(visits: readonly Float64Array[], earlier: Float64Array[]): Float64Array[] {
  const size = earlier.length;
  const mean = new Float64Array(size);
  for (const visit of visits) for (let i = 0; i < size; i++) mean[i] += visit[i] / visits.length;
  const weight = 2 * size;
  return earlier.map((row, i) =>
    row.map((cell, j) => {
      let sum = weight * cell;
      for (const visit of visits) sum += (visit[i] - mean[i]) * (visit[j] - mean[j]);
      return sum / (visits.length + weight);
    }),
  );
}

/** A start well away from the peak, so that R-hat can tell whether the chains have met. */
function scatter(
  density: LogDensity,
  peak: Float64Array,
  spread: Float64Array,
  random: Random,
): Float64Array {
  const gradient = new Float64Array(peak.length);
  const floor = density(peak, gradient) - 10 - 3 * peak.length;
  const noise = peak.map(() => sampleNormal(random));
  const offset = peak.map((_, i) =>
    noise.reduce((sum, z, j) => sum + spread[i * peak.length + j] * z, 0),
  );
  for (let reach = 2; reach > 1e-6; reach /= 2) {
    const start = peak.map((x, i) => x + reach * offset[i]);
    if (density(start, gradient) > floor) return start;
  }
  return peak;
}

/** Starts a chain for each stream, and tunes one metric and one step on all of them together. */
export function warmUp(
  density: LogDensity,
  peak: Float64Array,
  streams: readonly Random[],
): { chains: HamiltonianChain[]; tuning: Tuning } {
  const all = [...peak.keys()];
  const atPeak = covarianceAt(density, peak, all);
  let covariance =
    atPeak && factorPart(atPeak, all)
      ? atPeak
      : all.map((i) => peak.map((_, j) => (i === j ? 0.01 : 0)));
  let spread = factorPart(covariance, all) as Float64Array;
  const chains = streams.map(
    (random) => new HamiltonianChain(density, scatter(density, peak, spread, random), random),
  );
  // A chain that is stuck on a steep slope takes ever shorter steps until it is free.
  const caution = chains.map(() => 1);
  let logStep = Math.log(0.5);
  WINDOWS.forEach((length, window) => {
    const visits: Float64Array[] = [];
    let settled = 0;
    for (let turn = 0; turn < length; turn++) {
      let acceptance = 0;
      chains.forEach((chain, k) => {
        const chance = chain.advance(spread, Math.exp(logStep) * caution[k]);
        caution[k] = chance < 1e-3 ? caution[k] / 2 : 1;
        acceptance += chance / chains.length;
        visits.push(chain.position.slice());
      });
      logStep = Math.min(0.3, logStep + (acceptance - WANTED_ACCEPTANCE) / Math.sqrt(turn + 1));
      settled += (2 * (turn + 1) * logStep) / (length * (length + 1));
    }
    logStep = settled;
    if (window === WINDOWS.length - 1) return;
    covariance = covarianceOf(visits, covariance);
    spread = factorPart(covariance, all) ?? spread;
  });
  return { chains, tuning: { spread, step: Math.exp(logStep) } };
}
