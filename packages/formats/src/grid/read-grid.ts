import type { Files, Grid, GridFile } from "@coexist/core";
import { fileKind } from "../file-kind.js";
import { counted, type Notes } from "../reading.js";
import { findBlock } from "../sheet/block.js";
import { openSheet } from "../sheet/open-sheet.js";
import { describeRange, rangeOf, type ValueRange } from "../value-range.js";
import type { LoadBeside } from "./beside/find-beside.js";
import { readBeside } from "./beside/read-beside.js";
import { applyClasses, classesFrom, warnOfCodes } from "./classes.js";
import { gridFromBlock } from "./delimited-grid.js";
import { readEsriAscii, startOf } from "./esri-ascii.js";
import { isEsriAscii } from "./esri-header.js";
import { blankNoData } from "./no-data.js";
import { placeGrid } from "./place-grid.js";
import { gridFromPoints } from "./point-grid.js";
import type { StoredGrid } from "./stored-grid.js";
import { reportUndeclared } from "./undeclared-no-data.js";

/** How a grid gets at other files: those beside it, and its table of classes. */
export interface OtherFiles {
  beside: LoadBeside;
  table: Files["table"];
}

async function readStored(
  bytes: Uint8Array,
  options: GridFile,
  notes: Notes,
  beside: LoadBeside,
): Promise<StoredGrid> {
  const kind = fileKind(bytes, notes);
  let grid: StoredGrid;
  if (kind === "tiff") {
    grid = await (await import("./tiff/read-geotiff.js")).readGeoTiff(bytes, options, notes);
  } else if (kind === "text" && isEsriAscii(startOf(bytes))) grid = readEsriAscii(bytes, notes);
  else {
    const block = findBlock(await openSheet(bytes, options, notes));
    grid = gridFromPoints(block, options) ?? gridFromBlock(block, options);
  }
  const { band = 1 } = options;
  if (band !== 1 && !grid.hasBands) {
    throw notes.fault(`is not a GeoTIFF, so it has no band ${band}; remove "band"`);
  }
  // The header of a text grid shows its marker to anyone who looks, so it holds beside any other.
  const own = kind === "tiff" ? undefined : grid.noData;
  if (kind === "tiff" || grid.transform) {
    await readBeside(grid, { band, isTiff: kind === "tiff" }, beside, notes);
  }
  if (own !== undefined && own !== grid.noData) blankNoData(grid.values, own);
  return grid;
}

/** Blanks the cells without data and undoes a scale. Returns the markers that were found. */
function restoreValues(grid: StoredGrid, options: GridFile, notes: Notes): number[] {
  const { values, scale = 1, offset = 0 } = grid;
  const given = [options.noData ?? []].flat();
  const blank = (marker: number): boolean =>
    !Number.isNaN(marker) && blankNoData(values, marker) > 0;
  const found = [grid.noData ?? NaN, ...given].filter(blank);
  // A marker among codes is refused as a code without a class.
  if (!options.classes) reportUndeclared(grid, options, notes);
  if (scale === 1 && offset === 0) return found;
  for (let cell = 0; cell < values.length; cell++) values[cell] = values[cell] * scale + offset;
  if (values.includes(Infinity) || values.includes(-Infinity)) {
    throw notes.fault(`its scale of ${scale} gives values that are not finite; export it again`);
  }
  notes.add(`stored values multiplied by ${scale} and shifted by ${offset}, as the file says`);
  return [...found, ...given.filter(blank)];
}

function rescale(
  values: Float64Array,
  { lowest, highest }: ValueRange,
  [low, high]: [number, number],
  notes: Notes,
): void {
  if (lowest === highest && low !== high) {
    throw notes.fault(`every cell is ${lowest}, so there is no range to rescale; remove "rescale"`);
  }
  const span = highest - lowest || 1;
  for (let cell = 0; cell < values.length; cell++) {
    const share = (values[cell] - lowest) / span;
    values[cell] = share === 1 ? high : low + (high - low) * share;
  }
  notes.add(`rescaled to run from ${low} to ${high}`);
}

export async function gridFrom(
  bytes: Uint8Array,
  options: GridFile,
  notes: Notes,
  others: OtherFiles,
): Promise<Grid> {
  const stored = await readStored(bytes, options, notes, others.beside);
  const { rows, columns, values } = stored;
  const markers = restoreValues(stored, options, notes);
  if (options.classes) {
    applyClasses(values, await classesFrom(options.classes, others.table, notes), notes);
  } else if (options.classes === undefined) warnOfCodes(stored, notes);
  const range = rangeOf(values);
  if (range.missing === values.length) {
    const cause = options.classes ? '"classes"' : "its no-data value";
    throw notes.fault(`has no cell with data; check the file and ${cause}`);
  }
  notes.add(`${counted(rows, "row")} × ${counted(columns, "column")}`);
  const marked = markers.length > 0 ? ` (${markers.join(", ")})` : "";
  notes.add(`${counted(range.missing, "cell")} without data${marked}`);
  notes.add(`values ${describeRange(range)}`);
  if (options.rescale) rescale(values, range, options.rescale, notes);
  const georeference = placeGrid(stored, options, notes);
  return { rows, columns, values, ...(georeference && { georeference }) };
}
