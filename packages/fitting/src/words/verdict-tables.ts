import { formatEstimate } from "@coexist/core/figures";
import {
  FAR_BEYOND,
  FIRM_PROBABILITY,
  fitConclusions,
  PLAUSIBLE_AIC,
} from "../outcomes/conclusions.js";
import { PRIOR_EFFECT, type Verdict } from "../outcomes/conclusions.js";
import type { Fit } from "../running/run-fit.js";
import { CURVE_NAMES, inGroup, probabilityInWords } from "./phrases.js";
import { doubtsInWords } from "./verdicts.js";

/** A table to read, with text in every cell. */
export interface VerdictTable {
  title: string;
  header: string[];
  rows: string[][];
}

/** How to read the tables. */
export const fitVerdictKey: string = [
  `A conclusion is open if its probability is below ${FIRM_PROBABILITY}.`,
  `It hangs on an extrapolation if a resident's equilibrium is over ${FAR_BEYOND} times as dense as the densest plot that measured its effect;`,
  `on the curve if another disagrees that is within ${PLAUSIBLE_AIC} AIC of the best, or any does so far beyond the plots;`,
  `and on the prior if moving the priors by half a standard deviation changes a probability by over ${PRIOR_EFFECT}.`,
].join(" ");

function standing(verdict: Verdict): string {
  const doubts = doubtsInWords(verdict.doubts);
  if (verdict.doubts.includes("data")) return doubts ? `open; hangs on ${doubts}` : "open";
  return doubts ? `hangs on ${doubts}` : "firm";
}

/** For each group, every pair's most probable outcome under each curve, beside that curve's AIC. */
export function fitVerdictTables(fit: Fit): VerdictTable[] {
  return fitConclusions(fit)
    .filter(({ verdicts }) => verdicts.length > 0)
    .map(({ group, curves, verdicts }) => ({
      title: `Each pair${inGroup(fit.plan, group)}`,
      header: [
        "Pair",
        ...curves.map(({ curve, aic }) => `${CURVE_NAMES[curve]} (AIC ${aic.toFixed(1)})`),
        "Equilibrium over densest plot",
        "Change with the prior",
        "Conclusion",
      ],
      rows: verdicts.map((verdict) => {
        const { species, competitor, byCurve, extrapolation, priorEffect } = verdict;
        const words = {
          coexistence: "coexist",
          species_wins: `${species} wins`,
          competitor_wins: `${competitor} wins`,
          priority_effect: "the first wins",
          neither: "neither persists",
        };
        const answers = curves.map(({ curve }) => {
          const own = byCurve.find((answer) => answer.curve === curve);
          return own ? `${words[own.outcome]} (${probabilityInWords(own.probability)})` : "NA";
        });
        const reach = extrapolation > 1e4 ? "over 10,000" : formatEstimate(extrapolation, 2);
        return [
          `${species}, ${competitor}`,
          ...answers,
          reach,
          priorEffect.toFixed(2),
          standing(verdict),
        ];
      }),
    }));
}
