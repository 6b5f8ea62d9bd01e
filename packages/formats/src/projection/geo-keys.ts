import type { Georeference } from "@coexist/core";

export type Projection = NonNullable<Georeference["projection"]>;
export type GeoKeys = NonNullable<Projection["geoKeys"]>;

/** Keys of the GeoTIFF standard (OGC 19-008). */
export const geoKey = {
  modelType: 1024,
  rasterType: 1025,
  citation: 1026,
  geographicCode: 2048,
  geographicCitation: 2049,
  projectedCode: 3072,
  projectedCitation: 3073,
  verticalCode: 4096,
} as const;

export const userDefined = 32767;
const [projected, geographic] = [1, 2];
const [doublesTag, asciiTag] = [34736, 34737];
const pixelIsArea = 1;

/** How ArcGIS, and GDAL after it, keep the text of a .prj file in a GeoTIFF. */
const wktPrefix = "ESRI PE String = ";

/** The value of each key. The directory has a header and then four numbers for each. */
export function readGeoKeys({ directory, doubles, ascii }: GeoKeys): Map<number, number | string> {
  const keys = new Map<number, number | string>();
  for (let at = 4; at + 3 < directory.length; at += 4) {
    const [key, tag, count, value] = directory.slice(at, at + 4);
    if (tag === asciiTag) keys.set(key, ascii?.slice(value, value + count - 1) ?? "");
    else keys.set(key, tag === doublesTag ? (doubles?.[value] ?? NaN) : value);
  }
  return keys;
}

/** The EPSG code of the whole coordinate system, if the keys give one. */
export function epsgCodeOf(geoKeys: GeoKeys): number | undefined {
  const keys = readGeoKeys(geoKeys);
  const isGeographic = keys.get(geoKey.modelType) === geographic;
  const code = Number(keys.get(isGeographic ? geoKey.geographicCode : geoKey.projectedCode));
  return code > 0 && code < userDefined ? code : undefined;
}

function embeddedWkt(geoKeys: GeoKeys): string | undefined {
  const text = [...readGeoKeys(geoKeys).values()]
    .map(String)
    .find((it) => it.startsWith(wktPrefix));
  return text?.slice(wktPrefix.length);
}

/** A GeoTIFF's keys, with the text of a .prj file if they hold one or name an EPSG code. */
export async function projectionOf(geoKeys: GeoKeys): Promise<Projection> {
  const code = epsgCodeOf(geoKeys);
  const listed = code ? (await import("./epsg.js")).wktOfEpsgCode(code) : undefined;
  const wkt = listed ?? embeddedWkt(geoKeys);
  return { geoKeys, ...(wkt && { wkt }) };
}

function keysFromWkt(wkt: string): GeoKeys | undefined {
  const kind = /^\s*(PROJ|GEOG|GEOD)CR?S\s*\[/i.exec(wkt)?.[1].toUpperCase();
  if (!kind || wkt.length > 30_000) return undefined;
  const code = Number(/(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]\s*$/i.exec(wkt)?.[1]);
  const directoryOf = (...keys: number[][]): number[] => [1, 1, 0, keys.length, ...keys.flat()];
  const area = [geoKey.rasterType, 0, 1, pixelIsArea];
  if (code < userDefined) {
    const [model, key] =
      kind === "PROJ" ? [projected, geoKey.projectedCode] : [geographic, geoKey.geographicCode];
    return { directory: directoryOf([geoKey.modelType, 0, 1, model], area, [key, 0, 1, code]) };
  }
  const ascii = `${wktPrefix}${wkt.replaceAll(/\s*\n\s*/g, "").replaceAll(/[^ -{}~]/g, "_")}|`;
  const citation = [geoKey.projectedCitation, asciiTag, ascii.length, 0];
  return { directory: directoryOf([geoKey.modelType, 0, 1, userDefined], area, citation), ascii };
}

/** The keys to write. They always say that the origin is a cell's corner, as a `Georeference` does. */
export function geoKeysOf({ geoKeys, wkt }: Projection): GeoKeys | undefined {
  if (!geoKeys) return wkt === undefined ? undefined : keysFromWkt(wkt);
  const directory = geoKeys.directory.map((value, at, all) =>
    at > 4 && at % 4 === 3 && all[at - 3] === geoKey.rasterType ? pixelIsArea : value,
  );
  return { ...geoKeys, directory };
}
