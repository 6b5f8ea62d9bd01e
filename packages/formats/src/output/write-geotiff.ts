import type { Grid } from "@coexist/core";
import { zlibSync } from "fflate";
import { geoKeysOf } from "../projection/geo-keys.js";
import { placeOf } from "./write-esri-ascii.js";

/** TIFF's code for each type of value, and its size in bytes. */
const types = { ascii: [2, 1], short: [3, 2], long: [4, 4], double: [12, 8] } as const;
type Tag = [code: number, type: keyof typeof types, values: ArrayLike<number>];

const stripBytes = 1 << 16;
const headerBytes = 8;

function ascii(text: string): Uint8Array {
  return new TextEncoder().encode(`${text}\0`);
}

/** TIFF's floating-point predictor: a row's first bytes, then its second, each less the one before. */
function predicted(values: Float64Array, columns: number): Uint8Array {
  const result = new Uint8Array(8 * values.length);
  const row = new DataView(new ArrayBuffer(8 * columns));
  const bytes = new Uint8Array(row.buffer);
  for (let start = 0, at = 0; start < values.length; start += columns) {
    for (let column = 0; column < columns; column++)
      row.setFloat64(8 * column, values[start + column]);
    for (let place = 0, before = 0; place < 8; place++) {
      for (let from = place; from < bytes.length; from += 8) {
        result[at++] = bytes[from] - before;
        before = bytes[from];
      }
    }
  }
  return result;
}

const rowsPerStripOf = ({ rows, columns }: Grid): number =>
  Math.min(rows, Math.ceil(stripBytes / (8 * columns)));

function plain(values: Float64Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(8 * values.length));
  writeValues(view, 0, [0, "double", values]);
  return new Uint8Array(view.buffer);
}

function stripsOf(grid: Grid, compressed: boolean): Uint8Array[] {
  const cells = rowsPerStripOf(grid) * grid.columns;
  return Array.from({ length: Math.ceil(grid.values.length / cells) }, (_, strip) => {
    const values = grid.values.subarray(strip * cells, (strip + 1) * cells);
    if (!compressed) return plain(values);
    // The last digits of measured values are noise, so a longer search gains nothing.
    return zlibSync(predicted(values, grid.columns), { level: 1 });
  });
}

/** In the order of their codes, as TIFF 6.0 demands. The strips follow the header directly. */
function tagsOf(grid: Grid, stripLengths: number[], compressed: boolean): Tag[] {
  const { rows, columns } = grid;
  const { left, top, cellWidth, cellHeight, projection } = placeOf(grid);
  let end = headerBytes;
  const stripOffsets = stripLengths.map((length) => (end += length) - length);
  const keys = projection && geoKeysOf(projection);
  const tags: Tag[] = [
    [256, "long", [columns]],
    [257, "long", [rows]],
    [258, "short", [64]], // bits in a value
    [259, "short", [compressed ? 8 : 1]], // Deflate, or none
    [262, "short", [1]], // shades of grey
    [273, "long", stripOffsets],
    [277, "short", [1]], // one band
    [278, "long", [rowsPerStripOf(grid)]],
    [279, "long", stripLengths],
    [284, "short", [1]], // bands interleaved
    [317, "short", compressed ? [3] : []], // the floating-point predictor
    [339, "short", [3]], // floating point
    [33550, "double", [cellWidth, cellHeight, 0]],
    [33922, "double", [0, 0, 0, left, top, 0]],
    [34735, "short", keys?.directory ?? []],
    [34736, "double", keys?.doubles ?? []],
    [34737, "ascii", keys?.ascii ? ascii(keys.ascii) : []],
    [42113, "ascii", ascii("nan")], // GDAL's no-data value
  ];
  return tags.filter(([, , values]) => values.length > 0);
}

function writeValues(view: DataView, start: number, [, type, values]: Tag): void {
  for (let index = 0; index < values.length; index++) {
    const at = start + index * types[type][1];
    if (type === "double") view.setFloat64(at, values[index], true);
    else if (type === "long") view.setUint32(at, values[index], true);
    else if (type === "short") view.setUint16(at, values[index], true);
    else view.setUint8(at, values[index]);
  }
}

function geoTiffOf(grid: Grid, compressed: boolean): Uint8Array {
  const strips = stripsOf(grid, compressed);
  const tags = tagsOf(
    grid,
    strips.map(({ length }) => length),
    compressed,
  );
  const directory =
    2 * Math.ceil(strips.reduce((sum, { length }) => sum + length, headerBytes) / 2);
  // Values of more than four bytes stand after the directory, each at an even place.
  const lengths = tags.map(([, type, values]) => values.length * types[type][1]);
  const outside = lengths.map((length) => (length > 4 ? length + (length % 2) : 0));
  let free = directory + 2 + 12 * tags.length + 4;
  const view = new DataView(new ArrayBuffer(outside.reduce((sum, length) => sum + length, free)));
  writeValues(view, 0, [0, "short", [0x4949, 42]]); // "II", for little-endian TIFF
  view.setUint32(4, directory, true);
  const file = new Uint8Array(view.buffer);
  strips.reduce((at, strip) => (file.set(strip, at), at + strip.length), headerBytes);
  view.setUint16(directory, tags.length, true);
  tags.forEach((tag, index) => {
    const [code, type, values] = tag;
    const entry = directory + 2 + 12 * index;
    view.setUint16(entry, code, true);
    view.setUint16(entry + 2, types[type][0], true);
    view.setUint32(entry + 4, values.length, true);
    if (outside[index]) view.setUint32(entry + 8, free, true);
    writeValues(view, outside[index] ? free : entry + 8, tag);
    free += outside[index];
  });
  return file;
}

/** A grid as a GeoTIFF of 64-bit values, with NaN for no data and the grid's place and projection. */
export function writeGeoTiff(grid: Grid): Uint8Array {
  return geoTiffOf(grid, false);
}

/** The same, with Deflate compression, which loses nothing. */
export function writeCompressedGeoTiff(grid: Grid): Uint8Array {
  return geoTiffOf(grid, true);
}
