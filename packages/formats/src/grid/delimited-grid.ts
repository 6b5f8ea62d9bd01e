import { type Grid, type GridFile, limits } from "@coexist/core";
import { counted } from "../reading.js";
import type { Block } from "../sheet/block.js";
import { isTotal } from "../sheet/cell.js";
import { numberReader } from "../sheet/number-reader.js";
import { extentOf } from "../sheet/sheet.js";
import { hasGridHeader, hasRowNames } from "./grid-labels.js";

interface Outline {
  /** The first and last line with a value, and how many rows in between have one and have none. */
  firstLine: number;
  lastLine: number;
  filledRows: number;
  emptyRows: number;
  /** Cells in the longest row, with its name. */
  extent: number;
  /** The file leaves a cell empty to say that it has no data. */
  hasEmptyCells: boolean;
  hasEmptyEdge: boolean;
}

function outlineOf(block: Block, hasHeader: boolean): Outline {
  const headerLine = hasHeader ? block.sample[0].line : 0;
  let [firstLine, lastLine, filledRows, emptyRows, emptySince, extent, filled] = [
    0, 0, 0, 0, 0, 0, 0,
  ];
  let hasEmptyEdge = block.margin > 0;
  for (const row of block.rows()) {
    if (row.line <= headerLine) continue;
    if (extentOf(row) === 0) {
      emptySince++;
      continue;
    }
    if (firstLine > 0) emptyRows += emptySince;
    else hasEmptyEdge ||= emptySince > 0;
    firstLine ||= row.line;
    [lastLine, emptySince] = [row.line, 0];
    extent = Math.max(extent, extentOf(row));
    for (const cell of row.cells) if (cell !== "") filled++;
    const cells = (filledRows++ + emptyRows) * (extent - 1);
    block.notes.requireWithin(cells, limits.gridCells, "grid cells", row.line);
  }
  hasEmptyEdge ||= emptySince > 0 || block.sample.every(({ cells }) => cells.length > extent);
  const hasEmptyCells = filled < filledRows * extent;
  return { firstLine, lastLine, filledRows, emptyRows, extent, hasEmptyCells, hasEmptyEdge };
}

/** A grid from a sheet that has one row for each row of the map. */
export function gridFromBlock(block: Block, options: GridFile): Grid {
  const { notes, sample } = block;
  const hasHeader = options.header ?? hasGridHeader(block);
  const offset = Number(hasRowNames(block, hasHeader, options));
  notes.add(hasHeader ? `header on line ${sample[0].line}` : "no header");
  if (offset) notes.add("row names in the first column");

  const outline = outlineOf(block, hasHeader);
  const { firstLine, lastLine, filledRows, emptyRows, hasEmptyCells } = outline;
  const [top, second] = sample;
  const cornerless = hasHeader && offset > 0 && second?.cells.length > top.cells.length;
  const width = hasHeader
    ? extentOf(top) + Number(cornerless && outline.extent > extentOf(top))
    : Math.min(outline.extent, top.cells.length);
  const rows = filledRows + (hasEmptyCells ? emptyRows : 0);
  const columns = width - offset;
  if (rows === 0 || columns < 1) throw notes.fault("has names but no values; add them", top.line);
  notes.requireWithin(rows * columns, limits.gridCells, "grid cells");
  if (emptyRows > 0) {
    const outcome = hasEmptyCells ? "read as cells without data" : "skipped; write NA to keep them";
    notes.warn(`${counted(emptyRows, "empty row")} inside the grid: ${outcome}`);
  }
  if (hasEmptyCells && outline.hasEmptyEdge && !hasHeader) {
    notes.warn("empty rows or columns at the edge were left out; write NA in them to keep them");
  }

  const values = new Float64Array(rows * columns);
  const read = numberReader(block);
  const labels = Array.from({ length: width }, (_, at) => `column ${at + block.margin + 1}`);
  let next = 0;
  for (const row of block.rows()) {
    const { cells, line } = row;
    const extent = extentOf(row);
    if (line < firstLine || line > lastLine || (extent === 0 && !hasEmptyCells)) continue;
    if (line === lastLine && isTotal(cells[0])) {
      throw notes.fault("looks like a row of totals; remove it", line);
    }
    if (extent > width || (cells.length < width && extent > 0)) {
      throw notes.fault(
        `has ${counted((extent > width ? extent : cells.length) - offset, "value")} but line ${top.line} has ${columns}; make the rows equally long, with NA for a cell without data`,
        line,
      );
    }
    for (let at = offset; at < width; at++) values[next++] = read(cells[at], line, labels[at]);
  }
  return { rows, columns, values };
}
