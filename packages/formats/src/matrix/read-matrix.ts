import { limits, type MatrixFile, type NamedMatrix } from "@coexist/core";
import { cellLines } from "@coexist/core/internal";
import { counted, type Notes } from "../reading.js";
import { type Block, findBlock } from "../sheet/block.js";
import { isWord } from "../sheet/cell.js";
import { openSheet } from "../sheet/open-sheet.js";
import { headerTest } from "../table/roles.js";
import { describeRange, rangeOf } from "../value-range.js";
import { withoutExtraColumns } from "./extra-columns.js";
import { warnOfIdMargins } from "./id-margins.js";
import { matrixFromLongTable, pairFields, type PlacedMatrix } from "./long-table.js";
import { withSigns } from "./signs.js";
import { squareLayout } from "./square-layout.js";
import { squareNames } from "./square-names.js";
import { squareValues } from "./square-values.js";

function hasNamesInSecondColumn({ sample }: Block): boolean {
  return sample.length > 1 && sample.slice(1).every(({ cells }) => isWord(cells[1] ?? ""));
}

function matrixFromSquare(block: Block): PlacedMatrix {
  const layout = squareLayout(block);
  if (typeof layout === "string") {
    throw block.notes.fault(
      `${layout}, but a matrix must be square; for a table with one row for each pair, add "columns: { row, column, value }"`,
    );
  }
  block.notes.requireWithin(layout.size, limits.species, "species");
  warnOfIdMargins(block, layout);
  const { names, automatic, rowOfColumn } = squareNames(block, layout);
  const rows = [...squareValues(block, layout, rowOfColumn)];
  if (automatic) block.notes.add("its names only number the rows, so their order counts");
  const { lines } = layout;
  return { ...(names && !automatic && { names }), rows, lineOf: (row) => lines[row] };
}

export async function matrixFrom(
  bytes: Uint8Array,
  options: MatrixFile,
  notes: Notes,
): Promise<NamedMatrix> {
  const sheet = await openSheet(bytes, options, notes);
  const block = findBlock(sheet, headerTest(pairFields, options.columns));
  const saysLong = options.columns ?? options.where ?? block.knownHeader;
  const square = saysLong ? block : withoutExtraColumns(block);
  const { lineOf, ...matrix } =
    saysLong || hasNamesInSecondColumn(square)
      ? matrixFromLongTable(block, options)
      : matrixFromSquare(square);
  const rows = withSigns(matrix.rows, options.negate, notes);
  const range = rangeOf(...rows);
  notes.add(`values ${describeRange(range)}`);
  if (range.missing > 0) notes.add(`${counted(range.missing, "cell")} empty`);
  const { file, transpose } = options;
  if (transpose) notes.add("transposed");
  const turned = transpose ? rows.map((_, column) => rows.map((row) => row[column])) : rows;
  cellLines.set(turned, {
    file,
    lineOf: transpose ? (row, column) => lineOf(column, row) : lineOf,
  });
  return { ...matrix, rows: turned };
}
