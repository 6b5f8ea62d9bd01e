import type { Invasion } from "../../model/results.js";
import type { AssemblyVerdict } from "../assembly/verdict.js";
import { invasionSign } from "./sign.js";

/** What the invasion growth rates of one run show, as written in runs.csv. */
export type InvasionVerdict =
  | "stable coexistence"
  | "exclusion"
  | "slow exclusion"
  | "priority effect"
  | "extinction"
  | "increases when rare"
  | "declines when rare"
  | "too close to call"
  | "unsettled"
  | "alternative states"
  | "heteroclinic cycle"
  | "neutral cycle";

/** What is known beyond each species' growth among all the others. */
export interface Evidence {
  cooperative?: boolean;
  /** Whether the model tells when an invader met no resident. If not, the run has to show that any can live. */
  tellsAlone?: boolean;
  assembly?: AssemblyVerdict;
  /** The members of the richest end state. */
  endState?: readonly number[];
}

/** Reads the rates together with who was present at the end. */
export function invasionVerdict(
  invasion: readonly Invasion[],
  persists: readonly boolean[],
  { cooperative, tellsAlone, assembly = "undecided", endState = [] }: Evidence = {},
): InvasionVerdict {
  const signs = invasion.map(invasionSign);
  const rivals = !cooperative && invasion.length > 1;
  const allDecline = signs.every((sign) => sign < 0);
  if (assembly === "permanent")
    return signs.includes(-1) ? "too close to call" : "stable coexistence";
  if (assembly === "alternative states" && allDecline && endState.length === 1)
    return "priority effect";
  if (assembly === "exclusion") {
    if (endState.length === 0) return "extinction";
    return persists.some((is, s) => is && !endState.includes(s)) ? "slow exclusion" : "exclusion";
  }
  if (assembly !== "undecided") return assembly;

  if (invasion.some(({ growthRate }) => Number.isNaN(growthRate))) return "unsettled";
  // Leaving out one species at a time settles the matter for a pair only.
  if (signs.every((sign) => sign > 0))
    return rivals && signs.length === 2 ? "stable coexistence" : "increases when rare";
  if (allDecline) {
    if (!rivals) return "declines when rare";
    const viable = (tellsAlone || persists.includes(true)) && !invasion.every(({ alone }) => alone);
    return viable ? "priority effect" : "extinction";
  }
  if (!signs.includes(1) || !signs.includes(-1)) return "too close to call";
  return signs.some((sign, s) => sign < 0 && persists[s]) ? "slow exclusion" : "exclusion";
}
