import * as z from "zod";
import type { Field, Table, TableFile } from "../input/files.js";
import { InputError, type Path, rowFault } from "../input/input-error.js";
import { limits, requireWithin } from "../input/limits.js";
import type { SetUpContext } from "../model/model.js";
import { BoundedCache } from "../numerics/bounded-cache.js";
import { patchIdField, rowsById } from "./patch-ids.js";
import type { Places } from "./places.js";

export const placeRoles = ["id", "x", "y", "lat", "lon"] as const;

export const degreesSchema: z.ZodOptional<z.ZodBoolean> = z
  .boolean()
  .optional()
  .describe("Whether x and y are degrees of longitude and latitude");

/** A table or GeoJSON file with one row for each patch. */
export interface PlacesFile extends TableFile {
  degrees?: boolean;
}

export interface PlacesTable extends Places {
  /** The line of the file that each patch came from. */
  lines: number[];
  /** Each further column that was asked for and found. An empty cell is NaN. */
  values: Partial<Record<string, Float64Array>>;
}

/** Asks for the pair that `columns` names, or for whichever the table has. */
function axesFor({ columns = {} }: PlacesFile, path: Path): Record<string, Field> {
  const planar = (columns.x ?? columns.y) !== undefined;
  const geographic = (columns.lat ?? columns.lon) !== undefined;
  if (planar && geographic) {
    throw new InputError("give x and y, or lat and lon, but not both", [...path, "columns"]);
  }
  const axis = (...aliases: string[]): Field => ({
    type: "number",
    required: planar || geographic,
    aliases,
  });
  return {
    ...(!geographic && { x: axis("easting"), y: axis("northing") }),
    ...(!planar && {
      lat: axis("latitude", "decimalLatitude"),
      lon: axis("longitude", "long", "lng", "decimalLongitude"),
    }),
  };
}

function placesOf(table: Table, { file, degrees }: PlacesFile, path: Path): PlacesTable {
  const { x: east, y: north, lon, lat, ...further } = table.numbers;
  const [x, y] = east && north ? [east, north] : [lon, lat];
  if (!x || !y) {
    throw new InputError(
      `${file} has no columns x and y, or lat and lon; name them, as in "columns: { id: Patch, x: East, y: North }"`,
      path,
    );
  }
  requireWithin(table.lines.length, limits.patches, `patches in ${file}`, path);
  const geographic = x === lon || degrees === true;
  const rowOf = rowsById(table, file, (row) => !Number.isNaN(x[row]) && !Number.isNaN(y[row]));
  if (rowOf.size === 0) throw new InputError(`no row of ${file} has coordinates; add them`);
  const rows = [...rowOf.values()];
  for (const row of rows) {
    const fault = (detail: string): Error => rowFault(file, table.lines[row], detail);
    if (!Number.isFinite(x[row] + y[row])) throw fault("a coordinate is infinite; correct it");
    if (geographic && !isOnGlobe(x[row], y[row])) {
      throw fault(
        `latitude ${y[row]}, longitude ${x[row]} is not on the globe; give degrees, check that the two are not swapped, or name projected coordinates x and y`,
      );
    }
  }
  const kept = (column: number[] = []): Float64Array => Float64Array.from(rows, (at) => column[at]);
  return {
    patches: [...rowOf.keys()],
    x: kept(x),
    y: kept(y),
    geographic,
    lines: rows.map((row) => table.lines[row]),
    values: Object.fromEntries(Object.entries(further).map(([role, all]) => [role, kept(all)])),
  };
}

function isOnGlobe(lon: number, lat: number): boolean {
  return Math.abs(lat) <= 90 && lon >= -180 && lon <= 360;
}

/** A plot's own coordinates start near 0; a study area in degrees lies far from there for its size. */
function mayBeDegrees(lon: Float64Array, lat: Float64Array): boolean {
  if (!lon.every((value, patch) => isOnGlobe(value, lat[patch]))) return false;
  if (lon.every(Number.isInteger) || lat.every(Number.isInteger)) return false;
  return [lon, lat].some((axis) => {
    const low = axis.reduce((least, value) => Math.min(least, value));
    const high = axis.reduce((most, value) => Math.max(most, value));
    return Math.max(low, -high) > Math.max(1, (high - low) / 2);
  });
}

function doubtsAbout(places: Places, table: Table, request: PlacesFile): string[] {
  const { file, degrees, columns = {} } = request;
  const doubts: string[] = [];
  const leftOut = table.lines.length - places.patches.length;
  if (leftOut > 0) {
    const rows = leftOut === 1 ? "1 row has" : `${leftOut} rows have`;
    doubts.push(`${file}: ${rows} no coordinates and ${leftOut === 1 ? "is" : "are"} left out`);
  }
  if (places.geographic || degrees === false) return doubts;
  if (table.numbers.lat && table.numbers.lon) {
    doubts.push(
      `${file} has both x, y and lat, lon; distances are taken in the unit of x and y, unless "columns" names lat and lon`,
    );
  } else if (mayBeDegrees(places.x, places.y) || mayBeDegrees(places.y, places.x)) {
    const swapped = /^lat/i.test(String(columns.x)) || !mayBeDegrees(places.x, places.y);
    const fix = swapped
      ? `set columns: { lat: ${JSON.stringify(columns.x ?? "x")}, lon: ${JSON.stringify(columns.y ?? "y")} }`
      : 'add "degrees: true"';
    doubts.push(
      `${file}: x and y look like degrees, but were read as a plane; if they are ${swapped ? "latitude and longitude" : "longitude and latitude"}, ${fix}, and distances are in km; if not, add "degrees: false"`,
    );
  }
  return doubts;
}

const known = new BoundedCache<{ places: PlacesTable; doubts: string[] }>(8);

/**
 * The patches of a table or GeoJSON file, with the columns of numbers that `further` asks for. Rows
 * without coordinates are left out. Equal requests give the same object.
 */
export async function readPlaces(
  request: PlacesFile,
  path: Path,
  { files, warn }: Pick<SetUpContext, "files" | "warn">,
  further: Record<string, Field> = {},
): Promise<PlacesTable> {
  const { file, sheet, encoding, delimiter, decimal, header, columns, where, degrees } = request;
  const table = await files.table(
    { file, sheet, encoding, delimiter, decimal, header, columns, where },
    { id: patchIdField, ...axesFor(request, path), ...further },
  );
  const { places, doubts } = known.get([table, Number(degrees)], 1, () => {
    const places = placesOf(table, request, path);
    return { places, doubts: doubtsAbout(places, table, request) };
  });
  for (const doubt of doubts) warn(doubt);
  return places;
}
