import { meanOf, parseInput, refuseFiles, varianceOf, type Varying } from "@coexist/core";
import * as z from "zod";
import { traits } from "./parameters.js";

/** A rare species among residents of fixed density. */
export interface RareInvader {
  /** N, its number of seeds. */
  seeds: number;
  /** Y, a plant's expected seeds without competitors. */
  fecundity: Varying;
  /** g, from 0 to 1. Default 1. */
  germination?: Varying;
  /** Σ α·g·n over the residents, above −1. */
  crowding: number;
}

const rareInvader = z.strictObject({
  seeds: z.number().positive(),
  fecundity: traits.fecundity,
  germination: traits.germination,
  crowding: z.number().gt(-1),
});

/**
 * E[√N′] ≈ √(μ·N) − σ² / (8·μ^1.5·√N), whose square is about the median of next year's seeds
 * (Hart et al. 2016, equation 7). μ and σ² are the mean and the whole variance of one seed's
 * offspring: from germination, from differences in fecundity and from Poisson seed set.
 */
export function expectedSquareRoot(invader: RareInvader): number {
  const { seeds, fecundity, germination, crowding } = parseInput(rareInvader, invader);
  refuseFiles(invader);
  const g = meanOf(germination);
  const perPlant = meanOf(fecundity) / (1 + crowding);
  const mean = g * perPlant;
  if (mean === 0) return 0;
  const variance =
    g * (1 - g) * perPlant ** 2 + (g * varianceOf(fecundity)) / (1 + crowding) ** 2 + mean;
  return Math.sqrt(mean * seeds) - variance / (8 * mean ** 1.5 * Math.sqrt(seeds));
}
