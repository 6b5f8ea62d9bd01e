import type { Grid, GridFile } from "@coexist/core";
import { fileKind } from "../file-kind.js";
import { projectionName } from "../projection/projection-text.js";
import { counted, type Notes } from "../reading.js";
import { openSheet } from "../sheet/open-sheet.js";
import { decodeText } from "../text/decode-text.js";
import { describeRange, rangeOf, type ValueRange } from "../value-range.js";
import { gridFromSheet } from "./delimited-grid.js";
import { type RawGrid, readEsriAscii, startOf } from "./esri-ascii.js";
import { isEsriAscii } from "./esri-header.js";
import { blankNoData, looksLikeNoData } from "./no-data.js";

type LoadProjection = () => Promise<Uint8Array | undefined>;

async function readAnyFormat(
  bytes: Uint8Array,
  options: GridFile,
  notes: Notes,
  loadProjection: LoadProjection,
): Promise<RawGrid> {
  const kind = fileKind(bytes, notes);
  if (kind === "tiff") return (await import("./geotiff.js")).readGeoTiff(bytes, options, notes);
  if ((options.band ?? 1) !== 1) {
    throw notes.fault(`is not a GeoTIFF, so it has no band ${options.band}; remove "band"`);
  }
  if (kind === "zip" || !isEsriAscii(startOf(bytes))) {
    return gridFromSheet(await openSheet(bytes, options, notes), options);
  }
  const grid = readEsriAscii(bytes, notes);
  const prj = await loadProjection();
  const wkt = prj && decodeText(prj, { file: `the .prj file of ${notes.file}` }).trim();
  if (wkt && grid.georeference) grid.georeference.projection = { wkt };
  return grid;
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
  loadProjection: LoadProjection,
): Promise<Grid> {
  const { noData, ...grid } = await readAnyFormat(bytes, options, notes, loadProjection);
  const { rows, columns, values, georeference } = grid;
  const markers = [noData, options.noData].filter(
    (marker) => marker !== undefined && !Number.isNaN(marker) && blankNoData(values, marker) > 0,
  );
  const range = rangeOf(values);
  if (range.missing === values.length) {
    throw notes.fault("has no cell with data; check the file and its no-data value");
  }
  const suspect = [range.lowest, range.highest].find(looksLikeNoData);
  if (suspect !== undefined && (options.noData === undefined || Math.abs(suspect) >= 3.39e38)) {
    const cell = values.indexOf(suspect);
    const place = `row ${Math.floor(cell / columns) + 1}, column ${(cell % columns) + 1}`;
    const fix = Number.isFinite(suspect)
      ? `if that marks a cell without data, add "noData: ${suspect}" (any other noData keeps it as a value)`
      : "replace it with a number or the no-data value";
    throw notes.fault(`${place} is ${suspect}; ${fix}`);
  }
  notes.add(`${counted(rows, "row")} × ${counted(columns, "column")}`);
  const marked = markers.length > 0 ? ` (${markers.join(", ")})` : "";
  notes.add(`${counted(range.missing, "cell")} without data${marked}`);
  notes.add(`values ${describeRange(range)}`);
  if (options.rescale) rescale(values, range, options.rescale, notes);
  if (georeference) {
    const { cellWidth, cellHeight, left, top } = georeference;
    const [x, y, width, height] = [left, top, cellWidth, cellHeight].map(
      (it) => +it.toPrecision(12),
    );
    notes.add(`cells of ${width} × ${height} from the top left corner (${x}, ${y})`);
    notes.add(projectionName(georeference) ?? "no projection");
  }
  return grid;
}
