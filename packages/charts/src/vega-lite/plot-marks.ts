import type { Layer } from "@coexist/core/figures";
import type { SharedEncodings } from "./legends.js";
import { INK, type Spec } from "./style.js";

/** For regions that have a style: pale enough for any line to show on them. */
const SHADES = [
  "#fbe9c6",
  "#d3e5f5",
  "#ededed",
  "#d9eed6",
  "#f3d9e6",
  "#e2dcf3",
  "#fffbd1",
  "#cfcfcf",
];

export const GUIDE = { color: "#8a8a8a", strokeWidth: 1 };

/** Whether two groups have something at the same category, and so must stand side by side. */
function sharesCategories(values: Spec[]): boolean {
  const groupAt = new Map(values.map(({ x, group }) => [x, group]));
  return values.some(({ x, group }) => typeof x === "string" && groupAt.get(x) !== group);
}

/** The Vega-Lite layers that draw `values` as one kind of mark, with their intervals and labels. */
export function marksOf(
  { mark, group, style, broad }: Layer,
  values: Spec[],
  axes: { x: Spec; y: Spec },
  shared: SharedEncodings,
  styleTitle?: string,
): Spec[] {
  // Bars are paler than ink, so that an interval shows where it crosses one.
  const colour = group === undefined ? { value: mark === "bars" ? "#b3b3b3" : INK } : shared.colour;
  const dodges = (mark === "bars" || mark === "points") && sharesCategories(values);
  const place = { ...axes, ...(dodges && { xOffset: { field: "group", sort: null } }) };
  const along = { ...place, detail: { field: "line" } };
  const path = { ...along, order: { field: "order", type: "quantitative" } };
  const span = { y: { ...axes.y, field: "low" }, y2: { field: "high" } };
  const spread = values.filter(({ low }) => low !== undefined);
  const labelled = values.filter(({ label }) => label);
  const layer = (data: Spec[], definition: Spec, encoding: Spec): Spec[] =>
    data.length > 0
      ? [{ data: { values: data }, mark: { clip: true, ...definition }, encoding }]
      : [];
  const labels = layer(
    labelled,
    {
      type: "text",
      fontSize: 9,
      color: INK,
      clip: false,
      ...(mark === "bars"
        ? { dy: -7 }
        : { dx: { expr: "datum.dx" }, dy: { expr: "datum.dy" }, align: { expr: "datum.align" } }),
    },
    { ...place, text: { field: "label" } },
  );
  switch (mark) {
    case "region":
      return [
        ...layer(
          spread,
          { type: "area", color: "#e6e6e6" },
          {
            ...along,
            ...span,
            y: { ...span.y, stack: null },
            ...(style !== undefined && {
              fill: {
                field: "style",
                type: "nominal",
                scale: { range: SHADES },
                legend: { title: styleTitle ?? null, symbolType: "square", labelLimit: 220 },
              },
            }),
          },
        ),
        ...labels,
      ];
    case "guide":
      return [...layer(values, { ...GUIDE, type: "line" }, path), ...labels];
    case "line":
      return [
        ...layer(
          spread,
          { type: "area", opacity: 0.2 },
          { ...along, ...span, y: { ...span.y, stack: null }, color: colour },
        ),
        ...layer(
          values,
          { type: "line", ...(broad ? { strokeWidth: 6, opacity: 0.45 } : { strokeWidth: 1.8 }) },
          { ...path, color: colour, ...(style !== undefined && { strokeDash: shared.dash }) },
        ),
        ...labels,
      ];
    case "points": {
      const crowded = values.length > 150;
      const point = {
        type: "point",
        filled: true,
        size: crowded ? 12 : 42,
        opacity: crowded ? 0.45 : 0.95,
        clip: false,
      };
      const [xDomain, yDomain] = [axes.x, axes.y].map(
        ({ scale }) => (scale as { domain?: unknown[] }).domain,
      );
      const inside = values.filter(({ x, y }) => within(x, xDomain) && within(y, yDomain));
      return [
        ...layer(spread, { type: "rule" }, { ...place, ...span, color: colour }),
        ...layer(inside, point, {
          ...place,
          color: colour,
          ...(style !== undefined && { shape: shared.shape }),
        }),
        ...labels,
      ];
    }
    case "bars": {
      const tops = labelled.map((bar) => ({
        ...bar,
        y: Math.max(Number(bar.y), Number(bar.base), Number(bar.high ?? -Infinity)),
      }));
      return [
        ...layer(
          values,
          { type: "bar", orient: "vertical" },
          { ...place, y2: { field: "base" }, color: colour },
        ),
        ...layer(spread, { type: "rule", color: INK }, { ...place, ...span }),
        ...labels.map((text) => ({ ...text, data: { values: tops } })),
      ];
    }
  }
}

function within(value: unknown, domain?: unknown[]): boolean {
  return (
    typeof value !== "number" ||
    !domain ||
    (value >= Number(domain[0]) && value <= Number(domain[1]))
  );
}
