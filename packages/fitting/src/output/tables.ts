import type { Row } from "@coexist/core/figures";
import { findPair, OUTCOMES } from "../outcomes/pair-outcomes.js";
import { presencesOf } from "../regression/design.js";
import { parametersOf } from "../regression/parameters.js";
import type { Sample } from "../running/plan.js";
import type { Fit } from "../running/run-fit.js";
import { aicOf, type SpeciesFit } from "../running/species-fit.js";
import type { Curve } from "../schema.js";

/** The columns of each table. */
export const fitHeaders = {
  fits: [
    "group",
    "species",
    "curve",
    "errors",
    "rows",
    "parameters",
    "log_likelihood",
    "aic",
    "divergences",
  ],
  estimates: [
    "group",
    "species",
    "curve",
    "parameter",
    "competitor",
    "rows",
    "estimate",
    "standard_error",
    "median",
    "low",
    "high",
    "rhat",
    "ess",
  ],
  outcomes: [
    "group",
    "curve",
    "species",
    "competitor",
    ...OUTCOMES,
    "extrapolation",
    "prior_effect",
  ],
} as const;

function estimateRows(
  { group, species, design }: Sample,
  curve: Curve,
  everyNeighbour: readonly string[],
  fit?: SpeciesFit,
): Row[] {
  const kinds = parametersOf(design, curve);
  const presences = presencesOf(design);
  const row = (parameter: string, competitor: string | number, rows: number, k: number): Row => ({
    group,
    species,
    curve,
    parameter,
    competitor,
    rows,
    estimate: fit?.estimates[k] ?? NaN,
    standard_error: fit?.standardErrors[k] ?? NaN,
    ...(fit?.summaries[k] ?? { median: NaN, low: NaN, high: NaN, rhat: NaN, ess: NaN }),
  });
  const [fecundity, ...rest] = kinds.flatMap((kind, k) =>
    kind === "competition" ? [] : [row(kind, NaN, design.rows, k)],
  );
  const competition = everyNeighbour.map((name) => {
    const k = design.neighbours.indexOf(name);
    return row("competition", name, presences[k]?.rows ?? 0, k < 0 ? -1 : k + 1);
  });
  return [fecundity, ...competition, ...rest];
}

/** The three tables of a fit, as tidy rows. What is not known is NaN. */
export function fitTables({
  plan,
  fits,
  communities,
}: Fit): Record<keyof typeof fitHeaders, Row[]> {
  const attempts = plan.samples.flatMap((sample) =>
    plan.curves.map((curve) => ({
      sample,
      curve,
      fit: fits.find((fit) => fit.sample === sample && fit.curve === curve),
    })),
  );
  const ordered = plan.species.flatMap((species) =>
    plan.species.flatMap((competitor) => (competitor === species ? [] : [{ species, competitor }])),
  );
  return {
    fits: attempts.map(({ sample: { group, species, design }, curve, fit }) => ({
      group,
      species,
      curve,
      errors: plan.errors,
      rows: design.rows,
      parameters: parametersOf(design, curve).length,
      log_likelihood: fit?.logLikelihood ?? NaN,
      aic: fit ? aicOf(fit) : NaN,
      divergences: fit?.divergences ?? NaN,
    })),
    estimates: attempts.flatMap(({ sample, curve, fit }) =>
      estimateRows(sample, curve, plan.neighbours, fit),
    ),
    outcomes: communities.flatMap(({ group, curve, pairs }) =>
      ordered.map(({ species, competitor }) => {
        const pair = findPair(pairs, species, competitor);
        return {
          group,
          curve,
          species,
          competitor,
          ...Object.fromEntries(OUTCOMES.map((name) => [name, pair?.probabilities[name] ?? NaN])),
          extrapolation: pair?.extrapolation ?? NaN,
          prior_effect: pair?.priorEffect ?? NaN,
        };
      }),
    ),
  };
}
