import { othersFirst, speciesGroups } from "../../drawing/species-groups.js";
import {
  firstPoint,
  pointLabel,
  splitBy,
  type StudyChart,
  type StudyView,
  sweptAxis,
  sweptValue,
} from "../../drawing/study-view.js";
import { layerAlong, phasesOver, withMarkers } from "../../drawing/sweep-layers.js";
import type { Datum, Layer, Panel } from "../../figures/chart.js";
import { estimateMean, formatEstimate } from "../../figures/estimate.js";
import type { Row } from "../../figures/figure.js";
import { columnOf } from "../../figures/rows.js";

const GROWTH = "Growth rate when rare";
const MOST_PANELS = 6;

/** The mean rate with two standard errors: across replicates, or a single run's own. */
function growthOf(rows: Row[]): Omit<Datum, "x"> {
  const { value, standardError } = estimateMean(
    columnOf(rows, "growth_rate").filter(Number.isFinite),
  );
  const reach = 2 * (rows.length > 1 ? standardError : Number(rows[0].standard_error));
  // Rounding error would be drawn as tall as any real rate.
  return {
    y: Math.abs(value) < 1e-9 ? 0 : value,
    ...(reach > 0 && { low: value - reach, high: value + reach }),
  };
}

export function invasionChart({
  axes,
  sampled,
  tables: { invasion = [] },
}: StudyView): StudyChart[] {
  if (!invasion.some((row) => Number.isFinite(row.growth_rate))) return [];
  const { rows, where } = firstPoint(invasion, sampled ? [] : axes.slice(2));
  const species = splitBy(rows, (row) => String(row.species));
  const { groups, groupOf } = speciesGroups(
    new Map(species.map(([name, own]) => [name, growthOf(own).y || 0])),
  );
  const along = (axis: StudyView["axes"][number]): Panel => {
    const layers = species.map(([name, own]) => {
      const points = splitBy(own, (row) => pointLabel(row, axes));
      return layerAlong(
        points.map(([, point]) => ({ x: sweptValue(point[0], axis.path), ...growthOf(point) })),
        groupOf(name),
        sampled,
      );
    });
    const zero: Layer = { mark: "guide", data: layers[0].data.map(({ x }) => ({ x, y: 0 })) };
    return {
      kind: "plot",
      title: "",
      x: sweptAxis(axis),
      y: { title: GROWTH },
      layers: [zero, ...withMarkers(othersFirst(layers))],
    };
  };
  const bars = (): Panel => {
    const layers = species.map(([name, own]): Layer => {
      const growth = growthOf(own);
      return {
        mark: "bars",
        group: groupOf(name),
        data: [
          { x: name, ...growth, label: species.length <= 8 ? formatEstimate(growth.y) : undefined },
        ],
      };
    });
    return { kind: "plot", title: "", x: { title: "Invader" }, y: { title: GROWTH }, layers };
  };
  const maps = (): Panel[] =>
    species.slice(0, MOST_PANELS).map(([name, own]) => ({
      ...phasesOver(own, axes, name, GROWTH, (point) => growthOf(point).y),
      signed: true,
    }));
  return [
    {
      name: "invasion",
      title: `Can each species invade the others?${where}`,
      caption: `Above zero, a species increases when rare. Any interval is two standard errors either way.`,
      groups,
      legends: { group: "Invader" },
      panels:
        axes.length === 0
          ? [bars()]
          : axes.length === 1 || sampled
            ? axes.slice(0, MOST_PANELS).map(along)
            : maps(),
    },
  ];
}
