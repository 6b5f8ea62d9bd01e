import type { Plant } from "../data/plant.js";
import type { FitSettings } from "../schema.js";
import { type Design, typicalSeeds } from "./design.js";
import type { ParameterKind } from "./parameters.js";

/** A lognormal prior. */
export interface Prior {
  logMean: number;
  logSd: number;
}

export type Priors = Record<ParameterKind, Prior>;

const meanOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value / values.length, 0);

/**
 * The given priors, or else wide ones that follow the data's units: centred on the species' typical
 * seeds, and on the α at which the neighbours of a typical plant make a crowding of 1.
 */
export function priorsFor(
  plants: readonly Plant[],
  designs: readonly Design[],
  given: FitSettings["priors"] = {},
): Priors {
  const around = plants
    .map(({ neighbours }) => neighbours.reduce((sum, [, count]) => sum + count, 0))
    .filter((total) => total > 0);
  const logSeeds = designs.map((design) => Math.log(typicalSeeds(design))).filter(Number.isFinite);
  const fill = (kind: ParameterKind, logMean: number, logSd: number): Prior => ({
    logMean: given[kind]?.logMean ?? logMean,
    logSd: given[kind]?.logSd ?? logSd,
  });
  return {
    fecundity: fill("fecundity", meanOf(logSeeds), 3),
    competition: fill("competition", -Math.log(meanOf(around) || 1), 2),
    exponent: fill("exponent", 0, 1),
    dispersion: fill("dispersion", 0, 2),
  };
}

/**
 * A value in standard deviations of its prior. Where α is `signed`, it is exp(logMean)·sinh(z·logSd):
 * symmetric about 0, with the lognormal's tail on either side.
 */
export function standardized(value: number, { logMean, logSd }: Prior, signed: boolean): number {
  return (signed ? Math.asinh(value / Math.exp(logMean)) : Math.log(value) - logMean) / logSd;
}
