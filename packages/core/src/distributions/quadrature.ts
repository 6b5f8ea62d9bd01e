import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import {
  betaShapes,
  logMoments,
  meanOf,
  supportOf,
  varianceOf,
  type Varying,
} from "./distribution.js";

/** Points and probabilities such that E[f(X)] = Σ weight·f(node). The weights sum to 1. */
export interface QuadratureRule {
  nodes: Float64Array;
  weights: Float64Array;
}

const NEGLIGIBLE_LOG_WEIGHT = -48;
/** Past this |t|, a logit or logarithm has reached its end of the range for every purpose. */
const SATURATED = 80;

function normalized(points: [node: number, weight: number][]): QuadratureRule {
  points.sort((a, b) => a[0] - b[0]);
  const total = points.reduce((sum, [, weight]) => sum + weight, 0);
  return {
    nodes: Float64Array.from(points, ([node]) => node),
    weights: Float64Array.from(points, ([, weight]) => weight / total),
  };
}

/** The trapezoid rule in t, outward from the mode at t = 0, where `logDensity` is 0. */
function trapezoid(
  step: number,
  logDensity: (t: number) => number,
  node: (t: number) => number,
): QuadratureRule {
  const points: [number, number][] = [[node(0), 1]];
  for (const stride of [step, -step]) {
    for (let k = 1; logDensity(k * stride) > NEGLIGIBLE_LOG_WEIGHT; k++) {
      const t = k * stride;
      const weight = Math.exp(logDensity(t));
      if (Math.abs(t) > SATURATED) {
        // What remains is a geometric series, all of it at the end of the range.
        points.push([node(t), weight / -Math.expm1(logDensity(t + stride) - logDensity(t))]);
        break;
      }
      points.push([node(t), weight]);
    }
  }
  return normalized(points);
}

function betaRule(
  alpha: number,
  beta: number,
  min: number,
  max: number,
  fineness: number,
): QuadratureRule {
  const share = alpha / (alpha + beta);
  const step = Math.min(0.35, 0.4 * Math.sqrt(1 / alpha + 1 / beta)) / fineness;
  return trapezoid(
    step,
    (t) => alpha * t - (alpha + beta) * Math.log1p(share * Math.expm1(t)),
    (t) => min + (max - min) / (1 + (beta / alpha) * Math.exp(-t)),
  );
}

/**
 * A rule of some tens to hundreds of nodes that integrates 1/(1 + X·C) to about 1e-12 for every
 * C ≥ 0, U-shaped and skewed distributions included. It is the trapezoid rule in the logit or the
 * logarithm of X, which converges exponentially (Trefethen and Weideman 2014). Raise `fineness`
 * for a function that changes within a fraction of the distribution's width.
 */
export function quadratureRule(value: Varying, fineness: number = 1): QuadratureRule {
  const [min, max] = supportOf(value);
  if (typeof value === "number" || min === max) return normalized([[min, 1]]);
  const mean = meanOf(value);
  // So narrow a spread is below rounding error, and its log density cannot be evaluated.
  if (varianceOf(value) < (1e-13 * mean) ** 2) return normalized([[mean, 1]]);
  const bell = (t: number): number => (-t * t) / 2;
  switch (value.distribution) {
    case "beta":
      return betaRule(...betaShapes(value), min, max, fineness);
    case "uniform":
      return betaRule(1, 1, min, max, fineness);
    case "gamma": {
      const shape = mean ** 2 / value.variance;
      const step = Math.min(0.25, 0.4 / Math.sqrt(shape)) / fineness;
      return trapezoid(
        step,
        (t) => shape * (t - Math.expm1(t)),
        (t) => mean * Math.exp(t),
      );
    }
    case "normal":
      return trapezoid(0.4 / fineness, bell, (t) => mean + Math.sqrt(value.variance) * t);
    case "lognormal": {
      const [centre, spread] = logMoments(mean, value.variance);
      return trapezoid(0.4 / Math.max(1, spread) / fineness, bell, (t) =>
        Math.exp(centre + spread * t),
      );
    }
    case "discrete-uniform":
      return normalized(Array.from({ length: max - min + 1 }, (_, level) => [min + level, 1]));
    case "empirical": {
      const counts = new Map<number, number>();
      for (const x of value.values) counts.set(x, (counts.get(x) ?? 0) + 1);
      return normalized([...counts]);
    }
  }
}

/** E[f(X)] under a rule. */
export function expectation({ nodes, weights }: QuadratureRule, f: (x: number) => number): number {
  let sum = 0;
  for (let k = 0; k < nodes.length; k++) sum += weights[k] * f(nodes[k]);
  return sum;
}

/**
 * The Gauss rule of at most `count` nodes that agrees with `rule` on polynomials up to degree
 * 2·count − 1: Lanczos iteration, then Golub and Welsch (1969).
 */
export function gaussRule(rule: QuadratureRule, count: number): QuadratureRule {
  if (rule.nodes.length <= count) return rule;
  const dot = (a: Float64Array, b: Float64Array): number =>
    a.reduce((sum, x, k) => sum + x * b[k], 0);
  const mean = expectation(rule, (x) => x);
  const scale = Math.sqrt(expectation(rule, (x) => (x - mean) ** 2));
  if (scale === 0) return normalized([[mean, 1]]);
  const basis = [rule.weights.map(Math.sqrt)];
  const jacobi = Matrix.zeros(count, count);
  for (let j = 0; j < count; j++) {
    const next = basis[j].map((x, k) => (x * (rule.nodes[k] - mean)) / scale);
    jacobi.set(j, j, dot(next, basis[j]));
    // Twice, because once leaves rounding errors that grow into spurious nodes.
    for (const earlier of [...basis, ...basis]) {
      const overlap = dot(next, earlier);
      for (let k = 0; k < next.length; k++) next[k] -= overlap * earlier[k];
    }
    const norm = Math.sqrt(dot(next, next));
    if (j + 1 === count || norm < 1e-12) break;
    jacobi.set(j, j + 1, norm).set(j + 1, j, norm);
    basis.push(next.map((x) => x / norm));
  }
  const last = basis.length - 1;
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    jacobi.subMatrix(0, last, 0, last),
    { assumeSymmetric: true },
  );
  return normalized(
    realEigenvalues.map((x, k) => [mean + scale * x, eigenvectorMatrix.get(0, k) ** 2]),
  );
}
