import type { Community } from "../outcomes/community.js";
import { type Outcomes, outcomesOf } from "../outcomes/pair-outcomes.js";
import {
  maximizeLikelihood,
  type Optimum,
  type Regression,
} from "../regression/maximum-likelihood.js";
import { type Inference, type Posterior, samplePosterior } from "../regression/posterior.js";

/** A piece of a fit that needs nothing but itself. It and its result can be sent to a thread. */
export type FitTask =
  | ({ kind: "species" } & Inference)
  | ({ kind: "pooled" } & Regression)
  | ({ kind: "pairs" } & Community);

export interface TaskResults {
  species: Optimum & Posterior;
  pooled: Optimum;
  pairs: Outcomes;
}

export type FitTaskResult = TaskResults[FitTask["kind"]];

/** Does one task of a fit. The same task gives the same result, wherever it runs. */
export function performFitTask(task: FitTask): FitTaskResult {
  if (task.kind === "pairs") return outcomesOf(task);
  const optimum = maximizeLikelihood(task);
  if (task.kind === "pooled") return optimum;
  return { ...optimum, ...samplePosterior(task, optimum.estimates) };
}
