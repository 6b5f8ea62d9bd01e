import type { Georeference } from "@coexist/core";
import type { GeoTIFFImage } from "geotiff";
import {
  embeddedWkt,
  epsgCodeOf,
  geoKey,
  type GeoKeys,
  readGeoKeys,
} from "../projection/geo-keys.js";
import type { Notes } from "../reading.js";

const pixelIsPoint = 2;

/** The numbers that a tag holds; none if the image lacks it. */
export async function tagNumbers(image: GeoTIFFImage, tag: string): Promise<number[]> {
  const value: unknown = await image.fileDirectory.loadValue(tag as never);
  if (value === undefined) return [];
  return typeof value === "object" ? Array.from(value as number[], Number) : [Number(value)];
}

export async function tagText(image: GeoTIFFImage, tag: string): Promise<string | undefined> {
  const value: unknown = await image.fileDirectory.loadValue(tag as never);
  return typeof value === "string" ? value.replaceAll("\0", "") : undefined;
}

async function geoKeysIn(image: GeoTIFFImage): Promise<GeoKeys | undefined> {
  const directory = await tagNumbers(image, "GeoKeyDirectory");
  if (directory.length < 8) return undefined;
  const doubles = await tagNumbers(image, "GeoDoubleParams");
  const ascii = await tagText(image, "GeoAsciiParams");
  return { directory, ...(doubles.length > 0 && { doubles }), ...(ascii && { ascii }) };
}

/** Where the image lies. `cellHeight` is negative if its first row is the southernmost. */
export async function placeOfImage(
  image: GeoTIFFImage,
  notes: Notes,
): Promise<Georeference | undefined> {
  const matrix = await tagNumbers(image, "ModelTransformation");
  const [column, row, , x, y] = await tagNumbers(image, "ModelTiepoint");
  let [cellWidth, cellHeight] = await tagNumbers(image, "ModelPixelScale");
  let [left, top] = [x - column * cellWidth, y + row * cellHeight];
  if (matrix.length > 0) {
    [cellWidth, left, cellHeight, top] = [matrix[0], matrix[3], -matrix[5], matrix[7]];
  }
  if (matrix[1] || matrix[4] || cellWidth < 0) {
    notes.warn("is rotated or mirrored, so maps will not overlay it; warp it to north-up in a GIS");
    return undefined;
  }
  if (!Number.isFinite(left + top + cellWidth + cellHeight) || !cellWidth || !cellHeight) {
    notes.add("no place on the map");
    return undefined;
  }
  const geoKeys = await geoKeysIn(image);
  const keys = geoKeys && readGeoKeys(geoKeys);
  if (keys?.get(geoKey.rasterType) === pixelIsPoint) {
    [left, top] = [left - cellWidth / 2, top + cellHeight / 2];
  }
  keys?.delete(geoKey.rasterType);
  const place = { left, top, cellWidth, cellHeight };
  if (!geoKeys || !keys?.size) return place;
  const code = epsgCodeOf(geoKeys);
  const listed = code ? (await import("../projection/epsg.js")).wktOfEpsgCode(code) : undefined;
  const wkt = listed ?? embeddedWkt(geoKeys);
  if (!wkt) notes.add("a custom projection, which only GeoTIFF maps will keep");
  return { ...place, projection: { geoKeys, ...(wkt && { wkt }) } };
}
