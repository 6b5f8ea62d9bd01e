import { sampleBeta, sampleGamma, sampleNormal } from "../random/continuous-samplers.js";
import type { Random } from "../random/random.js";
import { betaShapes, logMoments, meanOf, supportOf, type Varying } from "./distribution.js";

/** A function that draws from `value`. A number, or a variance of 0, uses no random numbers. */
export function samplerOf(value: Varying): (random: Random) => number {
  const [min, max] = supportOf(value);
  if (typeof value === "number" || min === max) return () => min;
  const mean = meanOf(value);
  switch (value.distribution) {
    case "beta": {
      const [alpha, beta] = betaShapes(value);
      return (random) => Math.min(max, min + (max - min) * sampleBeta(random, alpha, beta));
    }
    case "gamma": {
      const scale = value.variance / mean;
      return (random) => scale * sampleGamma(random, mean / scale);
    }
    case "normal":
      return (random) => mean + Math.sqrt(value.variance) * sampleNormal(random);
    case "lognormal": {
      const [centre, spread] = logMoments(mean, value.variance);
      return (random) => Math.exp(centre + spread * sampleNormal(random));
    }
    case "uniform":
      return (random) => min + (max - min) * random.uniform();
    case "discrete-uniform":
      return (random) => min + random.below(max - min + 1);
    case "empirical":
      return (random) => value.values[random.below(value.values.length)];
  }
}
