import { TOLERATED_DIVERGENCE } from "@coexist/core/internal";
import type { Fit } from "../running/run-fit.js";
import { aicOf, type SpeciesFit } from "../running/species-fit.js";
import type { Curve } from "../schema.js";
import { findPair, type Outcome, OUTCOMES, type PairOutcome } from "./pair-outcomes.js";

export const FIRM_PROBABILITY = 0.95;
/** A curve whose AIC is higher than the best by more than this has no support from the data. */
export const PLAUSIBLE_AIC = 10;
/** A plausible curve puts an outcome in doubt if it makes it this much less probable. */
const CURVE_EFFECT = 0.2;
export const PRIOR_EFFECT = 0.1;
export const FAR_BEYOND = 2;

/** What a conclusion hangs on. */
export type Doubt = "data" | "curve" | "prior" | "extrapolation" | "sampler";

/** The most probable outcome of a pair, under the curve that fits best. It is firm without doubts. */
export interface Verdict {
  species: string;
  competitor: string;
  outcome: Outcome;
  probability: number;
  doubts: Doubt[];
  extrapolation: number;
  priorEffect: number;
  /** The most probable outcome under each curve that could decide the pair. */
  byCurve: { curve: Curve; outcome: Outcome; probability: number }[];
}

export interface GroupConclusions {
  group: string;
  /** Best first. `aic` is summed over the species that every one of these curves was fitted to. */
  curves: { curve: Curve; aic: number; excess: number }[];
  verdicts: Verdict[];
  /** Pairs of focal species without a verdict. */
  unknown: number;
}

/** What is wrong with a fit's chains, if anything (limits of Vehtari et al. 2021). */
export function chainFaults({ summaries, divergences, transitions, draws }: SpeciesFit): string[] {
  const rhat = Math.max(...summaries.map((summary) => summary.rhat));
  const ess = Math.min(...summaries.map((summary) => summary.ess));
  if (Number.isNaN(rhat)) return ["the draws do not vary, as when the seeds have no scatter"];
  // R-hat of short chains passes 1.01 by chance alone.
  const [count, tolerated] = [draws[0].length, 1 + Math.max(0.01, 40 / draws[0].length)];
  return [
    rhat <= tolerated ? [] : `R-hat is ${rhat.toFixed(3)}`,
    ess >= Math.min(400, count / 4) ? [] : `the effective sample size is ${Math.round(ess)}`,
    divergences <= TOLERATED_DIVERGENCE * transitions
      ? []
      : `${divergences} of ${transitions} trajectories diverged`,
  ].flat();
}

function leading({ probabilities }: PairOutcome): { outcome: Outcome; probability: number } {
  const outcome = OUTCOMES.reduce((a, b) => (probabilities[b] > probabilities[a] ? b : a));
  return { outcome, probability: probabilities[outcome] };
}

/** AIC can only be compared on the same plants, so species that lack a curve are left out. */
function rankCurves(fits: readonly SpeciesFit[]): GroupConclusions["curves"] {
  const curves = [...new Set(fits.map(({ curve }) => curve))];
  const shared = fits.filter(
    ({ sample }) => fits.filter((other) => other.sample === sample).length === curves.length,
  );
  const totals = curves.map((curve) => ({
    curve,
    aic: shared.reduce((sum, fit) => sum + (fit.curve === curve ? aicOf(fit) : 0), 0),
  }));
  totals.sort((a, b) => a.aic - b.aic);
  return totals.map((total) => ({ ...total, excess: total.aic - totals[0].aic }));
}

/** For each group, which curve fits best, what it says of each pair, and what that hangs on. */
export function fitConclusions({ plan, fits, communities }: Fit): GroupConclusions[] {
  const { species: names } = plan;
  return plan.groups.map((group) => {
    const own = fits.filter(({ sample }) => sample.group === group);
    const curves = rankCurves(own);
    const pairsUnder = (curve: Curve): PairOutcome[] =>
      communities.find((one) => one.group === group && one.curve === curve)?.pairs ?? [];
    const verdict = (species: string, competitor: string): Verdict[] => {
      const answers = curves.flatMap(({ curve, excess }) => {
        const pair = findPair(pairsUnder(curve), species, competitor);
        return pair ? [{ curve, excess, pair }] : [];
      });
      if (answers.length === 0) return [];
      const [{ curve, excess, pair }, ...others] = answers;
      const { outcome, probability } = leading(pair);
      const applies: Record<Doubt, boolean> = {
        data: probability < FIRM_PROBABILITY,
        // AIC judges curves within the plots only. Far beyond them, any curve may be the right one.
        curve: others.some(
          (other) =>
            (other.excess - excess <= PLAUSIBLE_AIC || pair.extrapolation > FAR_BEYOND) &&
            (leading(other.pair).outcome !== outcome ||
              other.pair.probabilities[outcome] < probability - CURVE_EFFECT),
        ),
        prior: pair.priorEffect > PRIOR_EFFECT,
        extrapolation: pair.extrapolation > FAR_BEYOND,
        sampler: own.some(
          (fit) =>
            fit.curve === curve &&
            [species, competitor].includes(fit.sample.species) &&
            chainFaults(fit).length > 0,
        ),
      };
      const { extrapolation, priorEffect } = pair;
      const doubts = (Object.keys(applies) as Doubt[]).filter((doubt) => applies[doubt]);
      const byCurve = answers.map((answer) => ({ curve: answer.curve, ...leading(answer.pair) }));
      return [
        { species, competitor, outcome, probability, doubts, extrapolation, priorEffect, byCurve },
      ];
    };
    const verdicts = names.flatMap((a, i) => names.slice(i + 1).flatMap((b) => verdict(a, b)));
    const unknown = (names.length * (names.length - 1)) / 2 - verdicts.length;
    return { group, curves, verdicts, unknown };
  });
}
