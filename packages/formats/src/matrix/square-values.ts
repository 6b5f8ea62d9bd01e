import { counted } from "../reading.js";
import { bodyRows } from "../sheet/block.js";
import { numberReader } from "../sheet/number-reader.js";
import { extentOf } from "../sheet/sheet.js";
import type { SquareBlock } from "./extra-columns.js";
import type { SquareLayout } from "./square-layout.js";

/** The rows of a square matrix one by one, each with its columns in the order of the rows. */
export function* squareValues(
  block: SquareBlock,
  { size, rowNames, columnNames }: SquareLayout,
  rowOfColumn: readonly number[],
): Generator<number[]> {
  const { notes } = block;
  const sides = [rowNames && "rows", columnNames && "columns"].filter(Boolean).join(" and ");
  notes.add(`${size} × ${size} matrix ${sides ? `with named ${sides}` : "without names"}`);
  const read = numberReader(block);
  const offset = rowNames ? 1 : 0;
  const labels = rowOfColumn.map(
    (_, at) => `column ${(block.origins?.[at + offset] ?? at + offset) + block.margin + 1}`,
  );
  for (const row of bodyRows(block, !!columnNames)) {
    const count = Math.max(extentOf(row), Math.min(row.cells.length, size + offset)) - offset;
    if (count !== size) {
      throw notes.fault(
        `has ${counted(count, "value")} but the matrix has ${counted(size, "row")}; give one value for each, with NA for what is unknown`,
        row.line,
      );
    }
    const values = Array<number>(size).fill(NaN);
    rowOfColumn.forEach((place, column) => {
      values[place] = read(row.cells[column + offset], row.line, labels[column]);
    });
    yield values;
  }
}
