import type { Datum, Layer, PlotPanel } from "@coexist/core/figures";
import { arrowheads } from "./arrowheads.js";
import { categoryAxis, numberAxis } from "./axis.js";
import { extentOf } from "@coexist/core/internal";
import type { SharedEncodings } from "./legends.js";
import { placeLabels } from "./place-labels.js";
import { GUIDE, marksOf } from "./plot-marks.js";
import { panelTitle, plainText, type Spec } from "./style.js";

const DRAWING_ORDER: Layer["mark"][] = ["region", "guide", "bars", "line", "points"];

const depthOf = ({ mark, broad }: Layer): number => DRAWING_ORDER.indexOf(mark) - (broad ? 0.5 : 0);

function drawable(panel: PlotPanel, { x, y }: Datum): boolean {
  const fits = (value: number, scale?: string): boolean =>
    Number.isFinite(value) && (scale !== "log" || value > 0);
  return (typeof x === "string" || fits(x, panel.x.scale)) && fits(y, panel.y.scale);
}

/** Layers that are drawn alike, merged, so that fifty species make one Vega-Lite layer. */
function mergeAlike(panel: PlotPanel): { first: Layer; values: Spec[] }[] {
  const merged = new Map<string, { first: Layer; values: Spec[] }>();
  panel.layers.forEach((layer, line) => {
    const kind = [
      layer.mark,
      layer.group === undefined,
      layer.style === undefined,
      !layer.broad,
    ].join();
    const entry = merged.get(kind) ?? { first: layer, values: [] };
    merged.set(kind, entry);
    const [group, style] = [layer.group, layer.style].map((text) => text && plainText(text));
    layer.data.forEach((datum, order) => {
      if (layer.mark !== "region" && !drawable(panel, datum)) return;
      const spread =
        Number.isFinite(datum.low) &&
        Number.isFinite(datum.high) &&
        (panel.y.scale !== "log" || Number(datum.low) > 0);
      entry.values.push({
        x: typeof datum.x === "string" ? plainText(datum.x) : datum.x,
        y: Number.isFinite(datum.y) ? datum.y : undefined,
        ...(spread && { low: datum.low, high: datum.high }),
        ...(layer.mark === "bars" && { base: datum.base ?? 0 }),
        label: datum.label && plainText(datum.label),
        group,
        [layer.mark === "points" ? "symbol" : "style"]: style,
        line,
        order,
      });
    });
  });
  return [...merged.values()]
    .filter(({ values }) => values.length > 0)
    .sort((a, b) => depthOf(a.first) - depthOf(b.first));
}

/** Whether a guide marks one level under all the data, and so should run from edge to edge. */
function isLevel({ mark, data }: Layer, { layers }: PlotPanel): boolean {
  if (mark !== "guide" || data.length === 0 || data.some(({ y }) => y !== data[0].y)) return false;
  const [left, right] = extentOf(data.map(({ x }) => Number(x)));
  const covers = ({ x }: Datum): boolean =>
    typeof x === "string" ? data.some((own) => own.x === x) : x >= left && x <= right;
  return layers.every((layer) => layer.data.every(covers));
}

export function plotPanel(
  panel: PlotPanel,
  shared: SharedEncodings,
  width: number,
  aspect: number = 0.72,
): Spec {
  const height = Math.round(width * aspect);
  const levels = panel.layers.filter((layer) => isLevel(layer, panel));
  const merged = mergeAlike(panel);
  const all = merged.flatMap(({ values }) => values);
  placeLabels(all, panel, width, height);
  const categories = [...new Set(all.map(({ x }) => x))].filter((x) => typeof x === "string");
  const whole = all.every(({ x }) => Number.isInteger(x));
  const x =
    categories.length > 0
      ? categoryAxis("x", panel.x, categories, width)
      : numberAxis(
          "x",
          { whole, ...panel.x },
          extentOf(all.map((datum) => Number(datum.x))),
          width,
        );
  const y = numberAxis("y", panel.y, extentOf(all.map((datum) => Number(datum.y))), height);
  const scattered = merged.some(({ first }) => first.mark === "points" || first.mark === "bars");
  if (scattered && categories.length === 0 && !panel.x.domain)
    Object.assign(x.scale as Spec, { padding: 10 });
  if (categories.length > 0 && merged.some(({ first }) => first.mark === "bars"))
    Object.assign(x.scale as Spec, { type: "band", padding: categories.length < 4 ? 0.4 : 0.15 });
  if (all.some(({ label }) => label) && !panel.y.domain)
    Object.assign(y.scale as Spec, { padding: 14 });
  const layers = merged.flatMap(({ first, values }) =>
    marksOf(first, values, { x, y }, shared, panel.legends?.style),
  );
  const rules = {
    data: { values: levels.map(({ data }) => ({ y: data[0].y })) },
    mark: { ...GUIDE, type: "rule", clip: true },
    encoding: { y },
  };
  if (levels.length > 0)
    layers.splice(merged.filter(({ first }) => first.mark === "region").length, 0, rules);
  layers.push(...arrowheads(panel, { x, y }, shared.colour, [width, height]));
  const blank = { data: { values: [] }, mark: "point", encoding: { x, y } };
  return {
    title: panelTitle(panel.title, width, panel.note),
    width,
    height,
    layer: layers.length > 0 ? layers : [blank],
  };
}
