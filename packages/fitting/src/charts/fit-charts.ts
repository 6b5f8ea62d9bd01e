import { fitConclusions } from "../outcomes/conclusions.js";
import { groupFileStems } from "../output/file-stems.js";
import type { Fit } from "../running/run-fit.js";
import { coefficientsCharts } from "./coefficients-chart.js";
import { curvesCharts } from "./curves-chart.js";
import type { FitChart } from "./fit-chart.js";
import { planeCharts } from "./plane-chart.js";
import { comparisonCharts, probabilityCharts } from "./probability-charts.js";

const MOST_GROUPS = 6;

/** The figures of a fit, from the data to the answer, as plain data for `@coexist/charts`. */
export function fitCharts(fit: Fit): FitChart[] {
  const { plan, communities } = fit;
  const groups = plan.groups.slice(0, MOST_GROUPS);
  const conclusions = fitConclusions(fit).filter(
    ({ group, curves }) => groups.includes(group) && curves.length > 0,
  );
  const best = conclusions.flatMap(({ group, curves: [{ curve }] }) =>
    communities.filter((one) => one.group === group && one.curve === curve),
  );
  const cut =
    groups.length < plan.groups.length
      ? ` The figures show the first ${groups.length} of ${plan.groups.length} groups; the tables hold all.`
      : "";
  return [
    ...[...groupFileStems(groups)].flatMap(([group, stem]) =>
      curvesCharts(fit, group, `seeds-${stem}`),
    ),
    ...[...new Set(best.map(({ curve }) => curve))].flatMap((curve) =>
      coefficientsCharts(fit, curve, groups),
    ),
    ...planeCharts(fit, best),
    ...probabilityCharts(fit, conclusions),
    ...comparisonCharts(fit, conclusions),
  ].map((chart) => ({ ...chart, caption: chart.caption + cut }));
}
