import { BoundedCache } from "../numerics/bounded-cache.js";
import type { Random } from "../random/random.js";
import { type Distribution, logMoments, supportOf } from "./distribution.js";
import { quadratureRule } from "./quadrature.js";

/** Scores are tabulated out to this, which one draw in 500 million passes. */
const REACH = 6;
const STEPS_IN_A_UNIT = 128;
const FINENESS = 50;

/** A distribution function as points: the chance of a lower value at each node of a fine rule. */
function cumulative(value: Distribution): { nodes: Float64Array; below: Float64Array } {
  const { nodes, weights } = quadratureRule(value, FINENESS);
  let sum = 0;
  return { nodes, below: weights.map((weight) => (sum += weight) - weight / 2) };
}

/** The line through ascending `xs` and `ys`, at each of the ascending `places`. */
function interpolate(xs: Float64Array, ys: Float64Array, places: Float64Array): Float64Array {
  let k = 1;
  return places.map((x) => {
    while (k < xs.length - 1 && xs[k] < x) k++;
    const share = Math.min(1, Math.max(0, (x - xs[k - 1]) / (xs[k] - xs[k - 1])));
    return ys[k - 1] + (share || 0) * (ys[k] - ys[k - 1]);
  });
}

function lookUp(table: Float64Array, score: number): number {
  const place = (Math.min(REACH, Math.max(-REACH, score)) + REACH) * STEPS_IN_A_UNIT;
  const k = place | 0;
  return table[k] + (place - k) * (table[k + 1] - table[k]);
}

let chances: Float64Array | undefined;
const tables = new BoundedCache<Float64Array>(200);

/** Φ at each tabulated score. */
function normalChances(): Float64Array {
  const { nodes, below } = cumulative({ distribution: "normal", mean: 0, variance: 1 });
  const scores = new Float64Array(2 * REACH * STEPS_IN_A_UNIT + 2);
  return interpolate(
    nodes,
    below,
    scores.map((_, k) => k / STEPS_IN_A_UNIT - REACH),
  );
}

/**
 * Writes the value with the same rank in `value` as each score has among standard normal ones, to about 1e-5
 * of the spread. Correlated scores so give correlated draws of any distributions: a Gaussian copula.
 */
export function fromNormalScores(
  value: Distribution,
): (scores: Float64Array, into: Float64Array) => void {
  if (value.distribution === "normal") {
    const spread = Math.sqrt(value.variance);
    return (scores, into) => {
      for (let k = 0; k < scores.length; k++) into[k] = value.mean + spread * scores[k];
    };
  }
  if (value.distribution === "lognormal") {
    const [centre, spread] = logMoments(value.mean, value.variance);
    return (scores, into) => {
      for (let k = 0; k < scores.length; k++) into[k] = Math.exp(centre + spread * scores[k]);
    };
  }
  const ranks = (chances ??= normalChances());
  if (value.distribution === "empirical") {
    const sorted = Float64Array.from(value.values).sort();
    return (scores, into) => {
      for (let k = 0; k < scores.length; k++)
        into[k] = sorted[Math.floor(lookUp(ranks, scores[k]) * sorted.length)];
    };
  }
  if (value.distribution === "discrete-uniform")
    return (scores, into) => {
      for (let k = 0; k < scores.length; k++)
        into[k] = value.min + Math.floor(lookUp(ranks, scores[k]) * (value.max - value.min + 1));
    };
  const table = tables.get(JSON.stringify(value), 1, () => {
    const { nodes, below } = cumulative(value);
    const [, highest] = supportOf(value);
    if (nodes.length === 1) return ranks.map(() => nodes[0]);
    return interpolate(below, nodes, ranks).map((x) => Math.min(x, highest));
  });
  return (scores, into) => {
    for (let k = 0; k < scores.length; k++) into[k] = lookUp(table, scores[k]);
  };
}

const uniforms = new Float64Array(32);

/** Fills a list of even length with standard normal scores, two at a time (Marsaglia and Bray 1964). */
export function drawNormalScores(random: Random, into: Float64Array): void {
  for (let k = 0; k < into.length;) {
    random.fillUniform(uniforms);
    for (let u = 0; u < uniforms.length && k < into.length; u += 2) {
      const x = 2 * uniforms[u] - 1;
      const y = 2 * uniforms[u + 1] - 1;
      const square = x * x + y * y;
      if (square >= 1) continue;
      const stretch = Math.sqrt((-2 * Math.log(square)) / square);
      into[k++] = x * stretch;
      into[k++] = y * stretch;
    }
  }
}
