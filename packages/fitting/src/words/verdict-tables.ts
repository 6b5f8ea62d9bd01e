import { formatEstimate } from "@coexist/core/figures";
import { fitConclusions, type Verdict } from "../outcomes/conclusions.js";
import type { Fit } from "../running/run-fit.js";
import { doubtsInWords } from "./answer.js";
import { CURVE_NAMES, inGroup, probabilityInWords } from "./phrases.js";

/** A table to read, with text in every cell. */
export interface VerdictTable {
  title: string;
  header: string[];
  rows: string[][];
}

function standing(verdict: Verdict): string {
  const doubts = doubtsInWords(verdict);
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
