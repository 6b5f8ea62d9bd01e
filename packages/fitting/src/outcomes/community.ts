import type { Rates } from "../data/rates.js";
import { tolerance } from "../regression/curves.js";
import type { Priors } from "../regression/priors.js";
import type { Curve } from "../schema.js";

/** One fitted species, with a value for each draw. */
export interface Member extends Rates {
  name: string;
  /** The mean seeds of a plant alone. */
  fecundity: Float64Array;
  /** λ as it was fitted: with lognormal errors, the median. */
  fitted: Float64Array;
  exponent?: Float64Array;
  /** The posterior medians of the mean seeds and of the exponent. */
  medians: { fecundity: number; exponent?: number };
  /** The effect on it of each member, and the most of that member seen around it, if they met. */
  effects: ({ draws: Float64Array; median: number; densest: number } | undefined)[];
}

/** The species of one group under one curve. Draw k of each makes community k. */
export interface Community {
  group: string;
  curve: Curve;
  members: Member[];
  priors: Priors;
  facilitation: boolean;
}

/** The share of the seeds that stay in the soil, alive, for another year. */
export const dormantShare = ({ germination, seedSurvival }: Rates): number =>
  seedSurvival * (1 - germination);

/** In each draw, the crowding that a species tolerates. It persists alone where that is positive. */
export function tolerances(member: Member, curve: Curve): Float64Array {
  const { germination, fecundity, exponent } = member;
  const lifetime = germination > 0 ? germination / (1 - dormantShare(member)) : 0;
  return fecundity.map((seeds, k) => tolerance(curve, seeds * lifetime, exponent?.[k] ?? 1));
}
