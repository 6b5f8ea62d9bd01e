import type { StudyChart, StudyView } from "@coexist/core";
import type { Datum, Layer, Panel, PlotPanel, Row } from "@coexist/core/figures";
import {
  axisInWords,
  layerAlong,
  MOST_IN_LEGEND,
  othersFirst,
  pointLabel,
  speciesAlong,
  speciesGroups,
  splitBy,
  sweptAxis,
  sweptValue,
  withMarkers,
} from "@coexist/core/internal";
import { MOST_NAMED_OUTCOMES, phaseDiagram, richnessOf } from "./phase-diagram.js";

const MOST_SAMPLED_AXES = 12;
const PERSISTENCE = "Share of runs in which it persists";

type SweptAxis = StudyView["axes"][number];
const bySpecies = (rows: readonly Row[]): [string, Row[]][] =>
  splitBy(rows, (row) => String(row.species));
const intervalOf = (row: Row): Pick<Datum, "low" | "high"> => ({
  low: Math.max(0, Number(row.ci_low)),
  high: Number(row.ci_high),
});

function abundanceAlong(rows: Row[], axis: SweptAxis, view: StudyView): PlotPanel {
  const { groupOf } = speciesGroups(view);
  const layers = bySpecies(rows).map(([name, own]) => {
    const data = own.map((row) => ({
      x: sweptValue(row, axis.path),
      y: Number(row.mean),
      ...(!view.sampled && intervalOf(row)),
    }));
    return layerAlong(data, groupOf(name), view.sampled);
  });
  return {
    kind: "plot",
    title: "",
    x: sweptAxis(axis),
    y: { title: view.labels.abundance },
    layers: withMarkers(othersFirst(layers)),
  };
}

function richnessAlong(summary: Row[], axis: SweptAxis): PlotPanel {
  const data = splitBy(summary, (row) => pointLabel(row, [axis])).map(([, rows]) => ({
    x: sweptValue(rows[0], axis.path),
    y: richnessOf(rows),
  }));
  const most = data.reduce((highest, { y }) => Math.max(highest, y), 1);
  return {
    kind: "plot",
    title: "",
    x: sweptAxis(axis),
    y: { title: "Species that persist", domain: [0, 1.05 * Math.ceil(most)], whole: true },
    layers: withMarkers([layerAlong(data)]),
  };
}

function persistenceAlong(summary: Row[], axis: SweptAxis): PlotPanel {
  const layers = bySpecies(summary).map(([name, rows]) =>
    layerAlong(
      rows.map((row) => ({ x: sweptValue(row, axis.path), y: Number(row.persistence) })),
      name,
    ),
  );
  return {
    kind: "plot",
    title: "",
    x: sweptAxis(axis),
    y: { title: PERSISTENCE, domain: [-0.03, 1.03] },
    layers: withMarkers(layers),
  };
}

/** Few species are lines in a legend's colours; many stand on an axis. */
function alongOnePath(
  summary: Row[],
  shown: Row[],
  view: StudyView,
): { panels: Panel[]; caption: string } {
  const [axis] = view.axes;
  const { length } = speciesGroups(view).groups;
  const replicated = Number(summary[0].n) > 1;
  const caption = replicated ? "Means over the replicates" : "One run at each value";
  if (length <= MOST_IN_LEGEND) {
    const second = length <= MOST_NAMED_OUTCOMES ? persistenceAlong : richnessAlong;
    return {
      panels: [abundanceAlong(summary, axis, view), second(summary, axis)],
      caption: `${caption}${replicated ? ", with 95% confidence intervals" : ""}.`,
    };
  }
  const whoPersists = replicated
    ? {
        ...speciesAlong(shown, axis, "", PERSISTENCE, ([row]) => Number(row.persistence)),
        domain: [0, 1] as [number, number],
      }
    : speciesAlong(shown, axis, "", "Outcome", ([row]) =>
        row.persistence ? "persists" : "(lost)",
      );
  const abundance = speciesAlong(shown, axis, "", view.labels.abundance, ([row]) =>
    Number(row.mean),
  );
  return { panels: [whoPersists, abundance, richnessAlong(summary, axis)], caption: `${caption}.` };
}

/** Charts of summary.csv: a line with a band for one swept path, a phase diagram for two, facets beyond. */
export function sweepCharts(view: StudyView): StudyChart[] {
  const { axes, sampled, labels } = view;
  const summary = (view.tables.summary ?? []).filter(({ mean }) => Number.isFinite(mean));
  if (summary.length === 0 || (axes.length === 0 && Number(summary[0].n) <= 1)) return [];
  if (axes.length > 1 && !sampled) return [phaseDiagram(summary, view)];
  const { groups, groupOf, onAxis, omission } = speciesGroups(view);
  const shown = summary.filter((row) => onAxis.includes(String(row.species)));
  const colours = { groups, legends: { group: "Species" } };
  if (axes.length === 0) {
    const layers = shown.map((row): Layer => ({
      mark: "bars",
      group: groups.length <= MOST_IN_LEGEND ? groupOf(String(row.species)) : undefined,
      data: [{ x: String(row.species), y: Number(row.mean), ...intervalOf(row) }],
    }));
    const caption = `The mean over ${summary[0].n} replicates, with its 95% confidence interval.${omission}`;
    const panel: Panel = {
      kind: "plot",
      title: "",
      x: { title: "Species" },
      y: { title: labels.abundance },
      layers,
    };
    return [{ name: "abundance", title: "Final abundance", caption, ...colours, panels: [panel] }];
  }
  if (sampled) {
    const panels = axes
      .slice(0, MOST_SAMPLED_AXES)
      .map((axis) => abundanceAlong(shown, axis, view));
    const caption = `Each dot is one sampled point, averaged over its replicates.${omission}`;
    return [
      { name: "sweep", title: "Final abundance across the sample", caption, ...colours, panels },
    ];
  }
  const { panels, caption } = alongOnePath(summary, shown, view);
  const title = `The effect of ${axisInWords(axes[0])}`;
  return [
    {
      name: "sweep",
      title,
      caption: caption + omission,
      ...(groups.length <= MOST_IN_LEGEND && colours),
      panels,
    },
  ];
}
