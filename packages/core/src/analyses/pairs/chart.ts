import { slicesOf } from "../../drawing/slices.js";
import { speciesGroups } from "../../drawing/species-groups.js";
import { splitBy, type StudyChart, type StudyView } from "../../drawing/study-view.js";
import type { PhasePanel } from "../../figures/chart.js";
import type { Row } from "../../figures/figure.js";
import { placedPairs, planes } from "./plane.js";

const MOST_LABELLED = 21;
const MOST_SLICES = 24;
const outcomes: Record<string, string> = {
  coexistence: "coexistence",
  "species wins": "the row wins",
  "priority effect": "priority effect",
  "competitor wins": "the column wins",
  neutral: "tie",
};

const firstReplicate = (rows: readonly Row[]): Row[] =>
  rows.filter(({ replicate }) => replicate === rows[0].replicate);

/** Every pair by name: its outcome or, if replicates differ, how often it coexists. */
function matrixOf(
  title: string,
  rows: readonly Row[],
  names: readonly string[],
  asShare: boolean,
): PhasePanel {
  const byPair = new Map(
    splitBy(rows, (row) => JSON.stringify([row.species, row.competitor].map(String))),
  );
  const valueOf = (own: readonly Row[]): number | string => {
    const known = own.filter(({ outcome }) => outcomes[String(outcome)]);
    if (asShare)
      return known.filter(({ outcome }) => outcome === "coexistence").length / known.length;
    return known.length > 0
      ? outcomes[String(known[0].outcome)]
      : own.length > 0
        ? "(no verdict)"
        : NaN;
  };
  return {
    kind: "phases",
    title,
    x: { title: "Competitor" },
    y: { title: "Species" },
    legend: asShare ? "Share that coexist" : "Outcome",
    domain: [0, 1],
    cells: names
      .toReversed()
      .flatMap((y) =>
        names.map((x) => ({ x, y, value: valueOf(byPair.get(JSON.stringify([y, x])) ?? []) })),
      ),
  };
}

export function pairsChart(view: StudyView): StudyChart[] {
  const { onAxis, omission: speciesLeftOut } = speciesGroups(view);
  const { slices, omission } = slicesOf(view.tables.pairs ?? [], view.axes, MOST_SLICES);
  const placed = slices.map(([title, rows]): [string, Row[]] => [
    title,
    placedPairs(firstReplicate(rows)),
  ]);
  const most = Math.max(0, ...placed.map(([, pairs]) => pairs.length));
  const varies = slices.some(
    ([, rows]) =>
      splitBy(rows, (row) =>
        JSON.stringify([row.species, row.competitor, row.niche_difference, row.fitness_ratio]),
      ).length > firstReplicate(rows).length,
  );
  const charts: StudyChart[] = [];
  if (most > 0)
    charts.push({
      name: "pairs",
      title: "Niche and fitness differences",
      caption: `Each pair once${varies ? ", in the first replicate" : ""}${most <= MOST_LABELLED ? ", the fitter species named first" : "; the next figure names them"}. Pairs in the grey region coexist; below the line on the left, whichever is common first wins.${omission}`,
      groups: ["coexistence", "exclusion", "priority effect"],
      legends: { group: "Outcome" },
      columns: most > 6 ? 2 : undefined,
      panels: planes(placed, most <= MOST_LABELLED),
    });
  if (
    onAxis.length > 1 &&
    slices.length > 0 &&
    (most > MOST_LABELLED || most < (onAxis.length * (onAxis.length - 1)) / 2 || varies)
  )
    charts.push({
      name: "pair-outcomes",
      title: "Each pair on its own",
      caption: `${varies ? "The share of the replicates in which the two coexist. A blank pair" : "A grey pair"} has no verdict.${omission}${speciesLeftOut}`,
      groups: Object.values(outcomes),
      panels: slices.map(([title, rows]) => matrixOf(title, rows, onAxis, varies)),
    });
  return charts;
}
