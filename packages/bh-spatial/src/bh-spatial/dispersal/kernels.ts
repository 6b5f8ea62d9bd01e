export const kernelNames = ["exponential", "gaussian", "2dt"] as const;
export type KernelName = (typeof kernelNames)[number];

/** A round normal distribution: its share of a mixture, and its standard deviation along an axis. */
export interface Component {
  weight: number;
  deviation: number;
}

/** A density of seeds over the plane. Lengths are in units of the mean distance. */
export interface Kernel {
  /** Less its value at 0. */
  logDensity(distance: number): number;
  /** The inverse of `logDensity`. */
  distanceAt(logDensity: number): number;
  /** Fewer than 1e-9 of the seeds go further. */
  reach: number;
  /** The same density as a mixture, each part of which is a product of one for each axis. */
  components: Component[];
}

/** A variance that depends on a gamma variable g, by the trapezoid rule in ln g. */
function overGamma(shape: number, varianceAt: (gamma: number) => number): Component[] {
  const gammas: number[] = [];
  for (let log = -26 / shape; log < 3.8; log += 0.25) gammas.push(Math.exp(log));
  const masses = gammas.map((gamma) => gamma ** shape * Math.exp(-gamma));
  const total = masses.reduce((sum, mass) => sum + mass);
  return gammas.map((gamma, k) => ({
    weight: masses[k] / total,
    deviation: Math.sqrt(varianceAt(gamma)),
  }));
}

/** The scale u of the 2Dt kernel with one degree of freedom for its tail (Clark et al. 1999). */
const U = (2 / Math.PI) ** 2;

export const kernels: Record<KernelName, Kernel> = {
  exponential: {
    logDensity: (distance) => -2 * distance,
    distanceAt: (log) => -log / 2,
    reach: 12,
    components: overGamma(1.5, (gamma) => gamma / 2),
  },
  gaussian: {
    logDensity: (distance) => (-Math.PI * distance ** 2) / 4,
    distanceAt: (log) => Math.sqrt((-4 * log) / Math.PI),
    reach: 7,
    components: [{ weight: 1, deviation: Math.sqrt(2 / Math.PI) }],
  },
  "2dt": {
    logDensity: (distance) => -2 * Math.log1p(distance ** 2 / U),
    distanceAt: (log) => Math.sqrt(U * Math.expm1(-log / 2)),
    reach: 3e4,
    components: overGamma(1, (gamma) => U / (2 * gamma)),
  },
};
