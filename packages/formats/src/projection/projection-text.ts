import type { Georeference, Grid } from "@coexist/core";
import { epsgCodeOf } from "./geo-keys.js";

/** The text of the .prj file that belongs beside `writeEsriAscii(grid)`, if the projection is known. */
export function projectionText({ georeference }: Grid): string | undefined {
  return georeference?.projection?.wkt;
}

export function projectionName({ projection }: Georeference): string | undefined {
  if (!projection) return undefined;
  const code = projection.geoKeys && epsgCodeOf(projection.geoKeys);
  const name = code ? `EPSG:${code}` : /"([^"]{1,80})"/.exec(projection.wkt ?? "")?.[1];
  return `projection ${name ?? "as the file defines it"}`;
}
