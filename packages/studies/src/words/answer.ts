import type { Overview } from "@coexist/core";
import { formatEstimate } from "@coexist/core/figures";
import { builtInAnalyses, count, MOST_NAMED, percent } from "@coexist/core/internal";
import type { Study } from "../study.js";
import { afterOneRun, nobodyPersists } from "./one-run.js";

function afterManyRuns({ species, completed, together }: Overview, label: string): string[] {
  const share = (part: number): string => `${count(part)} of ${count(completed)} runs`;
  const meanRichness = species.reduce((sum, { persisted }) => sum + persisted, 0) / completed;
  const each =
    species.length > MOST_NAMED
      ? [`On average ${formatEstimate(meanRichness)} species persist.`]
      : species.map(
          ({ name, persisted, runs, meanAbundance }) =>
            `${name} persists in ${count(persisted)} of ${count(runs)} runs (final ${label} ${formatEstimate(meanAbundance)} on average).`,
        );
  return species.length > 1
    ? [...each, `${species.length > 2 ? "Two or more" : "Both"} persist in ${share(together)}.`]
    : each;
}

function commonestRemarks(
  { remarks, completed, deterministicLimit }: Overview,
  analysis: string,
): string[] {
  const frequency = (runs: number): string => {
    if (runs === completed) return "";
    return deterministicLimit
      ? ` (${percent(runs / completed)} of the cases)`
      : ` (${count(runs)} of ${count(completed)} runs)`;
  };
  return Object.entries(remarks?.[analysis] ?? {})
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_NAMED)
    .map(([remark, runs]) => `${remark}${frequency(runs)}.`);
}

function whoPersists(overview: Overview, label: string): string[] {
  if (overview.duration === 0) return [];
  if (overview.species.every(({ persisted }) => persisted === 0))
    return nobodyPersists(overview, label);
  return overview.completed === 1 ? afterOneRun(overview, label) : afterManyRuns(overview, label);
}

/** Who persists, and what each analysis adds to that: a few sentences. */
export function answerInWords(
  { model, scenario, analyses = builtInAnalyses }: Pick<Study, "model"> & Partial<Study>,
  overview: Overview,
): string[] {
  const { completed, failed } = overview;
  const failures =
    failed > 0 ? [`${count(failed)} of ${count(completed + failed)} runs failed.`] : [];
  if (completed === 0) return failures;
  const label = model.labels.abundance.replace(/^./, (letter) => letter.toLowerCase());
  const why = analyses.flatMap(
    (analysis) => analysis.describe?.(overview, model) ?? commonestRemarks(overview, analysis.name),
  );
  if (overview.deterministicLimit && (why.length > 0 || scenario?.analyses?.length))
    why.push(
      "The analyses describe the deterministic limit, in which no species is lost by chance.",
    );
  const lines = [...whoPersists(overview, label), ...why, ...failures];
  return lines.length > 0 ? lines : ["No step was run."];
}
