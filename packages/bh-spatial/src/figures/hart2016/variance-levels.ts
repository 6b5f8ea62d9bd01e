import type { Varying } from "@coexist/core";
import {
  columnOf,
  groupRows,
  type Layer,
  type Outcome,
  type Row,
  rowsWhere,
  type TableName,
} from "@coexist/core/figures";
import type { LocalOptions } from "../../bh-local/options.js";

/** Every figure sweeps the variance among individuals, under one of these paths. */
export const variancePaths = {
  fecundity: "species.*.fecundity.variance",
  sharedFecundity: "fecundity.variance",
  sensitivity: "species.*.sensitivity.variance",
  inferior: "species.B.sensitivity.variance",
  competition: "competition.*.*.variance",
  niche: "species.*.niche.variance",
};

/** The rows of one swept variance. */
export interface Level {
  variance: number;
  rows: Row[];
}

/** A table's rows that match `wanted`, from the least variance to the greatest. */
export function levelsOf(outcome: Outcome, table: TableName, wanted: Row = {}): Level[] {
  const swept = outcome.scenario.sweep ?? {};
  const path = Object.values(variancePaths).find((known) => known in swept) ?? "";
  return groupRows(rowsWhere(outcome.table(table), wanted), path)
    .map((rows) => ({ variance: Number(rows[0][path]), rows }))
    .sort((a, b) => a.variance - b.variance);
}

/** `measure` at the least and at the greatest variance. */
export function atExtremes<T>(levels: Level[], measure: (level: Level) => T): [T, T] {
  if (levels.length === 0) throw new Error("no run of this figure completed; see failures.csv");
  return [measure(levels[0]), measure(levels[levels.length - 1])];
}

/** A column's value at the least and at the greatest variance, in a deterministic model. */
export function extremesOf(levels: Level[], column: string): [number, number] {
  return atExtremes(levels, ({ rows }) => columnOf(rows, column)[0]);
}

/** Options whose species are a list, as in all these figures. */
export type Listed<Options extends { species?: unknown }> = Omit<Options, "species"> & {
  species: Exclude<Options["species"], number | undefined>;
};

/** The scenario's parameters, with every distribution at this variance. */
export function paramsAt<Options extends { species?: unknown } = LocalOptions>(
  { scenario }: Outcome,
  variance: number,
): Listed<Options> {
  const change = (_: string, value: Varying): unknown =>
    value instanceof Object && "variance" in value && "distribution" in value
      ? { ...value, variance }
      : value;
  return JSON.parse(JSON.stringify(scenario.params), change) as Listed<Options>;
}

export const styleOf = (variance: number): string =>
  variance > 0 ? "With variation" : "Without variation";

/** Each species' course, with and without variation. */
export function dynamicsLayers(outcome: Outcome, wanted: Row = {}): Layer[] {
  return levelsOf(outcome, "series", wanted)
    .toReversed()
    .flatMap(({ variance, rows }) =>
      groupRows(rows, "species").map((course): Layer => ({
        mark: "line",
        group: String(course[0].species),
        style: styleOf(variance),
        data: course.map((row) => ({ x: Number(row.time), y: Number(row.abundance) })),
      })),
    );
}

/** B's invasion growth rate against the swept variance. */
export function invasionCurve(outcome: Outcome): { x: number; y: number }[] {
  return levelsOf(outcome, "invasion", { species: "B" }).map(({ variance, rows }) => ({
    x: variance,
    y: Number(rows[0].growth_rate),
  }));
}

/** The slopes between neighbouring points. */
export function slopesOf(curve: { x: number; y: number }[]): number[] {
  return curve.slice(1).map(({ x, y }, k) => (y - curve[k].y) / (x - curve[k].x));
}

/** `count` evenly spaced values, both ends included. */
export function evenly(from: number, to: number, count: number = 41): number[] {
  return Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));
}
