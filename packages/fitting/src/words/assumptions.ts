import { formatEstimate } from "@coexist/core/figures";
import type { ParameterKind } from "../regression/parameters.js";
import type { FitPlan } from "../running/plan.js";
import type { Fit } from "../running/run-fit.js";
import { counted, CURVE_NAMES, inGroup, joined } from "./phrases.js";

export function priorsInWords({ priors, curves, errors, facilitation }: FitPlan): string {
  const unused = [!curves.includes("hassell") && "exponent", errors === "poisson" && "dispersion"];
  const used = (Object.keys(priors) as ParameterKind[])
    .filter((kind) => !unused.includes(kind))
    .map((kind) => {
      const { logMean, logSd } = priors[kind];
      return `${kind} ${formatEstimate(logMean)} ± ${formatEstimate(logSd)}`;
    });
  const signed = facilitation
    ? " That of competition is mirrored about 0, to allow facilitation."
    : "";
  return `Lognormal priors (logMean ± logSd): ${used.join(", ")}.${signed}`;
}

function ratesInWords({ rates: { assumed } }: FitPlan): string[] {
  const words = {
    germination: "every seed germinates (1)",
    seedSurvival: "none survives in the soil (0)",
  };
  if (assumed.length === 0) return [];
  return [
    `No ${assumed.join(" or ")} was given under "species", so ${assumed.length > 1 ? joined(Object.values(words)) : words[assumed[0]].replace("none", "no seed")}.`,
  ];
}

function meansInWords({ fits, plan }: Fit): string[] {
  if (plan.errors !== "lognormal" || fits.length === 0) return [];
  const widest = Math.max(...fits.map(({ summaries }) => summaries[summaries.length - 1].median));
  return [
    `With lognormal errors the fitted fecundity is a median. Outcomes and scenarios use the mean, which is up to ${formatEstimate(Math.exp(widest ** 2 / 2), 2)} times higher.`,
  ];
}

/** What the answer takes for granted. */
export function fitAssumptions(fit: Fit): string[] {
  return [priorsInWords(fit.plan), ...ratesInWords(fit.plan), ...meansInWords(fit)];
}

/** How well the sampler did, and where the numbers need a word of care. */
export function fitDiagnostics({ plan, fits, communities }: Fit): string[] {
  if (fits.length === 0) return [];
  const summaries = fits.flatMap((fit) => fit.summaries);
  const worst = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);
  const error = worst(communities.flatMap(({ pairs }) => pairs.map((pair) => pair.error)));
  const divergences = fits.reduce((sum, fit) => sum + fit.divergences, 0);
  const transitions = fits.reduce((sum, fit) => sum + fit.transitions, 0);
  const cycling = communities.flatMap(({ group, curve, residents }) => {
    const names = residents.filter((own) => own.cycling >= 0.05).map(({ species }) => species);
    return names.length === 0
      ? []
      : `${joined(names)} under ${CURVE_NAMES[curve]}${inGroup(plan, group)}`;
  });
  return [
    `Each fit has ${counted(plan.draws, "draw")} from four chains. The highest R-hat is ${worst(summaries.map(({ rhat }) => rhat)).toFixed(3)}, the lowest effective sample size is ${Math.round(-worst(summaries.map(({ ess }) => -ess)))}, and ${divergences} of ${counted(transitions, "transition")} diverged.`,
    ...(error > 0
      ? [
          `Sampling leaves each verdict's probability good to ${(Math.ceil(2000 * error) / 1000).toFixed(3)} (two standard errors).`,
        ]
      : []),
    ...(cycling.length > 0
      ? [
          `Some species can cycle when alone (${cycling.join("; ")}). Invasion is averaged over the cycle, so it may disagree with the niche and fitness differences.`,
        ]
      : []),
  ];
}
