import type { Curve } from "../../curve.js";
import type { LaplaceTransform } from "./laplace-transform.js";

export interface VaryingCoefficient {
  competitor: number;
  /** The mean less the lowest value. */
  excess: number;
  transform: LaplaceTransform;
}

/** E[curve(least + Σ X)] for independent X = (α − lowest α)·g·n, given each log(g·n). */
export type MeanShare = (least: number, logPlants: Float64Array) => number;

/** exp(−Σ X) is a product, so its mean is a product of Laplace transforms. */
function rickerShare(varying: VaryingCoefficient[]): MeanShare {
  return (least, logPlants) => {
    let share = Math.exp(-least);
    for (const { competitor, transform } of varying) share *= transform(logPlants[competitor]);
    return Math.max(0, share);
  };
}

/**
 * Since x^−b ∝ ∫ t^(b−1)·exp(−t·x) dt, the mean is one integral over a product of Laplace
 * transforms, however many coefficients vary. The trapezoid rule in u, with
 * t = b·exp(u − exp(−u)) / mean denominator, needs about 30 points.
 */
function powerShare(varying: VaryingCoefficient[], b: number): MeanShare {
  const step = 0.25 / Math.sqrt(Math.max(1, b));
  // Where the integrand falls below 1e-15, on the left in u and on the right in t·lowest.
  const [first, last] = [-Math.log(1 + 36 / b), 30 + b + 9 * Math.sqrt(b)];
  const logB = Math.log(b);
  const integral = (lowest: number, mean: number, logPlants?: Float64Array): number => {
    const logMean = Math.log(mean);
    let sum = 0;
    for (let u = first; ; u += step) {
      const squeeze = Math.exp(-u);
      const logScaled = u - squeeze - logMean;
      const decay = b * Math.exp(logScaled) * lowest;
      if (decay > last) return sum;
      let term = (1 + squeeze) * Math.exp(b * (1 + logScaled) - decay);
      if (logPlants) {
        for (const { competitor, transform } of varying)
          term *= transform(logB + logScaled + logPlants[competitor]);
      }
      sum += term;
    }
  };
  const whole = integral(1, 1);
  return (least, logPlants) => {
    const lowest = 1 + least;
    if (!(lowest > 0)) return NaN;
    let mean = lowest;
    for (const { competitor, excess } of varying) mean += excess * Math.exp(logPlants[competitor]);
    if (mean === lowest || mean === Infinity) return mean ** -b;
    return Math.max(0, integral(lowest, mean, logPlants) / whole);
  };
}

export function meanShare(varying: VaryingCoefficient[], curve: Curve): MeanShare {
  return curve.ricker ? rickerShare(varying) : powerShare(varying, curve.exponent);
}
