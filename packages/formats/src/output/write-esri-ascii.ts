import type { Georeference, Grid } from "@coexist/core";
import { rangeOf } from "../value-range.js";

/** Where a grid lies. One that does not say has cells of size 1 and its lower left corner at 0, 0. */
export function placeOf({ georeference, rows }: Grid): Georeference {
  return georeference ?? { left: 0, top: rows, cellWidth: 1, cellHeight: 1 };
}

/** The shortest number that gives `top` again when a reader adds the height to it. */
function bottomOf(top: number, height: number): number {
  for (let digits = 1; digits < 17; digits++) {
    const bottom = Number((top - height).toPrecision(digits));
    if (bottom + height === top) return bottom;
  }
  return top - height;
}

/** A grid as an ESRI ASCII file whose values round-trip. `projectionText` gives its .prj file. */
export function writeEsriAscii(grid: Grid): Uint8Array {
  const { rows, columns, values } = grid;
  const { left, top, cellWidth, cellHeight } = placeOf(grid);
  let noData = -9999;
  while (values.includes(noData)) noData = noData * 10 - 9;
  // ArcGIS knows only square cells, so rounding in the input must not bring in dx and dy.
  const square = Math.abs(cellWidth - cellHeight) <= 1e-12 * cellWidth;
  const header = [
    `ncols ${columns}`,
    `nrows ${rows}`,
    `xllcorner ${left}`,
    `yllcorner ${bottomOf(top, rows * cellHeight)}`,
    ...(square ? [`cellsize ${cellWidth}`] : [`dx ${cellWidth}`, `dy ${cellHeight}`]),
    `NODATA_value ${noData}`,
  ];
  // Without a decimal point GDAL takes the grid for 32-bit integers, which large values overflow.
  const { lowest, highest } = rangeOf(values);
  const suffix = Math.max(highest, -lowest) >= 2 ** 31 ? ".0" : "";
  const wordOf = (value: number): string => {
    if (!Number.isFinite(value)) return String(noData);
    return suffix && Number.isInteger(value) && Math.abs(value) < 1e21
      ? value + suffix
      : String(value);
  };
  const encoder = new TextEncoder();
  const lines = [encoder.encode(header.join("\n") + "\n")];
  for (let row = 0; row < rows; row++) {
    const words = Array.from(values.subarray(row * columns, (row + 1) * columns), wordOf);
    lines.push(encoder.encode(words.join(" ") + "\n"));
  }
  const file = new Uint8Array(lines.reduce((length, line) => length + line.length, 0));
  lines.reduce((at, line) => (file.set(line, at), at + line.length), 0);
  return file;
}
