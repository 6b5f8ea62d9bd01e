import type { Chart, Panel, PhasePanel } from "@coexist/core/figures";
import type { TopLevelSpec } from "vega-lite";
import { dominancePanel } from "./dominance-panel.js";
import { graphPanel } from "./graph-panel.js";
import { withItalics } from "./italics.js";
import { encodingsOf, hasOwnLegends } from "./legends.js";
import { mapPanel } from "./map-panel.js";
import { networkPanel } from "./network-panel.js";
import { phaseFill, phasePanel } from "./phase-panel.js";
import { plotPanel } from "./plot-panel.js";
import { CONFIG, plainText, type Spec, wrap } from "./style.js";

/** At this scale a label is about 7 points high. */
const PIXELS_IN_A_MILLIMETRE = 4;
const [AXIS_ROOM, LEGEND_ROOM, NARROWEST_PANEL] = [70, 120, 190];

/** Panels in a row and the width of each. A `narrow` chart has its legends below. */
function layoutOf({ panels, columns: wanted, width }: Chart): {
  columns: number;
  width: number;
  narrow?: boolean;
} {
  const most = Math.min(panels.length, wanted ?? (panels.length === 4 ? 2 : 3));
  if (width === undefined) return { columns: most, width: [440, 320, 270][most - 1] ?? 220 };
  const narrow = width < 120;
  const room = width * PIXELS_IN_A_MILLIMETRE - (narrow ? 0 : LEGEND_ROOM);
  const columns = Math.max(1, Math.min(most, Math.floor(room / (NARROWEST_PANEL + AXIS_ROOM))));
  return { columns, width: Math.round(room / columns - AXIS_ROOM), narrow };
}

/** A chart as a self-contained Vega-Lite specification, data included. */
export function toVegaLite(chart: Chart): TopLevelSpec {
  const { panels } = chart;
  const { columns, width, narrow } = layoutOf(chart);
  const legends = hasOwnLegends(chart) ? "independent" : "shared";
  const phases = panels.filter((panel): panel is PhasePanel => panel.kind === "phases");
  const oneFill =
    new Set(phases.map(({ legend }) => legend)).size === 1 &&
    !panels.some(({ kind }) => kind === "map" || kind === "dominance");
  const draw = (panel: Panel, index: number): Spec => {
    switch (panel.kind) {
      case "plot":
        return plotPanel(panel, encodingsOf(chart, panel), width, chart.aspect);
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
        return networkPanel(
          panel,
          encodingsOf(chart, panel).colour,
          chart.width ? width : ([560, 420][columns - 1] ?? width),
        );
      case "graph":
        return graphPanel(panel, encodingsOf(chart, panel).colour);
      case "dominance":
        return dominancePanel(panel);
    }
  };
  const spec: Spec = {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    description: plainText(chart.title),
    title: {
      text: wrap(chart.title, (columns * (width + AXIS_ROOM) + (narrow ? 0 : 100)) / 9),
      anchor: "start",
      fontSize: 15,
      offset: 16,
    },
    columns,
    concat: panels.map(draw),
    resolve: {
      scale: {
        color: legends,
        strokeDash: legends,
        shape: legends,
        fill: oneFill ? "shared" : "independent",
      },
    },
    config: narrow
      ? {
          ...CONFIG,
          legend: {
            ...(CONFIG.legend as Spec),
            orient: "bottom",
            columns: 2,
            labelOverlap: true,
            labelSeparation: 6,
          },
        }
      : CONFIG,
  };
  // Through JSON, so that absent fields are dropped and the specification equals its saved form.
  return JSON.parse(JSON.stringify(withItalics(spec, chart))) as TopLevelSpec;
}
