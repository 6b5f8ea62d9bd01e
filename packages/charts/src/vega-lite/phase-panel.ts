import { type Axis, formatEstimate, type PhasePanel } from "@coexist/core/figures";
import { categoryAxis, numberAxis } from "./axis.js";
import { extentOf } from "@coexist/core/internal";
import {
  categoryScale,
  DIVERGING,
  NUMBER_LABEL,
  panelTitle,
  plainText,
  rampScale,
  SEQUENTIAL,
  type Spec,
  wrap,
} from "./style.js";

/** Neighbours overlap by this share of a cell, or antialiasing draws a grid between them. */
const OVERLAP = 0.12;

/** Up to this many values get equal cells, each labelled, however unevenly they are spaced. */
const MOST_NAMED_CELLS = 7;

const NAMED_CELL = 13;

const nameOf = (value: number | string): string =>
  typeof value === "number" ? formatEstimate(value, 6) : value;

interface CellAxis {
  encoding: Spec;
  fields(value: number | string): Spec;
}

function cellAxis(
  field: "x" | "y",
  axis: Axis,
  values: (number | string)[],
  length: number,
): CellAxis {
  const distinct = [...new Set(values)];
  const worded = distinct.some((value) => typeof value === "string");
  if (worded || distinct.length <= MOST_NAMED_CELLS) {
    const names = (worded ? distinct : distinct.toSorted((a, b) => Number(a) - Number(b))).map(
      nameOf,
    );
    const encoding = {
      [field]: categoryAxis(field, axis, field === "y" ? names.reverse() : names, length),
    };
    return { encoding, fields: (value) => ({ [field]: plainText(nameOf(value)) }) };
  }
  const [to, back] = axis.scale === "log" ? [Math.log, Math.exp] : [Number, Number];
  const sorted = (distinct as number[]).sort((a, b) => a - b);
  const centres = sorted.map(to);
  const last = centres.length - 1;
  const edge = (k: number): number =>
    k === 0
      ? 1.5 * centres[0] - 0.5 * centres[1]
      : k > last
        ? 1.5 * centres[last] - 0.5 * centres[last - 1]
        : (centres[k - 1] + centres[k]) / 2;
  const reach = (k: number): number =>
    k < last ? (sorted.length > 20 ? OVERLAP : 0.02) * (edge(k + 2) - edge(k + 1)) : 0;
  const spans = new Map(
    sorted.map((value, k) => [
      value,
      { [field]: back(edge(k)), [`${field}2`]: back(edge(k + 1) + reach(k)) },
    ]),
  );
  const domain: [number, number] = [back(edge(0)), back(edge(last + 1))];
  return {
    encoding: {
      [field]: numberAxis(field, { ...axis, domain }, domain, length),
      [`${field}2`]: { field: `${field}2` },
    },
    fields: (value) => spans.get(value as number) as Spec,
  };
}

/** The fill of phase panels that have the same legend: one scale, so that they can be compared. */
export function phaseFill(alike: readonly PhasePanel[], groups: readonly string[]): Spec {
  const values = alike
    .flatMap(({ cells }) => cells.map(({ value }) => value))
    .filter((value) => !Number.isNaN(value));
  const title = wrap(alike[0].legend, 18);
  if (values.some((value) => typeof value === "string")) {
    const present = new Set(values.map(String));
    const categories = [
      ...new Set([
        ...groups,
        ...[...present].sort((a, b) => a.length - b.length || (a < b ? -1 : 1)),
      ]),
    ];
    const shown = categories.filter((category) => present.has(category)).map(plainText);
    return {
      field: "value",
      type: "nominal",
      scale: categoryScale(categories),
      legend: { title, values: shown },
    };
  }
  const [low, high] = alike[0].domain ?? extentOf(values as number[]);
  const reach = Math.max(-low, high);
  const scale =
    low < 0 || alike[0].signed
      ? rampScale(DIVERGING, [-reach, reach])
      : rampScale(SEQUENTIAL, [low, high]);
  return {
    field: "value",
    type: "quantitative",
    scale,
    legend: {
      title,
      labelExpr: NUMBER_LABEL,
      tickCount: 5,
      ...(high - low >= 1 && values.every(Number.isInteger) && { tickMinStep: 1 }),
    },
  };
}

/** Long enough to name each category. */
function sideOf(values: readonly (number | string)[], size: number): number {
  return Math.max(
    size,
    NAMED_CELL * new Set(values.filter((value) => typeof value === "string")).size,
  );
}

export function phasePanel(panel: PhasePanel, fill: Spec, width: number): Spec {
  const size = Math.round(width * 0.85);
  const [length, height] = (["x", "y"] as const).map((field) =>
    sideOf(
      panel.cells.map((cell) => cell[field]),
      size,
    ),
  );
  const [across, up] = (["x", "y"] as const).map((field, k) =>
    cellAxis(
      field,
      panel[field],
      panel.cells.map((cell) => cell[field]),
      [length, height][k],
    ),
  );
  const values = panel.cells
    .filter(({ value }) => !Number.isNaN(value))
    .sort((a, b) => Number(a.x) - Number(b.x) || Number(a.y) - Number(b.y))
    .map(({ x, y, value, label }) => ({
      label: label && plainText(label),
      ...across.fields(x),
      ...up.fields(y),
      value: typeof value === "string" ? plainText(value) : value,
    }));
  const place = { ...across.encoding, ...up.encoding };
  const cells = { mark: { type: "rect" }, encoding: { ...place, fill } };
  const isDark = "luminance(scale('fill', datum.value)) < 0.25";
  const labels = {
    mark: { type: "text", fontSize: 10, color: { expr: `${isDark} ? 'white' : 'black'` } },
    encoding: { ...place, text: { field: "label" } },
  };
  return {
    title: panelTitle(panel.title, length, panel.note),
    width: length,
    height,
    data: { values },
    ...(values.some(({ label }) => label) ? { layer: [cells, labels] } : cells),
  };
}
