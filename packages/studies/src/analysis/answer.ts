import type { Overview, SpeciesOverview } from "@coexist/core";
import { formatEstimate } from "@coexist/core/figures";
import { builtInAnalyses, count, listed, MOST_NAMED } from "@coexist/core/internal";
import type { Study } from "../study.js";

function afterOneRun(species: SpeciesOverview[], label: string): string[] {
  const present = species
    .filter(({ persisted }) => persisted > 0)
    .sort((a, b) => b.meanAbundance - a.meanAbundance);
  const lost = species.filter(({ persisted }) => persisted === 0).map(({ name }) => name);
  if (present.length === 0) return ["No species persists."];
  const names = listed(
    present.map(({ name, meanAbundance }) => `${name} (${formatEstimate(meanAbundance)})`),
  );
  const losses =
    lost.length === 0 ? "" : ` ${listed(lost)} ${lost.length > 1 ? "are" : "is"} lost.`;
  return [
    `${names} ${present.length > 1 ? "persist" : "persists"}; in brackets, the final ${label}.${losses}`,
  ];
}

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

function commonestRemarks({ remarks, completed }: Overview, analysis: string): string[] {
  return Object.entries(remarks?.[analysis] ?? {})
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_NAMED)
    .map(
      ([remark, runs]) =>
        `${remark}${completed > 1 ? ` (${count(runs)} of ${count(completed)} runs)` : ""}.`,
    );
}

/** Who persists, and what each analysis adds to that: a few sentences. */
export function answerInWords(
  { model, analyses = builtInAnalyses }: Pick<Study, "model"> & Partial<Study>,
  overview: Overview,
): string[] {
  const { completed, failed, species } = overview;
  const failures =
    failed > 0 ? [`${count(failed)} of ${count(completed + failed)} runs failed.`] : [];
  if (completed === 0) return failures;
  const label = model.labels.abundance.replace(/^./, (letter) => letter.toLowerCase());
  const outcome = completed === 1 ? afterOneRun(species, label) : afterManyRuns(overview, label);
  const why = analyses.flatMap(
    (analysis) => analysis.describe?.(overview, model) ?? commonestRemarks(overview, analysis.name),
  );
  return [...outcome, ...why, ...failures];
}
