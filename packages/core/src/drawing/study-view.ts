import type { Axis, Chart } from "../figures/chart.js";
import type { Row, TableName } from "../figures/figure.js";
import type { Model } from "../model/model.js";
import type { RunPortrait } from "../model/results.js";

/** What there is to draw of a study. */
export interface StudyView {
  labels: Model["labels"];
  /** The swept paths, in the scenario's order. */
  axes: readonly { path: string; logarithmic: boolean }[];
  /** Whether the sweep's points are a sample and not a full grid. */
  sampled?: boolean;
  /** A table that is absent is not drawn. */
  tables: Partial<Record<TableName, Row[]>>;
  /** Run 1. */
  portrait?: RunPortrait;
}

/** A chart with a name for its files and a sentence on how to read it. */
export interface StudyChart extends Chart {
  name: string;
  caption: string;
}

/** A swept column of a row, as a position on an axis. */
export function sweptValue(row: Row, path: string): number | string {
  return valueLabel(row[`params.${path}`] ?? row[path]);
}

export function valueLabel(value: Row[string]): number | string {
  if (typeof value === "number") return value;
  // A swept object is JSON; its values alone make a label short enough to read.
  return String(value)
    .replace(/"[^"]*":/g, "")
    .replace(/^[{[].*/s, (json) => json.replace(/["{}]/g, "").replaceAll(",", " "));
}

export function sweptAxis({ path, logarithmic }: StudyView["axes"][number]): Axis {
  return { title: path, scale: logarithmic ? "log" : "linear" };
}

/** Rows split by a key, in order of first appearance. */
export function splitBy(rows: readonly Row[], keyOf: (row: Row) => string): [string, Row[]][] {
  const parts = new Map<string, Row[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!parts.get(key)?.push(row)) parts.set(key, [row]);
  }
  return [...parts];
}

/** "dispersal = 0.01, steps = 50" for the given axes. */
export function pointLabel(row: Row, axes: StudyView["axes"]): string {
  return axes.map(({ path }) => `${path} = ${sweptValue(row, path)}`).join(", ");
}

/** The rows of the sweep's first point along `axes`, and words that say so. */
export function firstPoint(
  rows: readonly Row[],
  axes: StudyView["axes"],
): { rows: Row[]; where: string } {
  const [label = "", first = []] = splitBy(rows, (row) => pointLabel(row, axes))[0] ?? [];
  return { rows: first, where: label && ` At ${label}.` };
}
