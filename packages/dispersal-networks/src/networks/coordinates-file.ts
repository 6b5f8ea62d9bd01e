import {
  BoundedCache,
  type Field,
  InputError,
  limits,
  type Network,
  type Path,
  requireWithin,
  type SetUpContext,
  type Table,
  tableFileShape,
} from "@coexist/core";
import * as z from "zod";
import { linkWithin, type Places } from "./distance.js";

export const coordinatesFileSchema = z.strictObject({
  kind: z
    .literal("distance")
    .describe("distance links the patches of a table that lie within a radius"),
  ...tableFileShape(["id", "x", "y", "lat", "lon"]),
  radius: z
    .number()
    .min(0)
    .describe("Greatest length of a link: in the unit of x and y, or in km with lat and lon"),
});

type CoordinatesFile = z.output<typeof coordinatesFileSchema>;

/** Asks for the pair that `columns` names, or for whichever the table has. */
function fieldsFor({ columns = {} }: CoordinatesFile, path: Path): Record<string, Field> {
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
    id: { type: "text", aliases: ["patch", "name", "site"] },
    ...(!geographic && { x: axis("easting"), y: axis("northing") }),
    ...(!planar && { lat: axis("latitude"), lon: axis("longitude", "long", "lng") }),
  };
}

function placesOf({ lines, text, numbers }: Table, file: string, path: Path): Places {
  const geographic = !(numbers.x && numbers.y);
  const [x, y] = geographic ? [numbers.lon, numbers.lat] : [numbers.x, numbers.y];
  if (!x || !y) {
    throw new InputError(
      `${file} has no columns x and y, or lat and lon; name them, as in "columns: { id: Patch, x: East, y: North }"`,
      path,
    );
  }
  requireWithin(lines.length, limits.patches, `patches in ${file}`, path);
  const rowOf = new Map<string, number>();
  lines.forEach((line, row) => {
    if (Number.isNaN(x[row]) || Number.isNaN(y[row])) return;
    const fault = (detail: string): InputError =>
      new InputError(`${file}, line ${line}: ${detail}`, path);
    const name = text.id?.[row] ?? String(row + 1);
    const earlier = rowOf.get(name);
    if (name === "") throw fault("the patch has no id; fill it in or remove the row");
    if (earlier !== undefined) {
      throw fault(
        `the id ${JSON.stringify(name)} is also on line ${lines[earlier]}; keep one row for each patch, or choose rows with "where"`,
      );
    }
    if (!Number.isFinite(x[row] + y[row])) throw fault("a coordinate is infinite; correct it");
    if (geographic && (Math.abs(y[row]) > 90 || x[row] < -180 || x[row] > 360)) {
      throw fault(
        `latitude ${y[row]}, longitude ${x[row]} is not on the globe; give degrees, check that the two are not swapped, or name projected coordinates x and y`,
      );
    }
    rowOf.set(name, row);
  });
  if (rowOf.size === 0) throw new InputError(`no row of ${file} has coordinates; add them`, path);
  const kept = (axis: number[]): Float64Array =>
    Float64Array.from(rowOf.values(), (row) => axis[row]);
  return { patches: [...rowOf.keys()], x: kept(x), y: kept(y), geographic };
}

const placesOfTable = new WeakMap<Table, Places>();
const networks = new BoundedCache<Network>(8);

/** The network of a table of coordinates and a radius. */
export async function readDistanceNetwork(
  description: CoordinatesFile,
  path: Path,
  { files, warn }: SetUpContext,
): Promise<Network> {
  const { file, sheet, encoding, delimiter, decimal, header, columns, where, radius } = description;
  const request = { file, sheet, encoding, delimiter, decimal, header, columns, where };
  const table = await files.table(request, fieldsFor(description, path));
  const places = placesOfTable.get(table) ?? placesOf(table, file, path);
  placesOfTable.set(table, places);

  const leftOut = table.lines.length - places.patches.length;
  if (leftOut > 0) {
    const rows = leftOut === 1 ? "1 row has" : `${leftOut} rows have`;
    warn(`${file}: ${rows} no coordinates and ${leftOut === 1 ? "is" : "are"} left out`);
  }
  if (!places.geographic && table.numbers.lat && table.numbers.lon) {
    warn(
      `${file} has both x, y and lat, lon; the radius is taken in the unit of x and y, unless "columns" names lat and lon`,
    );
  }
  return networks.get([places, radius], 1, () => linkWithin(places, radius, [...path, "radius"]));
}
