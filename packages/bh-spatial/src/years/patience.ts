import type { Patience } from "@coexist/core/internal";
import type { Years } from "./years.js";

/** A long-run growth rate with a larger standard error is called approximate. */
export const ROUGH = 0.005;

/**
 * How long to follow residents that never rest: `settling` years to forget their start, then
 * batches of whole periods, or of many spells, for at most `most` years.
 */
export function patienceFor(
  { period, spell }: Years<unknown>,
  most: number,
): Patience & { settling: number } {
  const batch = period ? period * Math.ceil(128 / period) : Math.ceil(256 + 32 * spell);
  return { settling: 16 * batch, batch, precision: 0.8 * ROUGH, most };
}
