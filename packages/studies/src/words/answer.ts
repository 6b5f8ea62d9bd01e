import type { Overview } from "@coexist/core";
import { builtInAnalyses, count, whereFound } from "@coexist/core/internal";
import type { Study } from "../study.js";
import { alongNumber } from "./along-number.js";
import { amongTreatments } from "./among-treatments.js";
import { afterOneRun, nobodyPersists } from "./one-run.js";
import type { Setting } from "./phrases.js";
import { acrossReplicates } from "./replicates.js";
import { acrossPaths } from "./several-paths.js";

function whoPersists(setting: Setting): string[] {
  const { overview, label } = setting;
  const { species, completed, effects = [] } = overview;
  if (overview.duration === 0 || !Number.isFinite(species[0].meanAbundance)) return [];
  if (species.every(({ persisted }) => persisted === 0)) return nobodyPersists(overview, label);
  if (completed === 1) return afterOneRun(overview, label);
  if (effects.length === 0) return acrossReplicates(setting);
  if (effects.length > 1) return acrossPaths(effects, setting);
  return (effects[0].kind === "number" ? alongNumber : amongTreatments)(effects[0], setting);
}

function withOwnTitles(overview: Overview, labels: Record<string, string> = {}): Overview {
  const effects = overview.effects?.map((effect) =>
    Object.hasOwn(labels, effect.path) ? { ...effect, title: labels[effect.path] } : effect,
  );
  return { ...overview, effects };
}

/** Who persists, under what conditions, and what each analysis adds to that: a few sentences. */
export function answerInWords(
  study: Pick<Study, "model"> & Partial<Study>,
  given: Overview,
): string[] {
  const overview = withOwnTitles(given, study.scenario?.report?.labels);
  const {
    model,
    analyses = builtInAnalyses,
    replicates = overview.completed,
    draws,
    scenario,
  } = study;
  const { completed, failed, remarks } = overview;
  const failures =
    failed > 0 ? [`${count(failed)} of ${count(completed + failed)} runs failed.`] : [];
  if (completed === 0) return failures;
  const label = model.labels.abundance.replace(/^./, (letter) => letter.toLowerCase());
  const why = analyses.flatMap(
    (analysis) =>
      analysis.describe?.(overview, model) ??
      whereFound(overview, analysis.name, remarks?.[analysis.name]).map(
        ([remark, where]) => `${remark}${where && ` (${where.trim().replace(/^in (?=\d)/, "")})`}.`,
      ),
  );
  if (overview.deterministicLimit && (why.length > 0 || scenario?.analyses?.length))
    why.push(
      "The analyses describe the deterministic limit, in which no species is lost by chance.",
    );
  const lines = [
    ...whoPersists({ overview, label, replicates, drawn: draws !== undefined }),
    ...why,
    ...failures,
  ];
  return lines.length > 0 ? lines : ["No step was run."];
}
