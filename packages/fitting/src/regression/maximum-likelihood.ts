import {
  type Box,
  covarianceAt,
  type LogDensity,
  maximize,
  type Peak,
} from "@coexist/core/internal";
import type { Curve } from "../schema.js";
import { type Design, presencesOf, typicalSeeds } from "./design.js";
import { likelihoodOf } from "./likelihood.js";
import { type ParameterKind, parametersOf } from "./parameters.js";

/** Crowding around a typical plant at each start. */
const STARTS = [0.1, 1, 5];
/** As b grows, Hassell's curve becomes Ricker's; as φ grows, the errors become Poisson's. */
const [LARGEST_EXPONENT, LARGEST_DISPERSION] = [1e6, 1e8];
/** The largest u, and one so large that only a search without a peak to find ends there. */
const [FURTHEST, ADRIFT] = [20, 12];

export interface Regression {
  design: Design;
  curve: Curve;
  facilitation: boolean;
}

export interface Optimum {
  logLikelihood: number;
  /** False if the likelihood only rises as some α grows. */
  converged: boolean;
  /** In the order of `parametersOf`. An estimate on its bound has NaN for its standard error. */
  estimates: number[];
  standardErrors: number[];
}

/**
 * The likelihood with u in place of α, where α·b·(typical count) = sinh u. That is free of units,
 * reaches 0, is logarithmic far from it, and stays finite as b grows.
 */
export function searchedLikelihood({ design, curve }: Regression): LogDensity {
  const likelihood = likelihoodOf(design, curve);
  const typical = presencesOf(design).map((presence) => presence.typical);
  const point = new Float64Array(parametersOf(design, curve).length);
  const ofExponent = typical.length + 1;
  return (position, gradient) => {
    const exponent = curve === "hassell" ? Math.exp(position[ofExponent]) : 1;
    point.set(position);
    typical.forEach((count, j) => (point[j + 1] = Math.sinh(position[j + 1]) / (count * exponent)));
    const value = likelihood(point, gradient);
    typical.forEach((count, j) => {
      if (curve === "hassell") gradient[ofExponent] -= gradient[j + 1] * point[j + 1];
      gradient[j + 1] *= Math.cosh(position[j + 1]) / (count * exponent);
    });
    return value;
  };
}

function boxOf({ design, curve, facilitation }: Regression): Box {
  const bounds: Record<ParameterKind, [number, number]> = {
    fecundity: [-100, 100],
    competition: [facilitation ? -FURTHEST : 0, FURTHEST],
    exponent: [Math.log(1e-3), Math.log(LARGEST_EXPONENT)],
    dispersion: [-Math.log(LARGEST_DISPERSION), Math.log(LARGEST_DISPERSION)],
  };
  return parametersOf(design, curve).map((kind) => bounds[kind]);
}

function startsOf(regression: Regression): number[][] {
  const { design, curve } = regression;
  const kindsAround = Math.max(1, design.kinds.length / design.sizes.length);
  const scattered = STARTS.map((crowding) => {
    const fecundity = Math.log(typicalSeeds(design) * (1 + crowding));
    const start = { fecundity, competition: Math.asinh(crowding / kindsAround) };
    return parametersOf(design, curve).map(
      (kind) => ({ ...start, exponent: 0, dispersion: 0 })[kind],
    );
  });
  if (curve !== "hassell") return scattered;
  // Starting from both of its special cases, Hassell's curve cannot end below either.
  const from = (simpler: Curve, exponent: number): number[] =>
    [...highestPeak({ ...regression, curve: simpler }).position].toSpliced(
      design.neighbours.length + 1,
      0,
      Math.log(exponent),
    );
  const shallow = scattered[2].with(design.neighbours.length + 1, Math.log(0.1));
  return [from("beverton-holt", 1), from("ricker", LARGEST_EXPONENT), scattered[2], shallow];
}

function highestPeak(regression: Regression): Peak {
  const [density, box] = [searchedLikelihood(regression), boxOf(regression)];
  return startsOf(regression)
    .map((start) => maximize(density, start, box))
    .reduce((best, peak) => (peak.value > best.value ? peak : best));
}

/** Maximum likelihood from several starts, with standard errors from the curvature at the optimum. */
export function maximizeLikelihood(regression: Regression): Optimum {
  const { design, curve } = regression;
  const [density, box] = [searchedLikelihood(regression), boxOf(regression)];
  const { position, value, converged } = highestPeak(regression);
  const kinds = parametersOf(design, curve);
  // A likelihood that only levels off stops the search short of the bound that it is heading for.
  const reaches = (k: number, bound: number): boolean =>
    density(position.with(k, bound), new Float64Array(kinds.length)) > value - 1e-7;
  const free = [...kinds.keys()].filter((k) => !box[k].some((bound) => reaches(k, bound)));
  const adrift = kinds.some(
    (kind, k) => kind === "competition" && (position[k] > ADRIFT || reaches(k, FURTHEST)),
  );
  const covariance = covarianceAt(density, position, free);
  const between = (a: number, b: number): number =>
    free.includes(a) && free.includes(b)
      ? (covariance?.[free.indexOf(a)][free.indexOf(b)] ?? NaN)
      : 0;

  const presences = presencesOf(design);
  const b = kinds.indexOf("exponent");
  const found = kinds.map((kind, k) => {
    if (kind !== "competition")
      return {
        estimate: Math.exp(position[k]),
        variance: Math.exp(2 * position[k]) * between(k, k),
      };
    const scale = presences[k - 1].typical * (b < 0 ? 1 : Math.exp(position[b]));
    const [estimate, slope] = [Math.sinh(position[k]) / scale, Math.cosh(position[k]) / scale];
    const variance =
      slope ** 2 * between(k, k) -
      2 * slope * estimate * between(k, b) +
      estimate ** 2 * between(b, b);
    return { estimate, variance };
  });
  return {
    logLikelihood: value,
    converged: converged && !adrift,
    estimates: found.map(({ estimate }) => estimate),
    standardErrors: found.map(({ variance }, k) =>
      free.includes(k) && !adrift ? Math.sqrt(variance) : NaN,
    ),
  };
}
