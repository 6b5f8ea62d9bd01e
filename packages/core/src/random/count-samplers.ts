import type { Random } from "./random.js";

const stirling = (k: number): number =>
  (k + 0.5) * Math.log(k + 1) - (k + 1) + 0.5 * Math.log(2 * Math.PI);

const smallCorrections = Array.from({ length: 30 }, (_, k) => {
  let logFactorial = 0;
  for (let factor = 2; factor <= k; factor++) logFactorial += Math.log(factor);
  return logFactorial - stirling(k);
});

/** log k! less Stirling's formula. Kept apart so that huge terms cancel before they are rounded. */
function correction(k: number): number {
  if (k < smallCorrections.length) return smallCorrections[k];
  const square = (k + 1) * (k + 1);
  return (1 / 12 - (1 / 360 - 1 / 1260 / square) / square) / (k + 1);
}

/** An exact Poisson draw: inversion for a small mean, else Hörmann's (1993) PTRS in constant time. */
export function samplePoisson(random: Random, mean: number): number {
  if (!Number.isFinite(mean)) return mean;
  if (mean < 10) {
    let rest = random.uniform();
    // Most draws with a small mean need no exponential, which is never below 1 − mean.
    if (rest < 1 - mean) return 0;
    let k = 0;
    for (let mass = Math.exp(-mean); rest > mass && mass > 0; mass *= mean / ++k) rest -= mass;
    return k;
  }
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  const squeeze = 0.9277 - 3.6224 / (b - 2);
  for (;;) {
    const u = random.uniform() - 0.5;
    const v = random.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= squeeze) return k;
    if (k < 0 || (edge < 0.013 && v > edge)) continue;
    const hat = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (edge * edge) + b);
    const excess = k + 1 - mean;
    const logScaledMass = excess - k * Math.log1p(excess / mean) - correction(k);
    if (Math.log(hat * Math.sqrt(2 * Math.PI * (k + 1))) <= logScaledMass) return k;
  }
}

/** An exact binomial draw: inversion for a small mean, else Hörmann's (1993) BTRS in constant time. */
export function sampleBinomial(random: Random, trials: number, probability: number): number {
  if (probability > 0.5) return trials - sampleBinomial(random, trials, 1 - probability);
  if (probability === 0 || trials === 0) return 0;
  const odds = probability / (1 - probability);
  const mean = trials * probability;
  if (!Number.isFinite(mean)) return mean;
  if (mean < 10) {
    let k = 0;
    let mass = Math.exp(trials * Math.log1p(-probability));
    for (let rest = random.uniform(); rest > mass && k < trials && mass > 0; k++) {
      rest -= mass;
      mass *= (odds * (trials - k)) / (k + 1);
    }
    return k;
  }
  const deviation = Math.sqrt(mean * (1 - probability));
  const b = 1.15 + 2.53 * deviation;
  const a = -0.0873 + 0.0248 * b + 0.01 * probability;
  const squeeze = 0.92 - 4.2 / b;
  const mode = Math.floor((trials + 1) * probability);
  for (;;) {
    const u = random.uniform() - 0.5;
    const v = random.uniform();
    const edge = 0.5 - Math.abs(u);
    const k = Math.floor(((2 * a) / edge + b) * u + mean + 0.5);
    if (k < 0 || k > trials) continue;
    if (edge >= 0.07 && v <= squeeze) return k;
    const hat = (v * (2.83 + 5.1 / b) * deviation) / (a / (edge * edge) + b);
    const logMassOverMode =
      (mode + 0.5) * Math.log((mode + 1) / (odds * (trials - mode + 1))) +
      (trials + 1) * Math.log1p((k - mode) / (trials - k + 1)) +
      (k + 0.5) * Math.log((odds * (trials - k + 1)) / (k + 1)) +
      correction(mode) +
      correction(trials - mode) -
      correction(k) -
      correction(trials - k);
    if (Math.log(hat) <= logMassOverMode) return k;
  }
}
