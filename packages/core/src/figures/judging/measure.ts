import { type Estimate, estimateMean } from "../estimate.js";

/** An estimate that knows how far it can be trusted. */
export interface Measure extends Estimate {
  /** The confidence bound so many normal deviates above the value, or below it if negative. */
  bound(deviates: number): number;
}

/** A plain number is exact. */
export type Quantity = Measure | number;

/** So few equal values may be equal by chance. */
const FEWEST_WITHOUT_SPREAD = 5;

/** An estimate from so many runs that its error is normal. */
export function normalMeasure(estimate: Estimate | number): Measure {
  const { value, standardError } =
    typeof estimate === "number" ? { value: estimate, standardError: 0 } : estimate;
  return { value, standardError, bound: (deviates) => value + deviates * standardError };
}

const measureOf = (quantity: Quantity): Measure =>
  typeof quantity === "number" ? normalMeasure(quantity) : quantity;

/** Student's t with the tail of a normal deviate (Wallace 1959). It errs on the wide side. */
function studentDeviate(deviates: number, freedom: number): number {
  const stretched = (deviates * (8 * freedom + 3)) / (8 * freedom + 1);
  return Math.sign(deviates) * Math.sqrt(freedom * Math.expm1(stretched ** 2 / freedom));
}

/** The mean of independent values, with Student's bounds. */
export function sampleMean(values: readonly number[]): Measure & { deviation: number } {
  const mean = estimateMean(values);
  const varies = mean.deviation > 1e-12 * Math.abs(mean.value);
  const bounded = varies || values.length >= FEWEST_WITHOUT_SPREAD;
  return {
    ...mean,
    bound: (deviates) =>
      bounded
        ? mean.value + studentDeviate(deviates, values.length - 1) * mean.standardError
        : deviates * Infinity,
  };
}

/** The share of independent trials that succeed, with Wilson's bounds, which hold at 0 and 1. */
export function sampleShare(trials: readonly boolean[]): Measure {
  const count = trials.length;
  const value = trials.filter(Boolean).length / count;
  const variance = (value * (1 - value)) / count;
  return {
    value,
    standardError: Math.sqrt(variance),
    bound(deviates) {
      const shift = deviates ** 2 / (2 * count);
      return (
        (value + shift + deviates * Math.sqrt(variance + shift / (2 * count))) / (1 + 2 * shift)
      );
    },
  };
}

/** A statistic of all the independent groups together, with the error from leaving each out. */
export function jackknife<T>(groups: readonly T[][], statistic: (all: T[]) => number): Measure {
  const whole = statistic(groups.flat());
  if (groups.length < 2) return { ...sampleMean([]), value: whole };
  const without = groups.map((_, k) => statistic(groups.toSpliced(k, 1).flat()));
  const centre = estimateMean(without).value;
  return sampleMean(without.map((value) => whole + (groups.length - 1) * (centre - value)));
}

/** `a` less `b`, taken as independent (Zou and Donner 2008). */
export function gapBetween(a: Quantity, b: Quantity): Measure {
  const [first, second] = [a, b].map(measureOf);
  const value = first.value - second.value;
  return {
    value,
    standardError: Math.hypot(first.standardError, second.standardError),
    bound: (deviates) =>
      value +
      Math.sign(deviates) *
        Math.hypot(first.bound(deviates) - first.value, second.bound(-deviates) - second.value),
  };
}
