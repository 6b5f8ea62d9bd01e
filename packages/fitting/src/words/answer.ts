import { fitConclusions, type GroupConclusions } from "../outcomes/conclusions.js";
import { comparePooled } from "../outcomes/pooling.js";
import type { FitPlan } from "../running/plan.js";
import type { Fit } from "../running/run-fit.js";
import { counted, CURVE_NAMES, inGroup, joined } from "./phrases.js";
import { verdictsInWords } from "./verdicts.js";

/** A difference in AIC below this decides nothing. */
const SLIGHT_AIC = 2;

const aicInWords = (difference: number): string =>
  Math.abs(difference).toFixed(Math.abs(difference) < 10 ? 1 : 0);

function curvesInWords(plan: FitPlan, { group, curves, verdicts }: GroupConclusions): string {
  const [best, ...others] = curves;
  const name = CURVE_NAMES[best.curve];
  if (others.length === 0)
    return `Only the ${name} curve was fitted${inGroup(plan, group)}, so nothing shows whether another would answer otherwise.`;
  const rivals = others.map(({ curve, excess }) => {
    const answers = verdicts.flatMap(({ outcome, byCurve }) =>
      byCurve.filter((own) => own.curve === curve).map((own) => own.outcome !== outcome),
    );
    const changed = answers.filter(Boolean).length;
    const effect = `, and changes ${answers.length > 1 ? `${changed || "none"} of ${answers.length} verdicts` : changed ? "the verdict" : "nothing"}`;
    return `${CURVE_NAMES[curve]} is ${aicInWords(excess)} AIC behind${answers.length > 0 ? effect : ""}.`;
  });
  const narrowly = others[0].excess < SLIGHT_AIC ? ", but only just" : "";
  return [`The ${name} curve fits best${inGroup(plan, group)}${narrowly}.`, ...rivals].join(" ");
}

function groupInWords(plan: FitPlan, conclusions: GroupConclusions): string[] {
  const { group, curves, verdicts, unknown } = conclusions;
  if (curves.length === 0) return [`No species could be fitted${inGroup(plan, group)}.`];
  const undecided = `${counted(unknown, "pair")} cannot be decided: a species was not fitted, or never grew beside the other or beside its own kind.`;
  return [
    curvesInWords(plan, conclusions),
    ...verdictsInWords(verdicts),
    ...(unknown > 0 ? [undecided] : []),
  ];
}

function poolingInWords(fit: Fit, conclusions: readonly GroupConclusions[]): string[] {
  const { by } = fit.plan;
  if (by === undefined) return [];
  const pooling = comparePooled(fit, conclusions);
  if (!pooling)
    return [`No species was fitted in two groups, so nothing shows whether ${by} matters.`];
  const { curve, excess, species } = pooling;
  const pooled = `one pooled ${CURVE_NAMES[curve]} fit is ${aicInWords(excess)} AIC ${excess > 0 ? "worse" : "better"}`;
  const differing = species.filter((own) => own.excess >= SLIGHT_AIC).map((own) => own.species);
  const who =
    differing.length > 0 && differing.length < species.length
      ? ` Species by species, only ${joined(differing)} ${differing.length > 1 ? "gain" : "gains"} from it.`
      : "";
  return [
    `The data ${excess >= SLIGHT_AIC ? "support" : "do not support"} a fit for each value of ${by}: ${pooled}.${who}`,
  ];
}

/** "920 plants of 4 species in 2 groups by rain, with negative binomial errors". */
export function planInWords({ species, samples, groups, by, errors }: FitPlan): string {
  const plants = samples.reduce((sum, { design }) => sum + design.rows, 0);
  const split = by === undefined ? "" : ` in ${counted(groups.length, "group")} by ${by}`;
  const scatter = errors === "poisson" ? "Poisson" : errors.replace("-", " ");
  return `${counted(plants, "plant")} of ${species.length} species${split}, with ${scatter} errors`;
}

/** The answer, as paragraphs of sentences: what was fitted, then each group. */
export function fitInWords(fit: Fit): string[][] {
  const conclusions = fitConclusions(fit);
  return [
    [
      `${planInWords(fit.plan)}. In brackets are probabilities.`,
      ...poolingInWords(fit, conclusions),
    ],
    ...conclusions.map((own) => groupInWords(fit.plan, own)),
  ];
}
