import type { Analysis, StudyChart, StudyView } from "@coexist/core";
import { builtInAnalyses } from "@coexist/core/internal";
import { runCharts } from "./run-charts.js";
import { sweepCharts } from "./sweep-charts.js";

/** The charts that fit a study, the most telling first. */
export function studyCharts(
  view: StudyView,
  analyses: readonly Analysis[] = builtInAnalyses,
): StudyChart[] {
  const outcome = view.axes.length > 0 ? [sweepCharts, runCharts] : [runCharts, sweepCharts];
  return [...outcome, ...analyses.map(({ charts }) => charts)].flatMap(
    (draw) => draw?.(view) ?? [],
  );
}
