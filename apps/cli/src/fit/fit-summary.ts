import {
  type Fit,
  fitAssumptions,
  fitConclusions,
  fitDiagnostics,
  fitInWords,
  type FitPlan,
  type GroupConclusions,
} from "@coexist/fitting";
import { comparePooled } from "@coexist/fitting/internal";
import type { Manifest } from "../folder/manifest.js";
import type { WrittenScenario } from "./fit-files.js";

/** What `--json` prints of a fit, and its manifest keeps. */
export interface FitSummary extends Pick<
  FitPlan,
  "by" | "species" | "curves" | "errors" | "priors" | "draws"
> {
  groups: GroupConclusions[];
  pooling: ReturnType<typeof comparePooled>;
  scenarios: WrittenScenario[];
  /** Paragraphs of sentences. */
  answer: string[][];
  assumptions: string[];
  diagnostics: string[];
}

/** `summary` is present once the fit is complete. */
export type FitManifest = Manifest & { summary?: FitSummary };

export function summarizeFit(fit: Fit, scenarios: WrittenScenario[]): FitSummary {
  const { by, species, curves, errors, priors, draws } = fit.plan;
  const groups = fitConclusions(fit);
  return {
    by,
    species,
    curves,
    errors,
    priors,
    draws,
    groups,
    pooling: comparePooled(fit, groups),
    scenarios,
    answer: fitInWords(fit),
    assumptions: fitAssumptions(fit),
    diagnostics: fitDiagnostics(fit),
  };
}

/** For each group, the scenario of the curve that fits it best. */
export function bestScenarios({ groups, scenarios }: FitSummary): WrittenScenario[] {
  return groups.flatMap(({ group, curves }) =>
    scenarios.filter((own) => own.group === group && own.curve === curves[0]?.curve),
  );
}
