/** How a quantity varies among individuals, species or patches. */
export type Distribution =
  | { distribution: "beta"; mean: number; variance: number; min: number; max: number }
  | { distribution: "gamma" | "normal" | "lognormal"; mean: number; variance: number }
  | { distribution: "uniform"; min?: number; max?: number; mean?: number; variance?: number }
  | { distribution: "discrete-uniform"; min: number; max: number }
  | { distribution: "empirical"; values: number[] };

/** A number, or a distribution of numbers. */
export type Varying = number | Distribution;

export function meanOf(value: Varying): number {
  if (typeof value === "number") return value;
  if (value.distribution === "empirical") {
    return value.values.reduce((sum, x) => sum + x, 0) / value.values.length;
  }
  if ("mean" in value && value.mean !== undefined) return value.mean;
  const [min, max] = supportOf(value);
  return (min + max) / 2;
}

export function varianceOf(value: Varying): number {
  if (typeof value === "number") return 0;
  if (value.distribution === "empirical") {
    const mean = meanOf(value);
    return value.values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / value.values.length;
  }
  if ("variance" in value && value.variance !== undefined) return value.variance;
  const [min, max] = supportOf(value);
  return value.distribution === "uniform" ? (max - min) ** 2 / 12 : ((max - min + 1) ** 2 - 1) / 12;
}

/** The lowest and highest values that can occur. */
export function supportOf(value: Varying): [number, number] {
  if (typeof value === "number") return [value, value];
  if ("variance" in value && value.variance === 0) return [meanOf(value), meanOf(value)];
  switch (value.distribution) {
    case "gamma":
    case "lognormal":
      return [0, Infinity];
    case "normal":
      return [-Infinity, Infinity];
    case "empirical":
      return [
        value.values.reduce((a, b) => Math.min(a, b)),
        value.values.reduce((a, b) => Math.max(a, b)),
      ];
    case "uniform": {
      const { mean = NaN, variance = NaN } = value;
      const reach = Math.sqrt(3 * variance);
      return [value.min ?? mean - reach, value.max ?? mean + reach];
    }
    default:
      return [value.min, value.max];
  }
}

/** The shape parameters (α, β) of a four-parameter beta. */
export function betaShapes({
  mean,
  variance,
  min,
  max,
}: Extract<Distribution, { distribution: "beta" }>): [number, number] {
  const total = ((mean - min) * (max - mean)) / variance - 1;
  return [(total * (mean - min)) / (max - min), (total * (max - mean)) / (max - min)];
}

/** The mean and standard deviation of a lognormal's logarithm. */
export function logMoments(mean: number, variance: number): [number, number] {
  const logVariance = Math.log1p(variance / mean ** 2);
  return [Math.log(mean) - logVariance / 2, Math.sqrt(logVariance)];
}
