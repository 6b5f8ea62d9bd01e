import type { Scenario } from "@coexist/core";
import { answerInWords, type Study } from "@coexist/studies";
import type { FitManifest } from "../fit/fit-summary.js";
import { findModel } from "../input/catalogue.js";
import { tallyClaims } from "../reproduction/claims.js";
import type { AnyManifest } from "./manifest.js";

function countPoints({ sweep = {}, sample }: Scenario): number {
  const lengths = Object.values(sweep).map((axis) => ("length" in axis ? axis.length : axis.count));
  return sample?.count ?? lengths.reduce<number>((points, length = 1) => points * length, 1);
}

/** The answer of a finished folder, from its manifest alone. A plugin's model gives none. */
export async function savedAnswer(manifest: AnyManifest): Promise<string[] | undefined> {
  if (!manifest.complete) return undefined;
  if ("figures" in manifest) return [tallyClaims(manifest.figures)];
  if (manifest.kind) return (manifest as FitManifest).summary?.answer.flat();
  const { scenario, seed, runs, overview } = manifest;
  const found = await findModel(scenario.model).catch(() => undefined);
  if (!found || !overview) return undefined;
  const study = {
    model: found.model,
    scenario: { ...scenario, seed },
    replicates: runs / countPoints(scenario),
    // The words ask only whether there are draws, so their file is not read.
    draws: scenario.draws && ({} as Study["draws"]),
  };
  return answerInWords(study, overview);
}
