import type { LogDensity } from "@coexist/core/internal";
import type { Curve } from "../schema.js";
import type { Design } from "./design.js";
import { errorModelOf } from "./error-models.js";

/** C = Σ α·N in each setting. Returns the lowest. */
function crowd({ starts, kinds, counts }: Design, point: Float64Array, into: Float64Array): number {
  let lowest = Infinity;
  for (let s = 0, entry = 0; s < into.length; s++) {
    let sum = 0;
    for (const end = starts[s + 1]; entry < end; entry++)
      sum += point[1 + kinds[entry]] * counts[entry];
    into[s] = sum;
    if (sum < lowest) lowest = sum;
  }
  return lowest;
}

/** The log-likelihood along log λ, each α, log b and the log dispersion, with its exact gradient. */
export function likelihoodOf(design: Design, curve: Curve): LogDensity {
  const { starts, kinds, counts, exposures, neighbours } = design;
  const errors = errorModelOf(design);
  const settings = exposures.length;
  const logExposures = exposures.map(Math.log);
  const [crowding, losses, means, logMeans] = [0, 1, 2, 3].map(() => new Float64Array(settings));
  const slopes = new Float64Array(settings + 1);
  const [isRicker, isHassell] = [curve === "ricker", curve === "hassell"];
  const hasDispersion = design.errors !== "poisson";

  return (point, gradient, gradientOnly = false) => {
    const last = point.length - 1;
    const exponent = isHassell ? Math.exp(point[neighbours.length + 1]) : 1;
    if (crowd(design, point, crowding) <= -1 && !isRicker) return -Infinity;
    if (isRicker || isHassell || errors.readsLogs(gradientOnly)) {
      for (let s = 0; s < settings; s++) {
        losses[s] = isRicker ? crowding[s] : exponent * Math.log1p(crowding[s]);
        logMeans[s] = point[0] + logExposures[s] - losses[s];
      }
    }
    if (errors.readsMeans && (isRicker || isHassell)) {
      for (let s = 0; s < settings; s++) means[s] = Math.exp(logMeans[s]);
    } else if (errors.readsMeans) {
      const fecundity = Math.exp(point[0]);
      for (let s = 0; s < settings; s++) means[s] = (fecundity * exposures[s]) / (1 + crowding[s]);
    }

    const value = errors.evaluate(means, logMeans, point[last], slopes, gradientOnly);
    for (let k = 0; k <= last; k++) gradient[k] = 0;
    let alongFecundity = 0;
    let alongExponent = 0;
    for (let s = 0, entry = 0; s < settings; s++) {
      alongFecundity += slopes[s];
      alongExponent -= slopes[s] * losses[s];
      const pull = isRicker ? slopes[s] : (slopes[s] * exponent) / (1 + crowding[s]);
      for (const end = starts[s + 1]; entry < end; entry++)
        gradient[1 + kinds[entry]] -= pull * counts[entry];
    }
    gradient[0] = alongFecundity;
    if (isHassell) gradient[neighbours.length + 1] = alongExponent;
    if (hasDispersion) gradient[last] = slopes[settings];
    return value;
  };
}
