import type { Chart, Panel } from "@coexist/core/figures";
import { categoryScale, INK, MOST_LEGEND_ENTRIES, plainText, type Spec, wrap } from "./style.js";

/** Encodings that panels share, so that they have one legend. */
export interface SharedEncodings {
  colour: Spec;
  dash: Spec;
  shape: Spec;
}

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
  if (panel.kind === "graph") return panel.nodes.map(({ group }) => group);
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

const ownLegends = (panel: Panel): Chart["legends"] =>
  "legends" in panel ? panel.legends : undefined;

/** Whether the legends stand beside their panels, and not once beside the whole chart. */
export const hasOwnLegends = ({ panels }: Chart): boolean => panels.some(ownLegends);

/** The encodings of one panel. A group has the same colour in every panel, whatever its legend. */
export function encodingsOf(chart: Chart, panel: Panel): SharedEncodings {
  const key = (one: Panel): string => JSON.stringify(ownLegends(one) ?? null);
  const alike = chart.panels.filter((one) => key(one) === key(panel));
  const titles = ownLegends(panel) ?? chart.legends;
  const all = [...new Set([...(chart.groups ?? []), ...chart.panels.flatMap(groupsIn)])];
  const present = new Set(alike.flatMap(groupsIn));
  /** Of the panels that share a legend of their own, the last that needs it draws it. */
  const draws = (entriesIn: (one: Panel) => string[]): boolean =>
    !hasOwnLegends(chart) || alike.findLast((one) => entriesIn(one).length > 0) === panel;
  const styled = (mark: string, range: unknown[], legend: Spec): Spec => {
    const stylesIn = (one: Panel): string[] =>
      one.kind === "plot"
        ? one.layers.flatMap((layer) => (layer.mark === mark ? (layer.style ?? []) : []))
        : [];
    return {
      field: mark === "line" ? "style" : "symbol",
      type: "nominal",
      scale: { domain: [...new Set(alike.flatMap(stylesIn))].map(plainText), range },
      legend: draws(stylesIn) ? { title: titles?.style ?? null, ...legend } : null,
    };
  };
  const values = all.filter((group) => present.has(group)).map(plainText);
  const colours = (categoryScale(all).range as string[]).filter((_, k) => present.has(all[k]));
  const legend = {
    title: titles?.group ? wrap(titles.group, 28) : null,
    values,
    symbolType: "circle",
    // Small and thickly outlined, it is a solid dot for lines and for filled marks alike.
    clipHeight: 14,
    symbolSize: 25,
    symbolStrokeWidth: 5,
    symbolStrokeColor: { expr: `${JSON.stringify(colours)}[datum.index]` },
    symbolDash: [1, 0],
  };
  return {
    colour: {
      field: "group",
      type: "nominal",
      scale: hasOwnLegends(chart) ? { domain: values, range: colours } : categoryScale(all),
      legend: draws(groupsIn) && present.size <= MOST_LEGEND_ENTRIES + 1 ? legend : null,
    },
    dash: styled("line", DASHES, { symbolStrokeColor: INK, symbolSize: 600, symbolType: "stroke" }),
    shape: styled("points", SHAPES, { symbolFillColor: INK }),
  };
}
