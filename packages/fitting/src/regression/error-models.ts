import { ChebyshevTable, logRisingRatio } from "@coexist/core/internal";
import type { Design } from "./design.js";

/** The log-likelihood of a design's seeds, given the mean of each setting. */
export interface ErrorModel {
  /** Whether `evaluate` reads the means, and whether their logarithms. */
  readsMeans: boolean;
  readsLogs(gradientOnly: boolean): boolean;
  /**
   * Puts the slope along each log mean into `slopes`, and after them that along the log dispersion.
   * With `gradientOnly`, the value is arbitrary.
   */
  evaluate(
    means: Float64Array,
    logMeans: Float64Array,
    logDispersion: number,
    slopes: Float64Array,
    gradientOnly: boolean,
  ): number;
}

/** Σ log y!, over all plants. */
const logFactorials = ({ tally }: Design): number =>
  tally.reduce((sum, [seeds, plants]) => sum + plants * logRisingRatio(1, seeds), 0);

function lognormal({ rows, sizes, totals, scatter }: Design): ErrorModel {
  // The last term makes it the density of the seeds, not of their logarithm.
  const constant = (-rows * Math.log(2 * Math.PI)) / 2 - totals.reduce((sum, x) => sum + x);
  return {
    readsMeans: false,
    readsLogs: () => true,
    evaluate(_, logMeans, logSd, slopes) {
      const precision = Math.exp(-2 * logSd);
      let squares = scatter;
      for (let s = 0; s < sizes.length; s++) {
        const excess = totals[s] - sizes[s] * logMeans[s];
        squares += (excess * excess) / sizes[s];
        slopes[s] = precision * excess;
      }
      slopes[sizes.length] = precision * squares - rows;
      return constant - rows * logSd - (precision * squares) / 2;
    },
  };
}

function poisson(design: Design): ErrorModel {
  const { sizes, totals } = design;
  const constant = -logFactorials(design);
  return {
    readsMeans: true,
    readsLogs: (gradientOnly) => !gradientOnly,
    evaluate(means, logMeans, _, slopes, gradientOnly) {
      let value = constant;
      for (let s = 0; s < sizes.length; s++) {
        slopes[s] = totals[s] - sizes[s] * means[s];
        if (!gradientOnly) value += totals[s] * logMeans[s] - sizes[s] * means[s];
      }
      return value;
    },
  };
}

/** Σ size·log(1 + μ/φ). A logarithm of a product stands for those of its factors. */
function sumOfLogs(sizes: Float64Array, means: Float64Array, inverse: number): number {
  let sum = 0;
  let product = 1;
  for (let s = 0; s < sizes.length; s++) {
    product *= 1 + means[s] * inverse;
    if (s + 1 < sizes.length && sizes[s + 1] === sizes[s] && product < 1e150) continue;
    sum += sizes[s] * Math.log(product);
    product = 1;
  }
  return sum;
}

/** Each plant adds log Γ(y + φ)/(Γ(φ)·φ^y·y!) + y·log μ − (y + φ)·log(1 + μ/φ). */
function negativeBinomial(design: Design): ErrorModel {
  const { sizes, totals, tally } = design;
  const constant = -logFactorials(design);
  // The gamma functions depend on φ alone, and would otherwise be most of the work.
  const gammas = new ChebyshevTable((logPhi) => {
    const phi = Math.exp(logPhi);
    return tally.reduce((sum, [seeds, plants]) => sum + plants * logRisingRatio(phi, seeds), 0);
  });
  return {
    readsMeans: true,
    readsLogs: (gradientOnly) => !gradientOnly,
    evaluate(means, logMeans, logPhi, slopes, gradientOnly) {
      if (!(Math.abs(logPhi) < 100)) return -Infinity;
      const phi = Math.exp(logPhi);
      const inverse = 1 / phi;
      let value = constant + gammas.at(logPhi);
      let along = gammas.slope;
      let logs = gradientOnly ? sumOfLogs(sizes, means, inverse) : 0;
      for (let s = 0; s < sizes.length; s++) {
        const pull = ((totals[s] + sizes[s] * phi) * means[s]) / (means[s] + phi);
        slopes[s] = totals[s] - pull;
        along += pull;
        if (gradientOnly) continue;
        const log = Math.log1p(means[s] * inverse);
        logs += sizes[s] * log;
        value += totals[s] * (logMeans[s] - log);
      }
      slopes[sizes.length] = along - phi * logs;
      return value - phi * logs;
    },
  };
}

export function errorModelOf(design: Design): ErrorModel {
  return { lognormal, poisson, "negative-binomial": negativeBinomial }[design.errors](design);
}
