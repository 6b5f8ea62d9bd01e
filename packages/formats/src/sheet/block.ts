import { fileLimits } from "../file-limits.js";
import { counted, quoted } from "../reading.js";
import { isCounting, isMissing, isNumeral, isWord } from "./cell.js";
import { extentOf, firstRows, type Sheet, type SheetRow, usualWidth } from "./sheet.js";

/** A sheet from its header or first row of data on, without a title and an empty left margin. */
export interface Block extends Sheet {
  /** The first rows that are not empty; at least one. */
  sample: SheetRow[];
  /** Whether the first row was recognized as the header by its names. */
  knownHeader: boolean;
  /** The number of empty columns that were dropped on the left. */
  margin: number;
}

const sampleSize = 60;
const mostTitleRows = 20;

function filledCells({ cells }: SheetRow): string[] {
  return cells.filter((cell) => cell !== "");
}

function isTitle([row, ...below]: SheetRow[], spaced: boolean): boolean {
  const filled = filledCells(row);
  if (below.length === 0 || !isWord(filled[0])) return false;
  const width = usualWidth(below.map(({ cells }) => cells.length));
  const extent = Math.max(...below.map(extentOf));
  const [next, afterNext] = below;
  const names = next.cells.slice(1, extentOf(next));
  const headerFollows =
    names.length >= Math.max(1, extent - 2) &&
    names.every(isWord) &&
    afterNext?.cells.slice(1).some(isNumeral);
  if (filled.length === 1) {
    const namesSecondOfTwo = extent === 2 && row.cells[0] === "" && next.cells[0] !== "";
    // R leaves out the corner, so a table of row names and one column has a header of one cell.
    const isShortHeader = width === 2 && row.cells.length === 1 && next.labelled;
    const isSparseRow = row.cells.length > 2 && row.cells.length === width && !headerFollows;
    if (isSparseRow && next.cells[0] !== "" && isWord(next.cells[0])) {
      return next.cells.slice(1).every((cell) => !isMissing(cell));
    }
    return Math.max(...below.map((other) => filledCells(other).length)) > 1
      ? !namesSecondOfTwo && !isShortHeader
      : false;
  }
  if (headerFollows) return true;
  if (row.cells.length === width - 1) {
    // One cell short is R's header, unless the first column holds values and no row names.
    const side = below.map(({ cells }) => cells[0]);
    return (
      !next.labelled &&
      !side.some(isWord) &&
      !isCounting(side) &&
      filled.every((cell) => !side.includes(cell))
    );
  }
  const isProse = spaced || / /.test(filled[0]) || filled[0].endsWith(":");
  const misfits = row.cells.length < width - 1 || extentOf(row) > Math.max(width, extent);
  return isProse && misfits && filled.filter(isWord).length >= filled.length / 2;
}

function countTitleRows(sample: SheetRow[], sheet: Sheet): number {
  let count = 0;
  while (count < mostTitleRows && isTitle(sample.slice(count), sheet.delimiter === " ")) count++;
  return count;
}

/** Columns on the left that are empty in every row. */
function marginOf(rows: Iterable<SheetRow>): number {
  let margin = Infinity;
  for (const { cells } of rows) {
    const first = cells.findIndex((cell) => cell !== "");
    if (first >= 0) margin = Math.min(margin, first);
    if (margin === 0) break;
  }
  return margin;
}

/** Finds where the table begins: at a row that `isHeader` knows, else below anything like a title. */
export function findBlock(sheet: Sheet, isHeader?: (cells: string[]) => boolean): Block {
  const { notes } = sheet;
  const top = firstRows(sheet.rows(), sampleSize);
  if (top.length === 0) throw notes.fault("has no rows; check that it was saved or copied whole");
  const tooWide = top.find(({ cells }) => cells.length > fileLimits.columns);
  if (tooWide) {
    const most = counted(fileLimits.columns, "column");
    throw notes.fault(`has more than the limit of ${most}; use fewer`, tooWide.line);
  }
  const titleRows = countTitleRows(top, sheet);
  const known =
    isHeader && sheet.options.header !== false
      ? top.slice(0, mostTitleRows).flatMap(({ cells }, at) => (isHeader(cells) ? [at] : []))
      : [];
  // A title may mention the names too, and a row of data may hold one by chance.
  const header = known.includes(titleRows)
    ? titleRows
    : known.find(
        (at) => at < titleRows || (top[at].cells.length > 1 && !top[at].cells.some(isNumeral)),
      );
  const knownHeader = header !== undefined;
  const skipped = header ?? titleRows;
  if (skipped > 0) {
    const title = quoted(filledCells(top[0]).join(" "));
    notes.add(`skipped ${counted(skipped, "line")} of title (${title})`);
  }

  function* rowsFrom(margin: number): Generator<SheetRow> {
    const lastSkipped = top[skipped - 1]?.line ?? 0;
    for (const row of sheet.rows()) {
      if (row.line <= lastSkipped) continue;
      yield margin === 0 ? row : { line: row.line, cells: row.cells.slice(margin) };
    }
  }
  const margin = marginOf(rowsFrom(0));
  const rows = (): Iterable<SheetRow> => (skipped + margin === 0 ? sheet.rows() : rowsFrom(margin));
  return { ...sheet, rows, sample: firstRows(rows(), sampleSize), knownHeader, margin };
}

/** The rows that are not empty, from the first or from the second. */
export function* bodyRows(block: Block, hasHeader: boolean): Generator<SheetRow> {
  const headerLine = hasHeader ? block.sample[0].line : 0;
  for (const row of block.rows()) if (row.line > headerLine && extentOf(row) > 0) yield row;
}
