import type { Axis, Chart } from "../figures/chart.js";
import type { Row, TableName } from "../figures/figure.js";
import type { Model } from "../model/model.js";
import type { RunPortrait } from "../model/results.js";
import type { Scenario } from "../model/scenario.js";
import { capitalized, pathInWords, valueLabel } from "./titles.js";

/** What there is to draw of a study. */
export interface StudyView {
  labels: Model["labels"];
  /** The swept paths, in the scenario's order. */
  axes: readonly { path: string; logarithmic: boolean; title?: string }[];
  /** Whether the sweep's points are a sample and not a full grid. */
  sampled?: boolean;
  /** A table that is absent is not drawn. */
  tables: Partial<Record<TableName, Row[]>>;
  /** Run 1. */
  portrait?: RunPortrait;
  report?: Scenario["report"];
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

export const axisInWords = ({ path, title }: StudyView["axes"][number]): string =>
  title ?? pathInWords(path);

export function sweptAxis(axis: StudyView["axes"][number]): Axis {
  return {
    title: axis.title ?? capitalized(pathInWords(axis.path)),
    scale: axis.logarithmic ? "log" : "linear",
  };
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

/** "dispersal = 0.01, treatment = dry" for the given axes. */
export function pointLabel(row: Row, axes: StudyView["axes"]): string {
  return axes.map((axis) => `${axisInWords(axis)} = ${sweptValue(row, axis.path)}`).join(", ");
}
