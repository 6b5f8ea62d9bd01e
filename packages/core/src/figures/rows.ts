import type { Row } from "./figure.js";

/** The rows whose cells equal all of `wanted`. */
export function rowsWhere(rows: readonly Row[], wanted: Row): Row[] {
  const conditions = Object.entries(wanted);
  return rows.filter((row) => conditions.every(([key, value]) => row[key] === value));
}

/** One column as numbers, with TRUE as 1. */
export function columnOf(rows: readonly Row[], key: string): number[] {
  return rows.map((row) => Number(row[key]));
}

/** Rows split by the values of `keys`, in order of first appearance. */
export function groupRows(rows: readonly Row[], ...keys: string[]): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const label = JSON.stringify(keys.map((key) => row[key]));
    const group = groups.get(label);
    if (group) group.push(row);
    else groups.set(label, [row]);
  }
  return [...groups.values()];
}
