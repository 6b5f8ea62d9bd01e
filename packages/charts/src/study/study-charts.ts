import { invasionChart } from "./invasion-chart.js";
import { pairsChart } from "./pairs-chart.js";
import { partitionChart } from "./partition-chart.js";
import { runCharts } from "./run-charts.js";
import type { StudyChart, StudyView } from "./study-view.js";
import { sweepCharts } from "./sweep-charts.js";

/** The charts that fit a study, the most telling first. */
export function studyCharts(view: StudyView): StudyChart[] {
  const outcome = view.axes.length > 0 ? [sweepCharts, runCharts] : [runCharts, sweepCharts];
  return [...outcome, invasionChart, partitionChart, pairsChart].flatMap((draw) => draw(view));
}
