import { extentOf } from "../../drawing/extent.js";
import { slicesOf } from "../../drawing/slices.js";
import { MOST_IN_LEGEND, speciesGroups } from "../../drawing/species-groups.js";
import {
  pointLabel,
  splitBy,
  type StudyChart,
  type StudyView,
  sweptAxis,
  sweptValue,
} from "../../drawing/study-view.js";
import { layerAlong, speciesAlong } from "../../drawing/sweep-layers.js";
import type { Datum, Layer, PlotPanel } from "../../figures/chart.js";
import { estimateMean, formatEstimate } from "../../figures/estimate.js";
import type { Row } from "../../figures/figure.js";
import { columnOf } from "../../figures/rows.js";
import { isThroughTime } from "./words.js";

const MOST_PANELS = 24;
const MOST_SIDE_BY_SIDE = 3;
const DIFFERENCE = "Invader less residents";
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

const byInvader = (rows: readonly Row[]): [string, Row[]][] =>
  splitBy(rows, (row) => String(row.species));
const meanDifference = (rows: Row[]): number => estimateMean(columnOf(rows, "difference")).value;

function waterfalls(slices: readonly [string, Row[]][], measure: string): PlotPanel[] {
  const invaders = slices.flatMap(([where, rows]) =>
    byInvader(rows).map(([name, own]) => ({ name, where, ...waterfall(own, measure) })),
  );
  const [low, high] = extentOf(
    invaders.flatMap(({ start, bars }) => [start, ...bars.map(({ y }) => y)]),
  );
  const margin = 0.12 * Math.max(high - low, 1e-3);
  return invaders.map(({ name, where, start, bars }) => ({
    kind: "plot",
    title: name,
    note: `As the invader${where && `, ${where}`}`,
    x: { title: "Term" },
    y: { title: `Growth ${measure}`, domain: [low - margin, high + margin] },
    layers: [
      { mark: "guide", data: bars.map(({ x }) => ({ x, y: start })) },
      ...bars.map(({ group, ...bar }) => ({ mark: "bars" as const, group, data: [bar] })),
    ],
  }));
}

/** Each term as a line along a swept number, in a panel for each invader. */
function termsAlong(rows: readonly Row[], axis: StudyView["axes"][number]): PlotPanel[] {
  return byInvader(rows).map(([name, own]) => {
    const layers = splitBy(own, (row) => String(row.term)).map(([term, ofTerm]) => {
      const points = splitBy(ofTerm, (row) => pointLabel(row, [axis]));
      return layerAlong(
        points.map(([, point]) => ({
          x: sweptValue(point[0], axis.path),
          y: meanDifference(point),
        })),
        term,
      );
    });
    const zero: Layer = { mark: "guide", data: layers[0].data.map(({ x }) => ({ x, y: 0 })) };
    return {
      kind: "plot",
      title: name,
      note: "As the invader",
      x: sweptAxis(axis),
      y: { title: DIFFERENCE },
      layers: [zero, ...layers],
    };
  });
}

export function partitionChart(view: StudyView): StudyChart[] {
  const { axes, tables } = view;
  const species = speciesGroups(view);
  const rows = (tables.partition ?? []).filter(
    (row) => Number.isFinite(row.difference) && species.onAxis.includes(String(row.species)),
  );
  if (rows.length === 0) return [];
  const frame = { name: "partition", title: "What lets each species invade?" };
  const { length } = byInvader(rows);
  const many = length > MOST_IN_LEGEND;
  const { slices, omission } = slicesOf(rows, axes, many ? MOST_PANELS : MOST_PANELS / length);
  const reading = "the invader's term less the residents'";
  if (many) {
    const panels = slices.map(([title, own]) => ({
      ...speciesAlong(own, { path: "term", logarithmic: false }, title, DIFFERENCE, meanDifference),
      signed: true,
    }));
    return [
      { ...frame, caption: `Each cell is ${reading}.${omission}${species.omission}`, panels },
    ];
  }
  if (
    axes.length === 1 &&
    slices.length > MOST_SIDE_BY_SIDE &&
    typeof sweptValue(rows[0], axes[0].path) === "number"
  ) {
    const caption = `Each line is ${reading}: above zero, it helps the invader.`;
    return [{ ...frame, caption, legends: { group: "Term" }, panels: termsAlong(rows, axes[0]) }];
  }
  const measure = isThroughTime(rows.map(({ term }) => term)) ? "rate" : "factor";
  const caption = `Each bar is ${reading}. They add up from the residents' growth ${measure} (the grey line) to the invader's.${omission}`;
  const columns = slices.length > 1 && length > 1 && length <= 4 ? length : undefined;
  return [
    {
      ...frame,
      caption,
      groups: [HELPS, HINDERS, SUM],
      columns,
      panels: waterfalls(slices, measure),
    },
  ];
}
