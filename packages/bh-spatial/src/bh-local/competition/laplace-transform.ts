import {
  BoundedCache,
  type Distribution,
  expectation,
  meanOf,
  quadratureRule,
  supportOf,
  varianceOf,
} from "@coexist/core";

/** E[exp(−s·(X − lowest X))], as a function of log s. */
export type LaplaceTransform = (logRate: number) => number;

/** The transform is analytic within π/2 of the log s axis, so this many terms reach 1e-13. */
const TERMS = 17;
const ANGLES = Array.from({ length: TERMS }, (_, k) => (Math.PI * (k + 0.5)) / TERMS);
const kept = new BoundedCache<LaplaceTransform>(100_000);

/** Chebyshev's series for `f` on [−1, 1]. */
function fitSeries(f: (x: number) => number): number[] {
  const values = ANGLES.map((angle) => f(Math.cos(angle)));
  return ANGLES.map((_, degree) => {
    const sum = values.reduce((sum, value, k) => sum + value * Math.cos(degree * ANGLES[k]), 0);
    return ((degree === 0 ? 1 : 2) * sum) / TERMS;
  });
}

/** Clenshaw's recurrence. */
function sumSeries(series: number[], x: number): number {
  let next = 0;
  let afterNext = 0;
  for (let degree = TERMS - 1; degree > 0; degree--) {
    const current = series[degree] + 2 * x * next - afterNext;
    afterNext = next;
    next = current;
  }
  return series[0] + x * next - afterNext;
}

/** Fits one series to each unit of log s, when it is first asked for. */
function tabulate(value: Distribution): LaplaceTransform {
  const rule = quadratureRule(value);
  const [lowest] = supportOf(value);
  const meanExcess = meanOf(value) - lowest;
  // Below this rate the variance changes the transform by less than 1e-14.
  const logLeastRate = Math.log(1e-7 / Math.sqrt(varianceOf(value)));
  const pieces: number[][] = [];
  const fitPiece = (piece: number): number[] =>
    fitSeries((x) => {
      const rate = Math.exp(logLeastRate + piece + (x + 1) / 2);
      return expectation(rule, (node) => Math.exp(-rate * (node - lowest)));
    });
  return (logRate) => {
    const place = logRate - logLeastRate;
    if (place < 0) return Math.exp(-Math.exp(logRate) * meanExcess);
    const piece = Math.floor(place);
    return sumSeries((pieces[piece] ??= fitPiece(piece)), 2 * (place - piece) - 1);
  };
}

/** Equal distributions share one table, within a matrix and across the points of a sweep. */
export function laplaceTransform(value: Distribution): LaplaceTransform {
  const key = JSON.stringify(value);
  return kept.get(key, key.length, () => tabulate(value));
}
