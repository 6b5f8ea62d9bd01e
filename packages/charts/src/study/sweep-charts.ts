import type { StudyChart, StudyView } from "@coexist/core";
import type { Panel, PlotPanel, Row } from "@coexist/core/figures";
import {
  layerAlong,
  othersFirst,
  phasesOver,
  pointLabel,
  speciesGroups,
  splitBy,
  sweptAxis,
  sweptValue,
  withMarkers,
} from "@coexist/core/internal";

const MOST_FACETS = 12;
const MOST_NAMED_OUTCOMES = 3;

type SweptAxis = StudyView["axes"][number];
const bySpecies = (rows: readonly Row[]): [string, Row[]][] =>
  splitBy(rows, (row) => String(row.species));
const total = (rows: readonly Row[], column: string): number =>
  rows.reduce((sum, row) => sum + Number(row[column]), 0);

function groupsOf(summary: readonly Row[]): ReturnType<typeof speciesGroups> {
  return speciesGroups(
    new Map(bySpecies(summary).map(([name, rows]) => [name, total(rows, "mean")])),
  );
}

function abundanceAlong(
  summary: Row[],
  axis: SweptAxis,
  { labels, sampled }: StudyView,
): PlotPanel {
  const { groupOf } = groupsOf(summary);
  const layers = bySpecies(summary).map(([name, rows]) => {
    const data = rows.map((row) => ({
      x: sweptValue(row, axis.path),
      y: Number(row.mean),
      ...(!sampled && { low: Math.max(0, Number(row.ci_low)), high: Number(row.ci_high) }),
    }));
    return layerAlong(data, groupOf(name), sampled);
  });
  return {
    kind: "plot",
    title: "",
    x: sweptAxis(axis),
    y: { title: labels.abundance },
    layers: withMarkers(othersFirst(layers)),
  };
}

function persistenceAlong(summary: Row[], axis: SweptAxis): PlotPanel {
  const species = bySpecies(summary);
  const frame = { kind: "plot", title: "", x: sweptAxis(axis) } as const;
  const along = (rows: Row[]): number | string => sweptValue(rows[0], axis.path);
  if (species.length > MOST_NAMED_OUTCOMES) {
    const data = splitBy(summary, (row) => pointLabel(row, [axis])).map(([, rows]) => ({
      x: along(rows),
      y: total(rows, "persistence"),
    }));
    return {
      ...frame,
      y: { title: "Species that persist" },
      layers: withMarkers([layerAlong(data)]),
    };
  }
  const layers = species.map(([name, rows]) =>
    layerAlong(
      rows.map((row) => ({ x: along([row]), y: Number(row.persistence) })),
      name,
    ),
  );
  return {
    ...frame,
    y: { title: "Share of runs in which it persists", domain: [-0.03, 1.03] },
    layers: withMarkers(layers),
  };
}

function phaseDiagram(
  summary: Row[],
  { axes, labels }: StudyView,
): Pick<StudyChart, "panels" | "caption" | "groups"> {
  const species = bySpecies(summary);
  const named = species.length <= MOST_NAMED_OUTCOMES;
  const survivors = (rows: Row[]): string =>
    rows
      .filter((row) => Number(row.persistence) >= 0.5)
      .map((row) => row.species)
      .join(" + ") || "(none)";
  const facets = splitBy(summary, (row) => pointLabel(row, axes.slice(2)));
  const shown = facets.filter((_, k) => k % Math.ceil(facets.length / MOST_FACETS) === 0);
  const panels: Panel[] = shown.map(([title, rows]) =>
    named
      ? phasesOver(rows, axes, title || "Outcome", "Persisting", survivors)
      : phasesOver(rows, axes, title, "Species that persist", (point) =>
          total(point, "persistence"),
        ),
  );
  if (named && axes.length === 2) {
    for (const [name, rows] of species)
      panels.push(phasesOver(rows, axes, name, labels.abundance, ([row]) => Number(row.mean)));
  }
  const reading = named
    ? "The species that persist in at least half of the replicates."
    : "The mean number of species that persist.";
  const omitted =
    shown.length < facets.length
      ? " Some combinations of the further paths are left out; summary.csv has them all."
      : "";
  return { panels, caption: reading + omitted, groups: species.map(([name]) => name) };
}

function acrossReplicates(
  summary: Row[],
  { labels }: StudyView,
): Pick<StudyChart, "panels" | "caption"> {
  const data = summary.map((row) => ({
    x: String(row.species),
    y: Number(row.mean),
    low: Math.max(0, Number(row.ci_low)),
    high: Number(row.ci_high),
  }));
  return {
    caption: `The mean over ${summary[0].n} replicates, with its 95% confidence interval.`,
    panels: [
      {
        kind: "plot",
        title: "",
        x: { title: "Species" },
        y: { title: labels.abundance },
        layers: [{ mark: "bars", data }],
      },
    ],
  };
}

/** Charts of summary.csv: a line with a band for one swept path, a phase diagram for two, facets beyond. */
export function sweepCharts(view: StudyView): StudyChart[] {
  const {
    axes,
    sampled,
    tables: { summary = [] },
  } = view;
  if (summary.length === 0) return [];
  if (axes.length === 0) {
    return Number(summary[0].n) > 1
      ? [{ name: "abundance", title: "Final abundance", ...acrossReplicates(summary, view) }]
      : [];
  }
  const lines = { name: "sweep", groups: groupsOf(summary).groups, legends: { group: "Species" } };
  if (sampled) {
    const panels = axes.slice(0, MOST_FACETS).map((axis) => abundanceAlong(summary, axis, view));
    return [
      {
        ...lines,
        title: "Final abundance across the sample",
        caption: "Each dot is one sampled point, averaged over its replicates.",
        panels,
      },
    ];
  }
  if (axes.length > 1)
    return [{ name: "phase-diagram", title: "Who persists where", ...phaseDiagram(summary, view) }];
  const caption =
    Number(summary[0].n) > 1
      ? "Means over the replicates, with 95% confidence intervals."
      : "One run at each value.";
  return [
    {
      ...lines,
      title: `The effect of ${axes[0].path}`,
      caption,
      panels: [abundanceAlong(summary, axes[0], view), persistenceAlong(summary, axes[0])],
    },
  ];
}
