import { randomStream } from "@coexist/core";
import {
  type DrawSummary,
  type LogDensity,
  maximize,
  sampleDensity,
  summarizeDraws,
} from "@coexist/core/internal";
import { CHAINS } from "../schema.js";
import { likelihoodOf } from "./likelihood.js";
import type { Regression } from "./maximum-likelihood.js";
import { parametersOf } from "./parameters.js";
import { type Priors, standardized } from "./priors.js";

/** Of 4000 draws, 2500 effective ones put two standard errors of any probability within 0.02. */
const EFFECTIVE_SHARE = 0.625;

export interface Inference extends Regression {
  priors: Priors;
  draws: number;
  seed: number;
  /** Names the random streams, so that one fit does not depend on which others there are. */
  label: string;
}

export interface Posterior {
  /** In the order of `parametersOf`. */
  draws: Float64Array[];
  summaries: DrawSummary[];
  transitions: number;
  divergences: number;
}

const POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** Six significant digits. Draws are rounded before any use, so that their file holds them exactly. */
export function shorten(value: number): number {
  const places = 5 - Math.floor(Math.log10(Math.abs(value)));
  if (!(places >= 0 && places < POWERS.length)) return Number(value.toPrecision(6));
  return Math.round(value * POWERS[places]) / POWERS[places];
}

/** The log posterior, along each parameter's logarithm less the mean of its prior. */
export function posteriorDensity({ design, curve, facilitation, priors }: Inference): LogDensity {
  const likelihood = likelihoodOf(design, curve);
  const own = parametersOf(design, curve).map((kind) => priors[kind]);
  const centres = Float64Array.from(own, ({ logMean }) => logMean);
  const precisions = Float64Array.from(own, ({ logSd }) => logSd ** -2);
  const point = new Float64Array(own.length);
  const [coefficients, unit] = [design.neighbours.length, Math.exp(priors.competition.logMean)];
  return (position, gradient, gradientOnly) => {
    for (let k = 0; k < point.length; k++) point[k] = position[k] + centres[k];
    for (let k = 1; k <= coefficients; k++)
      point[k] = facilitation ? unit * Math.sinh(position[k]) : Math.exp(point[k]);
    let value = likelihood(point, gradient, gradientOnly);
    for (let k = 1; k <= coefficients; k++)
      gradient[k] *= facilitation ? unit * Math.cosh(position[k]) : point[k];
    for (let k = 0; k < point.length; k++) {
      value -= (precisions[k] * position[k] * position[k]) / 2;
      gradient[k] -= precisions[k] * position[k];
    }
    return value;
  };
}

/** Samples the posterior. Its peak is sought from the prior's, and from the `likeliest` values. */
export function samplePosterior(inference: Inference, likeliest: readonly number[]): Posterior {
  const { design, curve, facilitation, priors, draws: count, seed, label } = inference;
  const density = posteriorDensity(inference);
  const kinds = parametersOf(design, curve);
  const isSigned = (k: number): boolean => facilitation && kinds[k] === "competition";
  const nearData = kinds.map((kind, k) => {
    const z = standardized(likeliest[k], priors[kind], isSigned(k));
    return priors[kind].logSd * Math.min(3, Math.max(-3, z));
  });
  const peak = [nearData, kinds.map(() => 0)]
    .map((start) => maximize(density, start))
    .reduce((best, other) => (other.value > best.value ? other : best));
  const { coordinates, transitions, divergences } = sampleDensity(density, peak.position, {
    streams: Array.from({ length: CHAINS }, (_, chain) => randomStream(seed, chain + 1, label)),
    length: count / CHAINS,
    effective: EFFECTIVE_SHARE * count,
  });
  const draws = coordinates.map((values, k) => {
    const [unit, stretch] = [
      Math.exp(priors[kinds[k]].logMean),
      isSigned(k) ? Math.sinh : Math.exp,
    ];
    for (let draw = 0; draw < count; draw++) values[draw] = shorten(unit * stretch(values[draw]));
    return values;
  });
  const summaries = draws.map((values) => summarizeDraws(values, CHAINS));
  return { draws, summaries, transitions, divergences };
}
