import type { FileOptions } from "@coexist/core";
import type { Notes } from "../reading.js";

/** One row of a file, with spaces around its cells removed. */
export interface SheetRow {
  line: number;
  cells: string[];
  /** The first cell is quoted and the last is not, which is how R writes a row name. */
  labelled?: boolean;
}

/** Rows of text cells, from a delimited file or a workbook, before any meaning is given to them. */
export interface Sheet {
  notes: Notes;
  options: FileOptions;
  /** " " for any run of spaces and tabs; absent in a workbook and in a file of one column. */
  delimiter?: string;
  /** Starts again at the top on each call, so that a large file is never held as cells. */
  rows(): Iterable<SheetRow>;
}

/** The number of cells up to the last that is not empty. */
export function extentOf({ cells }: SheetRow): number {
  let extent = cells.length;
  while (extent > 0 && cells[extent - 1] === "") extent--;
  return extent;
}

/** The first rows that are not empty. */
export function firstRows(rows: Iterable<SheetRow>, count: number): SheetRow[] {
  const first: SheetRow[] = [];
  for (const row of rows) {
    if (extentOf(row) > 0 && first.push(row) === count) break;
  }
  return first;
}

/** The most frequent of some widths; of two equally frequent, the later. */
export function usualWidth(widths: readonly number[]): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const width of widths) {
    const count = (counts.get(width) ?? 0) + 1;
    counts.set(width, count);
    if (count >= (counts.get(usual) ?? 0)) usual = width;
  }
  return usual;
}
