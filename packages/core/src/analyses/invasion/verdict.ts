import type { Invasion } from "../../model/results.js";

/** What the invasion growth rates of one run say, as written in runs.csv. */
export type InvasionVerdict =
  | "stable coexistence"
  | "exclusion"
  | "slow exclusion"
  | "priority effect"
  | "extinction"
  | "increases when rare"
  | "declines when rare"
  | "too close to call"
  | "unsettled";

/** Below this, a computed rate is rounding error. */
const NEUTRAL = 1e-9;

/** 1 if the species invades, −1 if it cannot, 0 if its rate is unknown or within two standard errors of zero. */
export function invasionSign({ growthRate, standardError }: Invasion): number {
  return Math.abs(growthRate) > Math.max(NEUTRAL, 2 * (standardError || 0))
    ? Math.sign(growthRate)
    : 0;
}

/** Reads the rates together with who was present at the end. */
export function invasionVerdict(
  invasion: readonly Invasion[],
  persists: readonly boolean[],
  cooperative: boolean = false,
): InvasionVerdict {
  if (invasion.some(({ growthRate }) => Number.isNaN(growthRate))) return "unsettled";
  const signs = invasion.map(invasionSign);
  const rivals = !cooperative && invasion.length > 1;
  if (signs.every((sign) => sign > 0)) return rivals ? "stable coexistence" : "increases when rare";
  if (signs.every((sign) => sign < 0)) {
    if (!rivals) return "declines when rare";
    const viable = persists.includes(true) && !invasion.every(({ alone }) => alone);
    return viable ? "priority effect" : "extinction";
  }
  if (!signs.includes(1) || !signs.includes(-1)) return "too close to call";
  return signs.some((sign, s) => sign < 0 && persists[s]) ? "slow exclusion" : "exclusion";
}
