import { extentOf } from "../../drawing/extent.js";
import { firstPoint, splitBy, type StudyChart, type StudyView } from "../../drawing/study-view.js";
import type { Datum, PlotPanel } from "../../figures/chart.js";
import { estimateMean, formatEstimate } from "../../figures/estimate.js";
import type { Row } from "../../figures/figure.js";
import { columnOf } from "../../figures/rows.js";
import { isThroughTime } from "./words.js";

const MOST_PANELS = 9;
const [HELPS, HINDERS, SUM] = ["Helps the invader", "Hinders it", "Sum"];

/** Each term's bar starts where the last ended: from the residents' factor to the invader's. */
function waterfall(
  rows: Row[],
  measure: string,
): { start: number; bars: (Datum & { group: string })[] } {
  const terms = splitBy(rows, (row) => String(row.term));
  const mean = (own: Row[], column: string): number => estimateMean(columnOf(own, column)).value;
  const start = terms.reduce((sum, [, own]) => sum + mean(own, "resident"), 0);
  let level = start;
  const bars = terms.map(([x, own]) => {
    const step = mean(own, "difference");
    const label = `${step < 0 ? "−" : "+"}${formatEstimate(Math.abs(step) < 1e-9 ? 0 : Math.abs(step), 2)}`;
    return { x, base: level, y: (level += step), label, group: step < 0 ? HINDERS : HELPS };
  });
  return {
    start,
    bars: [
      ...bars,
      {
        x: `invader's ${measure}`,
        base: start,
        y: level,
        label: formatEstimate(level, 4),
        group: SUM,
      },
    ],
  };
}

export function partitionChart({ axes, tables: { partition = [] } }: StudyView): StudyChart[] {
  const { rows, where } = firstPoint(
    partition.filter((row) => Number.isFinite(row.difference)),
    axes,
  );
  if (rows.length === 0) return [];
  const measure = isThroughTime(rows.map(({ term }) => term)) ? "rate" : "factor";
  const invaders = splitBy(rows, (row) => String(row.species))
    .slice(0, MOST_PANELS)
    .map(([name, own]) => ({ name, ...waterfall(own, measure) }));
  const [low, high] = extentOf(
    invaders.flatMap(({ start, bars }) => [start, ...bars.map(({ y }) => y)]),
  );
  const margin = 0.12 * Math.max(high - low, 1e-3);
  const panels = invaders.map(({ name, start, bars }): PlotPanel => ({
    kind: "plot",
    title: `${name} as the invader`,
    x: { title: "Term" },
    y: { title: `Growth ${measure}`, domain: [low - margin, high + margin] },
    layers: [
      { mark: "guide", data: bars.map(({ x }) => ({ x, y: start })) },
      ...bars.map(({ group, ...bar }) => ({ mark: "bars" as const, group, data: [bar] })),
    ],
  }));
  const caption = `Each bar is the invader's term less the residents'. They add up from the residents' growth ${measure} (the grey line) to the invader's.`;
  return [
    {
      name: "partition",
      title: `What lets each species invade?${where}`,
      caption,
      groups: [HELPS, HINDERS, SUM],
      panels,
    },
  ];
}
