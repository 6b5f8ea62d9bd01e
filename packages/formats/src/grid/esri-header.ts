import { limits, suggestName } from "@coexist/core";
import { type Notes, quoted } from "../reading.js";
import type { Transform } from "./stored-grid.js";

export interface EsriHeader {
  rows: number;
  columns: number;
  noData?: number;
  transform?: Transform;
  /** A comma or semicolon that separates values, in a grid that went through a spreadsheet. */
  separator?: string;
  /** The characters and the lines that the header takes up. */
  length: number;
  lines: number;
}

const keys = [
  ...["ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter"],
  ...["cellsize", "dx", "dy", "nodata_value"],
];
const otherSpellings = new Map([
  ["xllcentre", "xllcenter"],
  ["yllcentre", "yllcenter"],
  ["nodata", "nodata_value"],
  ["xcellsize", "dx"],
  ["ycellsize", "dy"],
]);
const entry = /^\s*"?([a-z_]+)"?(\s*[,;=:]\s*|\s+|$)(.*)$/i;

/** The words that GDAL, R and GRASS write for a cell without data. */
export const noDataWord: RegExp = /^([+-]?nan(\(ind\))?|na|null|\*|-?1\.#(qnan|ind)0*)$/i;

export function isEsriAscii(start: string): boolean {
  return /^[ \t]*"?n(cols|rows)"?[ \t,;=:]+"?[\d-]/im.test(start);
}

function transformOf(header: Map<string, number>, notes: Notes): Transform | undefined {
  const cellWidth = header.get("dx") ?? header.get("cellsize");
  const cellHeight = header.get("dy") ?? header.get("cellsize");
  const corner = (axis: string, size: number): number =>
    header.get(`${axis}llcorner`) ?? (header.get(`${axis}llcenter`) ?? NaN) - size / 2;
  if (cellWidth !== undefined && cellHeight !== undefined) {
    const left = corner("x", cellWidth);
    const top = corner("y", cellHeight) + (header.get("nrows") ?? 0) * cellHeight;
    if (Number.isFinite(left + top)) return [left, cellWidth, 0, top, 0, -cellHeight];
  }
  notes.warn("the header lacks the origin or the cell size, so maps will not overlay it in a GIS");
  return undefined;
}

/** Reads the header from the first few thousand characters of the file. */
export function readEsriHeader(start: string, notes: Notes): EsriHeader {
  const header = new Map<string, number>();
  let [length, lines] = [0, 0];
  let separator: string | undefined;
  for (const [whole, content] of start.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g)) {
    const [, word = "", gap = "", rest = ""] = entry.exec(content) ?? [];
    const key = otherSpellings.get(word.toLowerCase()) ?? word.toLowerCase();
    const line = lines + 1;
    if (keys.includes(key)) {
      separator ??= /[,;]/.exec(gap)?.[0];
      const text = rest.replaceAll('"', "").replace(/[\s,;]+$/, "");
      const parts = key === "cellsize" ? text.split(/\s+/) : [text];
      const values = parts.map((part) => Number(part.replace(",", ".") || NaN));
      const [value] = values;
      const isSize = /^(cellsize|dx|dy)$/.test(key);
      const isCount = /^n(cols|rows)$/.test(key);
      const valid =
        key === "nodata_value"
          ? !Number.isNaN(value) || noDataWord.test(text) || /^-?inf$/i.test(text)
          : values.every((it) => Number.isFinite(it) && (it > 0 || !(isSize || isCount)));
      if (!valid || (isCount && !Number.isInteger(value))) {
        const kind = isCount ? "a whole number above 0" : isSize ? "a number above 0" : "a number";
        throw notes.fault(`${word} is ${quoted(text)}; give ${kind}`, line);
      }
      if (header.has(key)) throw notes.fault(`${word} is given twice; keep one`, line);
      header.set(key, /^-?inf$/i.test(text) ? Number(`${text.slice(0, -3)}Infinity`) : value);
      if (values.length > 1) header.set("dy", values[1]);
    } else if (header.size > 0 && /[^\s,;]/.test(content) && !/^\s*#/.test(content)) {
      if (word === "" || noDataWord.test(word) || /^inf/i.test(word)) break;
      if (key !== "byteorder") {
        throw notes.fault(
          `${quoted(word)} is not a key of the header; ${suggestName(key, keys)}`,
          line,
        );
      }
    }
    length += whole.length;
    lines++;
  }
  const [rows, columns] = ["nrows", "ncols"].map((key) => {
    const count = header.get(key);
    if (count === undefined) throw notes.fault(`the header has no ${key}; add it`, lines + 1);
    return count;
  });
  notes.requireWithin(rows * columns, limits.gridCells, "grid cells");
  const transform = transformOf(header, notes);
  const noData = header.get("nodata_value");
  return { rows, columns, noData, transform, separator, length, lines };
}
