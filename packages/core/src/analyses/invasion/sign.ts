import type { Invasion } from "../../model/results.js";

/** Below this, a computed rate is rounding error. */
const NEUTRAL = 1e-9;

/** 1 if the species invades, −1 if it cannot, 0 if its rate is unknown or within two standard errors of zero. */
export function invasionSign({ growthRate, standardError }: Invasion): number {
  return Math.abs(growthRate) > Math.max(NEUTRAL, 2 * (standardError || 0))
    ? Math.sign(growthRate)
    : 0;
}
