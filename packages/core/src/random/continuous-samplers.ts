import type { Random } from "./random.js";

/** A standard normal draw, by Leva's (1992) ratio of uniforms. */
export function sampleNormal(random: Random): number {
  for (;;) {
    const u = random.uniform();
    const v = 1.7156 * (random.uniform() - 0.5);
    const x = u - 0.449871;
    const y = Math.abs(v) + 0.386595;
    const q = x * x + y * (0.196 * y - 0.25472 * x);
    if (q < 0.27597 || (q <= 0.27846 && v * v <= -4 * u * u * Math.log(u))) return v / u;
  }
}

/** A gamma draw with scale 1, in constant time for any shape (Marsaglia and Tsang 2000). */
export function sampleGamma(random: Random, shape: number): number {
  if (shape < 1) return sampleGamma(random, shape + 1) * random.uniform() ** (1 / shape);
  const d = shape - 1 / 3;
  const c = 1 / Math.sqrt(9 * d);
  for (;;) {
    const x = sampleNormal(random);
    const root = 1 + c * x;
    if (root <= 0) continue;
    const v = root * root * root;
    const u = random.uniform();
    const square = x * x;
    if (u < 1 - 0.0331 * square * square) return d * v;
    if (Math.log(u) < 0.5 * square + d * (1 - v + Math.log(v))) return d * v;
  }
}

/** A beta draw on [0, 1]. Works in logarithms, because a gamma of tiny shape underflows. */
export function sampleBeta(random: Random, alpha: number, beta: number): number {
  const logGamma = (shape: number): number =>
    Math.log(sampleGamma(random, shape + 1)) + Math.log(random.uniform()) / shape;
  return 1 / (1 + Math.exp(logGamma(beta) - logGamma(alpha)));
}
