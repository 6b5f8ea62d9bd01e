import type { Analysis, StudyChart, StudyView } from "@coexist/core";
import { builtInAnalyses, speciesGroups } from "@coexist/core/internal";
import { relabelled } from "./relabel.js";
import { runCharts } from "./run-charts.js";
import { sweepCharts } from "./sweep-charts.js";

/** It fills whole rows of two, three or four panels. */
const PANELS_ON_A_PAGE = 12;

function pagesOf(chart: StudyChart): StudyChart[] {
  const { name, title, panels } = chart;
  const pages = Math.ceil(panels.length / PANELS_ON_A_PAGE);
  if (pages <= 1) return [chart];
  return Array.from({ length: pages }, (_, page) => ({
    ...chart,
    name: page === 0 ? name : `${name}-${page + 1}`,
    title: `${title} (${page + 1} of ${pages})`,
    panels: panels.slice(page * PANELS_ON_A_PAGE, (page + 1) * PANELS_ON_A_PAGE),
  }));
}

/** The charts that fit a study, the most telling first. */
export function studyCharts(
  given: StudyView,
  analyses: readonly Analysis[] = builtInAnalyses,
): StudyChart[] {
  const view = relabelled(given);
  const { italic, width, aspect } = view.report ?? {};
  const italics = italic ? speciesGroups(view).groups : undefined;
  const outcome = view.axes.length > 0 ? [sweepCharts, runCharts] : [runCharts, sweepCharts];
  return [...outcome, ...analyses.map(({ charts }) => charts)]
    .flatMap((draw) => draw?.(view) ?? [])
    .flatMap((chart) => pagesOf({ italics, width, aspect, ...chart }));
}
