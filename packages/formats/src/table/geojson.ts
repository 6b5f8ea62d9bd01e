import { type FileOptions, limits } from "@coexist/core";
import { fileLimits } from "../file-limits.js";
import { counted, type Notes } from "../reading.js";
import type { SheetRow } from "../sheet/sheet.js";
import { centreOf } from "./geojson-geometry.js";
import { headsIds } from "./header-words.js";
import type { Columns } from "./header.js";

type Json = Partial<Record<string, unknown>>;

const objectOf = (value: unknown): Json => Object(value) as Json;

export function isJson(start: string): boolean {
  return /^\W{0,3}\s*(\[\s*)?\{\s*"[^"\n]*"\s*:/.test(start);
}

/** The line on which each member of the outer "features" begins. */
function featureLines(text: string): number[] {
  const lines: number[] = [];
  let [line, depth, key] = [1, 0, ""];
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === "\n") line++;
    else if (letter === '"') {
      const start = at + 1;
      for (at++; text[at] !== '"'; at++) if (text[at] === "\\") at++;
      if (depth === 1) key = text.slice(start, at);
    } else if (letter === "{" || letter === "[") {
      if (depth++ === 2 && key === "features") lines.push(line);
    } else if (letter === "}" || letter === "]") depth--;
  }
  return lines;
}

function parse(text: string, notes: Notes): Json {
  try {
    return objectOf(JSON.parse(text));
  } catch (error) {
    const at = /position (\d+)/.exec((error as Error).message)?.[1];
    const line = at === undefined ? undefined : text.slice(0, Number(at)).split("\n").length;
    throw notes.fault("is not one whole JSON text; export it again as GeoJSON", line);
  }
}

/** GeoJSON is in degrees by its standard, but GDAL and sf also save projected layers. */
function inDegrees({ crs }: Json, centres: (number[] | undefined)[], notes: Notes): boolean {
  const name = objectOf(objectOf(crs).properties).name;
  const fits = centres.every((at) => !at || (Math.abs(at[0]) <= 360 && Math.abs(at[1]) <= 180));
  if (typeof name === "string") return /CRS(84|83|27)|\b4\d{3}$/.test(name) && fits;
  if (!fits)
    notes.warn("has coordinates that cannot be degrees, so distances are in their own unit");
  return fits;
}

function cellOf(value: unknown): string {
  return ["string", "number", "boolean"].includes(typeof value) ? String(value).trim() : "";
}

/** A table with one row for each feature: its properties, and its place as lon, lat or as x, y. */
export function geoJsonColumns(text: string, options: FileOptions, notes: Notes): Columns {
  const root = parse(text, notes);
  const listed = root.type === "Feature" ? [root] : root.features;
  if (!Array.isArray(listed) || !/^Feature/.test(cellOf(root.type))) {
    throw notes.fault("is JSON, but not a GeoJSON FeatureCollection; save it as GeoJSON or CSV");
  }
  if (listed.length === 0) throw notes.fault("has no features; add some");
  notes.requireWithin(listed.length, limits.patches, "features");
  const features = listed.map(objectOf);
  const lines = featureLines(text);
  const centres = features.map(({ geometry }, at) => {
    try {
      return centreOf(geometry);
    } catch (error) {
      const fix = "give each patch as a point or a polygon";
      throw notes.fault(`feature ${at + 1}: ${(error as Error).message}; ${fix}`, lines[at]);
    }
  });
  const keys = [
    ...new Set(features.flatMap(({ properties }) => Object.keys(objectOf(properties)))),
  ];
  notes.requireWithin(keys.length * features.length, fileLimits.sheetCells, "properties");
  const hasOwnId = features.some(({ id }) => id !== undefined);
  // A feature's own id is often only a count, so a property that names the patch goes first.
  const differs = (key: string): boolean =>
    new Set(features.map(({ properties }) => objectOf(properties)[key])).size === features.length;
  const isNamed = keys.some(
    (key) => /^id$/i.test(key) || ((/^(patch|site)$/i.test(key) || headsIds(key)) && differs(key)),
  );
  const names = [
    // The geometry is the place; a property that was once a copy of it may be out of date.
    ...keys.map((key) =>
      /^(x|y|lat|lon|easting|northing)$/i.test(key) ? `properties.${key}` : key,
    ),
    hasOwnId ? (isNamed ? "feature" : "id") : "",
    ...(inDegrees(root, centres, notes) ? ["lon", "lat"] : ["x", "y"]),
  ];
  const body = features.map(({ id, properties }, at): SheetRow => {
    const own = new Map(Object.entries(objectOf(properties)));
    const [x, y] = centres[at] ?? [];
    return {
      line: lines[at] ?? 1,
      cells: [...keys.map((key) => own.get(key)), id, x, y].map(cellOf),
    };
  });
  const rows = [{ line: 0, cells: names }, ...body];
  notes.add(`GeoJSON with ${counted(features.length, "feature")}`);
  const sheet = { notes, options, delimiter: ",", rows: () => rows };
  const block = { ...sheet, sample: rows.slice(0, 60), knownHeader: true, margin: 0 };
  return { block, hasHeader: true, names, hasRowNames: false };
}
