import { slicesOf } from "../../drawing/slices.js";
import {
  MOST_IN_LEGEND,
  othersFirst,
  type SpeciesGroups,
  speciesGroups,
} from "../../drawing/species-groups.js";
import {
  pointLabel,
  splitBy,
  type StudyChart,
  type StudyView,
  sweptAxis,
  sweptValue,
} from "../../drawing/study-view.js";
import { layerAlong, phasesOver, speciesAlong, withMarkers } from "../../drawing/sweep-layers.js";
import type { Datum, Layer, Panel } from "../../figures/chart.js";
import { estimateMean, formatEstimate } from "../../figures/estimate.js";
import type { Row } from "../../figures/figure.js";
import { columnOf } from "../../figures/rows.js";

const GROWTH = "Growth rate when rare";
const MOST_PANELS = 36;

const bySpecies = (rows: readonly Row[]): [string, Row[]][] =>
  splitBy(rows, (row) => String(row.species));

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

function bars(rows: Row[], { groups, groupOf }: SpeciesGroups): Panel {
  const layers = bySpecies(rows).map(([name, own]): Layer => {
    const growth = growthOf(own);
    const label = groups.length <= 8 ? formatEstimate(growth.y) : undefined;
    const group = groups.length <= MOST_IN_LEGEND ? groupOf(name) : undefined;
    return { mark: "bars", group, data: [{ x: name, ...growth, label }] };
  });
  const zero: Layer = { mark: "guide", data: layers.map(({ data: [{ x }] }) => ({ x, y: 0 })) };
  return {
    kind: "plot",
    title: "",
    x: { title: "Invader" },
    y: { title: GROWTH },
    layers: [zero, ...layers],
  };
}

function lines(
  rows: Row[],
  axis: StudyView["axes"][number],
  { axes, sampled }: StudyView,
  { groupOf }: SpeciesGroups,
): Panel {
  const layers = bySpecies(rows).map(([name, own]) => {
    const points = splitBy(own, (row) => pointLabel(row, axes));
    const data = points.map(([, point]) => ({
      x: sweptValue(point[0], axis.path),
      ...growthOf(point),
    }));
    return layerAlong(data, groupOf(name), sampled);
  });
  const zero: Layer = { mark: "guide", data: layers[0].data.map(({ x }) => ({ x, y: 0 })) };
  return {
    kind: "plot",
    title: "",
    x: sweptAxis(axis),
    y: { title: GROWTH },
    layers: [zero, ...withMarkers(othersFirst(layers))],
  };
}

function panelsOf(
  rows: Row[],
  view: StudyView,
  species: SpeciesGroups,
): { panels: Panel[]; omission?: string; columns?: number } {
  const { axes, sampled } = view;
  const rate = (point: Row[]): number => growthOf(point).y;
  if (axes.length === 0) return { panels: [bars(rows, species)] };
  if (sampled || (axes.length === 1 && species.groups.length <= MOST_IN_LEGEND))
    return { panels: axes.slice(0, MOST_PANELS).map((axis) => lines(rows, axis, view, species)) };
  if (species.groups.length > MOST_IN_LEGEND) {
    const { slices, omission } = slicesOf(rows, axes.slice(1), MOST_PANELS);
    return {
      omission,
      panels: slices.map(([title, own]) => ({
        ...speciesAlong(own, axes[0], title, GROWTH, rate),
        signed: true,
      })),
    };
  }
  const { length } = species.groups;
  const { slices, omission } = slicesOf(rows, axes.slice(2), MOST_PANELS / length);
  const panels = slices.flatMap(([note, slice]) =>
    bySpecies(slice).map(([name, own]) => ({
      ...phasesOver(own, axes, name, GROWTH, rate),
      note,
      signed: true,
    })),
  );
  return {
    panels,
    omission,
    columns: slices.length > 1 && length > 1 && length <= 4 ? length : undefined,
  };
}

export function invasionChart(view: StudyView): StudyChart[] {
  const species = speciesGroups(view);
  const rows = (view.tables.invasion ?? []).filter((row) =>
    species.onAxis.includes(String(row.species)),
  );
  if (!rows.some((row) => Number.isFinite(row.growth_rate))) return [];
  const { omission = "", ...drawn } = panelsOf(rows, view, species);
  const hasIntervals = drawn.panels.some(
    (panel) =>
      panel.kind === "plot" &&
      panel.layers.some(({ data }) => data.some(({ low }) => low !== undefined)),
  );
  return [
    {
      name: "invasion",
      title: "Can each species invade the others?",
      caption: `Above zero, a species increases when rare.${hasIntervals ? " Intervals are two standard errors of the mean either way." : ""}${omission}${species.omission}`,
      groups: species.groups,
      legends: { group: "Invader" },
      ...drawn,
    },
  ];
}
