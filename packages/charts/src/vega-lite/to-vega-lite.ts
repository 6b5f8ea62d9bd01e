import type { Chart, Panel, PhasePanel } from "@coexist/core/figures";
import type { TopLevelSpec } from "vega-lite";
import { dominancePanel } from "./dominance-panel.js";
import { mapPanel } from "./map-panel.js";
import { networkPanel } from "./network-panel.js";
import { phaseFill, phasePanel } from "./phase-panel.js";
import { plotPanel, type SharedEncodings } from "./plot-panel.js";
import {
  categoryScale,
  CONFIG,
  INK,
  MOST_LEGEND_ENTRIES,
  plainText,
  type Spec,
  wrap,
} from "./style.js";

const DASHES = [
  [1, 0],
  [6, 3],
  [1.5, 2.5],
  [8, 3, 1.5, 3],
  [12, 4],
  [3, 3],
];
const SHAPES = ["circle", "triangle-up", "square", "diamond", "cross", "triangle-down"];

function groupsIn(panel: Panel): string[] {
  if (panel.kind === "plot")
    return panel.layers.flatMap(({ group, mark }) =>
      mark === "region" || mark === "guide" ? [] : (group ?? []),
    );
  return panel.kind === "network"
    ? [...new Set(panel.occupants)]
        .map((group) => group ?? "(empty)")
        .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    : [];
}

function sharedEncodings({ panels, legends, groups = [] }: Chart): SharedEncodings {
  const present = new Set(panels.flatMap(groupsIn));
  const all = [...new Set([...groups, ...present])];
  const layers = panels.flatMap((panel) => (panel.kind === "plot" ? panel.layers : []));
  const styled = (mark: string, range: unknown[], legend: Spec): Spec => {
    const domain = [
      ...new Set(layers.flatMap((layer) => (layer.mark === mark ? (layer.style ?? []) : []))),
    ].map(plainText);
    return {
      field: mark === "line" ? "style" : "symbol",
      type: "nominal",
      scale: { domain, range },
      legend: { title: legends?.style ?? null, ...legend },
    };
  };
  const values = all.filter((group) => present.has(group)).map(plainText);
  const legend = {
    title: legends?.group ? wrap(legends.group, 28) : null,
    values,
    symbolType: "circle",
    // Small and thickly outlined, it is a solid dot for lines and for filled marks alike.
    clipHeight: 14,
    symbolSize: 25,
    symbolStrokeWidth: 5,
    symbolStrokeColor: { expr: "scale('color', datum.value)" },
    symbolDash: [1, 0],
  };
  return {
    colour: {
      field: "group",
      type: "nominal",
      scale: categoryScale(all),
      legend: present.size > MOST_LEGEND_ENTRIES + 1 ? null : legend,
    },
    dash: styled("line", DASHES, { symbolStrokeColor: INK, symbolSize: 600, symbolType: "stroke" }),
    shape: styled("points", SHAPES, { symbolFillColor: INK }),
  };
}

/** A chart as a self-contained Vega-Lite specification, data included. */
export function toVegaLite(chart: Chart): TopLevelSpec {
  const { panels } = chart;
  const columns = Math.min(panels.length, chart.columns ?? (panels.length === 4 ? 2 : 3));
  const width = [440, 320, 270][columns - 1] ?? 220;
  const shared = sharedEncodings(chart);
  const phases = panels.filter((panel): panel is PhasePanel => panel.kind === "phases");
  const oneFill =
    new Set(phases.map(({ legend }) => legend)).size === 1 &&
    !panels.some(({ kind }) => kind === "map" || kind === "dominance");
  const draw = (panel: Panel, index: number): Spec => {
    switch (panel.kind) {
      case "plot":
        return plotPanel(panel, shared, width);
      case "phases":
        return phasePanel(
          panel,
          phaseFill(
            phases.filter(({ legend }) => legend === panel.legend),
            chart.groups ?? [],
          ),
          width,
        );
      case "map":
        return mapPanel(panel, width, index % columns > 0 ? panels[index - 1] : undefined);
      case "network":
        return networkPanel(panel, shared.colour, [560, 420][columns - 1] ?? width);
      case "dominance":
        return dominancePanel(panel);
    }
  };
  const spec: Spec = {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    description: plainText(chart.title),
    title: {
      text: wrap(chart.title, (columns * (width + 70)) / 9),
      anchor: "start",
      fontSize: 15,
      offset: 16,
    },
    columns,
    concat: panels.map(draw),
    resolve: {
      scale: {
        color: "shared",
        strokeDash: "shared",
        shape: "shared",
        fill: oneFill ? "shared" : "independent",
      },
    },
    config: CONFIG,
  };
  // Through JSON, so that absent fields are dropped and the specification equals its saved form.
  return JSON.parse(JSON.stringify(spec)) as TopLevelSpec;
}
