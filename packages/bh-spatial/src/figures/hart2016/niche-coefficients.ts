import { meanOf, quadratureRule, varianceOf, type Varying } from "@coexist/core";
import type { LocalOptions } from "../../bh-local/options.js";
import type { Listed } from "./variance-levels.js";

/** How the coefficients that the first species' individuals feel vary among them (equation 5). */
export interface Spread {
  /** Standard deviations of the effect of its own species, and of the other's. */
  within: number;
  between: number;
  correlation: number;
}

export function spreadOfCoefficients({ species, nicheKernel }: Listed<LocalOptions>): Spread {
  const { strength = NaN, variance: reach = NaN } = nicheKernel ?? {};
  const [own, other] = species.map(({ niche }): Varying => niche ?? NaN);
  const { nodes, weights } = quadratureRule(own, 3);
  const average = (values: number[]): number =>
    values.reduce((sum, value, k) => sum + weights[k] * value, 0);
  const [within, between] = [own, other].map((niche) => {
    // A normal population widens the kernel by its own variance.
    const width = reach + varianceOf(niche);
    const felt = Array.from(
      nodes,
      (z) =>
        strength * Math.sqrt(reach / width) * Math.exp(-((z - meanOf(niche)) ** 2) / (2 * width)),
    );
    const mean = average(felt);
    return felt.map((alpha) => alpha - mean);
  });
  const covariance = (a: number[], b: number[]): number => average(a.map((x, k) => x * b[k]));
  const [first, second] = [within, between].map((alphas) => Math.sqrt(covariance(alphas, alphas)));
  return {
    within: first,
    between: second,
    correlation: covariance(within, between) / (first * second),
  };
}
