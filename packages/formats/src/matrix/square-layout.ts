import { listNames } from "@coexist/core";
import { counted } from "../reading.js";
import { type Block, bodyRows } from "../sheet/block.js";
import { allHaveDecimals, isCounting, isMissing, isWhole, isWord } from "../sheet/cell.js";
import { extentOf } from "../sheet/sheet.js";

/** Where the names of a square matrix stand. */
export interface SquareLayout {
  size: number;
  columnNames?: string[];
  rowNames?: string[];
  /** The line of each row of values. */
  lines: number[];
}

interface Outline {
  lines: number[];
  firstColumn: string[];
  /** The most cells in a row below the first, without and with empty ones at the end. */
  extent: number;
  width: number;
}

function outlineOf(block: Block, mostRows: number): Outline | undefined {
  const outline: Outline = { lines: [], firstColumn: [], extent: 0, width: 0 };
  for (const row of bodyRows(block, false)) {
    if (outline.lines.push(row.line) > mostRows) return undefined;
    outline.firstColumn.push(row.cells[0]);
    if (outline.lines.length === 1) continue;
    outline.extent = Math.max(outline.extent, extentOf(row));
    outline.width = Math.max(outline.width, row.cells.length);
  }
  return outline;
}

/** A matrix that is one row or column too long may begin 1, 2, 3 by chance, unless it is large. */
function numbersTheValues(cells: string[], values: string[]): boolean {
  return isCounting(cells) && (cells.length > 3 || allHaveDecimals(values));
}

/** Whether a first row of numbers holds names: those of the rows, or a count of the columns. */
function isNumberedHeader(block: Block, { firstColumn, extent }: Outline): boolean {
  const [first, ...rest] = block.sample;
  const top = first.cells.slice(0, extentOf(first));
  const side = firstColumn.slice(1);
  const names = top[0] === "" || isWord(top[0]) ? top.slice(1) : top;
  const distinct = new Set(names);
  if (names.length !== side.length || distinct.size < names.length || !names.every(isWhole)) {
    return false;
  }
  const sameNames = side.every((name) => distinct.has(name));
  if (names === top) {
    const values = rest.flatMap(({ cells }) => cells);
    return extent > top.length
      ? sameNames || (isCounting(top) && side.every(isWord))
      : numbersTheValues(top, values);
  }
  if (top[0] !== "" || (isCounting(names) && (names.length > 1 || side.some(isWord)))) return true;
  if (!sameNames || names.length === 1) return false;
  if (!rest.every(({ cells }, row) => isMissing(cells[row + 1] ?? ""))) return true;
  throw block.notes.fault(
    `${listNames(names, 4)} may be names, or values beside an empty diagonal; add "header: true" or "header: false"`,
    first.line,
  );
}

/** The layout of a square matrix, or the reason why the block is not one. */
export function squareLayout(block: Block): SquareLayout | string {
  const [first] = block.sample;
  const widest = Math.max(...block.sample.map(({ cells }) => cells.length));
  const outline = outlineOf(block, Math.max(widest + 1, block.sample.length + 1));
  if (!outline) return `has many more rows than its ${counted(widest, "column")}`;
  const top = first.cells.slice(0, extentOf(first));
  const hasHeader =
    block.options.header ??
    ((top.length > 1
      ? top.slice(1).some(isWord)
      : isWord(top[0]) && (first.cells.length === 1 || outline.extent === 1)) ||
      isNumberedHeader(block, outline));
  const lines = outline.lines.slice(Number(hasHeader));
  const side = outline.firstColumn.slice(Number(hasHeader));
  const size = lines.length;
  if (size === 0) return "has names but no values";

  const extent = hasHeader ? outline.extent : Math.max(outline.extent, top.length);
  const width = hasHeader ? outline.width : Math.max(outline.width, first.cells.length);
  const quoted = block.sample.slice(Number(hasHeader)).every((row) => row.labelled);
  const values = block.sample.flatMap(({ cells }) => cells.slice(1));
  const hasSpareColumn = hasHeader ? top.length > size || extent > top.length : extent > size;
  const numbered = hasHeader
    ? isCounting(side) || side.every((name) => top.includes(name))
    : numbersTheValues(side, values);
  const hasRowNames =
    side.filter(isWord).length > size / 2 ||
    (hasHeader && top[0] === "") ||
    (hasSpareColumn && (quoted || numbered));
  const offset = Number(hasRowNames);
  const hasCorner = hasRowNames && (top[0] === "" || top.length > size || top.length >= width);
  const columnNames = hasHeader ? top.slice(Number(hasCorner)) : undefined;
  // An empty diagonal leaves the last cell of a triangular matrix empty.
  const columns =
    columnNames?.length ??
    (extent - offset === size - 1 && width > extent ? size : extent - offset);
  if (columns !== size) {
    return `has ${counted(size, "row")} and ${counted(columns, "column")} of values`;
  }
  return { size, columnNames, rowNames: hasRowNames ? side : undefined, lines };
}
