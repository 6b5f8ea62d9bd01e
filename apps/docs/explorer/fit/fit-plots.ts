import type { Scenario } from "@coexist/core";
import {
  checkFitScenario,
  type Fit,
  fitAssumptions,
  type FitChart,
  fitCharts,
  fitDiagnostics,
  fitInWords,
  type FitScenario,
  fitTables,
  fitWarnings,
  performFitTask,
  planFit,
  runFit,
} from "@coexist/fitting";
import {
  countFitTasks,
  fitVerdictKey,
  fitVerdictTables,
  type VerdictTable,
} from "@coexist/fitting/internal";
import { csvLine } from "@coexist/formats";
import { scenarioToYaml } from "@coexist/studies";
import type { Findings } from "../worker/experiment.js";
import { openFiles } from "../worker/open-files.js";

/** What the page shows of one group. */
export interface GroupView {
  group: string;
  answer: string[];
  verdicts?: VerdictTable;
  charts: FitChart[];
}

export interface FitFindings extends Findings {
  by?: string;
  views: GroupView[];
  verdictKey: string;
}

function viewOf(fit: Fit, group: string): GroupView {
  const own = { ...fit, plan: { ...fit.plan, groups: [group] } };
  return {
    group,
    answer: fitInWords(own)[1],
    verdicts: fitVerdictTables(own)[0],
    charts: fitCharts(own),
  };
}

/** What `coexist fit` would print and write. Reports the share that is done. */
export async function fitPlots(
  { scenario, tables }: { scenario: FitScenario; tables: File[] },
  report: (share: number) => void,
): Promise<FitFindings> {
  report(0);
  const { files, readings: all } = openFiles(
    Object.fromEntries(tables.map((file) => [file.name, file])),
  );
  const plan = await planFit(checkFitScenario(scenario), files);
  const total = countFitTasks(plan);
  let done = 0;
  const fit = await runFit(plan, (task) => {
    report(done++ / total);
    return performFitTask(task);
  });
  // A table may be read twice, first only to learn its layout.
  const readings = [...new Map(all.map((reading) => [reading.file, reading])).values()];
  const csvFiles = Object.entries(fitTables(fit)).flatMap(([name, rows]) =>
    rows.length === 0
      ? []
      : new File([Object.keys(rows[0]), ...rows.map(Object.values)].map(csvLine), `${name}.csv`),
  );
  return {
    by: plan.by,
    views: plan.groups.map((group) => viewOf(fit, group)),
    verdictKey: fitVerdictKey,
    answer: [...fitInWords(fit)[0], ...fitAssumptions(fit), ...fitDiagnostics(fit)],
    warnings: [...readings.flatMap(({ warnings }) => warnings), ...fitWarnings(fit)],
    readings,
    downloads: [
      new File([scenarioToYaml(scenario as unknown as Scenario)], "fit.yaml"),
      ...tables,
      ...csvFiles,
    ],
    charts: fitCharts(fit),
  };
}
