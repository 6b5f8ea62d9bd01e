import { listNames } from "@coexist/core";
import type { Block } from "../sheet/block.js";
import { bodyRows } from "../sheet/block.js";
import { allHaveDecimals, countsFrom, isCounting, isMissing } from "../sheet/cell.js";
import { isNumeral, isWord, nameOf } from "../sheet/cell.js";
import { extentOf, usualWidth } from "../sheet/sheet.js";

/** A block whose columns are known. */
export interface Columns {
  block: Block;
  hasHeader: boolean;
  /** One for each column; "" where the header names none. */
  names: string[];
  /** The first column has no name under a header: it holds the row names of R or pandas. */
  hasRowNames: boolean;
}

/** "p12" and "p7" have one shape, and so have "A" and "Q". */
function shapeOf(name: string): string {
  return name
    .replaceAll(/\d+/g, "0")
    .replace(/^[A-Z](?=0?$)/, "A")
    .replace(/^[a-z](?=0?$)/, "a");
}

/** Whether a name in the first row comes again below, which a column's name would not. */
export function firstRowRecurs(block: Block): boolean {
  const first = new Set(block.sample[0].cells.filter(isWord));
  if (first.size === 0) return false;
  for (const { cells } of bodyRows(block, true)) {
    if (cells.some((cell) => first.has(cell))) return true;
  }
  return false;
}

/** Whether the first row is a header, judged by its cells alone; undefined if they cannot tell. */
function looksLikeHeader(block: Block): boolean | undefined {
  const [first, ...rest] = block.sample;
  const cells = first.cells.slice(0, extentOf(first));
  if (rest.length === 0) return cells.every(isWord) && cells.length > 2;
  const below = cells.map((_, column) =>
    rest.map((row) => row.cells[column] ?? "").filter((cell) => !isMissing(cell)),
  );
  const isNumeric = (column: string[]): boolean =>
    column.filter(isNumeral).length > column.length * 0.8;
  if (cells[0] === "" && isCounting(cells.filter(Boolean))) return true;
  if (rest.every((row) => row.labelled && row.cells.length > first.cells.length)) return true;
  if (countsFrom(0, cells)) {
    // pandas numbers the columns of a table that has no names.
    if (below.some((column) => column.length > 0 && column.every(isWord))) return true;
    if (below.some(allHaveDecimals)) return undefined;
  }
  const wordOverNumbers = cells.some((cell, column) => isWord(cell) && isNumeric(below[column]));
  if (cells.some((cell, column) => isNumeral(cell) && isNumeric(below[column]))) {
    return wordOverNumbers && !firstRowRecurs(block) ? undefined : false;
  }
  if (wordOverNumbers || cells[0] === "") return true;
  if (firstRowRecurs(block)) return false;
  const shapes = new Set(below.flat().map(shapeOf));
  if (cells.every((cell) => shapes.has(shapeOf(cell)))) return false;
  // V1 and V2, or node1 and node2, above names that are made otherwise.
  return /^(\D+)1,\1[2]/.test(cells.join()) || undefined;
}

/** Settles whether the first row holds names, and lines the names up with the columns. */
export function findColumns(block: Block, expectsNames: boolean = false): Columns {
  const { notes, options, sample, knownHeader } = block;
  const [first, ...rest] = sample;
  const hasHeader =
    options.header ?? (knownHeader || (looksLikeHeader(block) ?? (expectsNames || undefined)));
  if (hasHeader === undefined) {
    throw notes.fault(
      `${listNames(first.cells, 4)} may be column names or data; add "header: true" or "header: false"`,
      first.line,
    );
  }
  notes.add(hasHeader ? `header on line ${first.line}` : "no header");
  if (!hasHeader) {
    const width = Math.max(extentOf(first), usualWidth(sample.map(extentOf)));
    return { block, hasHeader, names: Array<string>(width).fill(""), hasRowNames: false };
  }
  const names = first.cells.slice(0, extentOf(first)).map((cell) => nameOf(cell) || cell);
  const lacksCorner =
    rest.every(({ cells }) => cells.length === first.cells.length + 1) &&
    rest.some((row) => row.labelled || extentOf(row) > names.length) &&
    rest.every((row) => extentOf(row) <= names.length + 1) &&
    new Set(rest.map(({ cells }) => cells[0])).size === rest.length;
  if (lacksCorner && names[0] !== "") names.unshift("");
  // What R and pandas call the row names of a file that they read and wrote again.
  if (/^(Unnamed: 0|\.\.\.1)$/.test(names[0])) names[0] = "";
  return { block, hasHeader, names, hasRowNames: names[0] === "" && !!names[1] };
}
