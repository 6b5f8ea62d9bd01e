import type { Georeference, Grid } from "./grid.js";

/** On a sphere with the Earth's mean radius. */
const kmPerDegree = (6371.0088 * Math.PI) / 180;

/** GeoTIFF's key for the kind of coordinates, and its values (OGC 19-008). */
const [modelTypeKey, projected, geographic] = [1024, 1, 2];

/** How the text of a .prj file begins if it is not projected: WKT 1 and 2, ArcInfo, PROJ. */
const unprojected =
  /^\s*((COMP\w+\s*\[\s*"[^"]*"\s*,\s*|BOUNDCRS\s*\[\s*SOURCECRS\s*\[\s*)?GEO(G|D)\w*CR?S\s*\[|projection\s+geographic|\+proj=(longlat|latlong))/i;

/** Whether a map's coordinates are longitude and latitude. */
export function inDegrees(georeference: Georeference | undefined): boolean {
  if (georeference?.degrees !== undefined) return georeference.degrees;
  const { wkt = "", geoKeys } = georeference?.projection ?? {};
  const directory = geoKeys?.directory ?? [];
  const at = directory.findIndex((key, at) => at > 0 && at % 4 === 0 && key === modelTypeKey);
  const model = at < 0 ? undefined : directory[at + 3];
  return model === geographic || (model !== projected && unprojected.test(wkt));
}

/**
 * The size of a cell on the ground: in the map's units, in km if those are degrees, and 1 × 1 without
 * a georeference. In degrees the width depends on the `row` (from 0), by default the middle one.
 */
export function cellSize(
  { rows, georeference }: Grid,
  row: number = (rows - 1) / 2,
): { width: number; height: number } {
  if (!georeference) return { width: 1, height: 1 };
  const { top, cellWidth, cellHeight } = georeference;
  if (!inDegrees(georeference)) return { width: cellWidth, height: cellHeight };
  const latitude = top - (row + 0.5) * cellHeight;
  const narrowing = Math.max(0, Math.cos((latitude * Math.PI) / 180));
  return { width: cellWidth * kmPerDegree * narrowing, height: cellHeight * kmPerDegree };
}

/** For a model that treats all four neighbours alike: what to say if that is over 5% from true. */
export function describeUnevenCells(grid: Grid): string | undefined {
  const [worst] = [0, grid.rows - 1]
    .map((row) => cellSize(grid, row))
    .map((size) => ({ ...size, skew: Math.abs(Math.log(size.width / size.height)) }))
    .sort((a, b) => b.skew - a.skew);
  if (worst.skew <= Math.log(1.05)) return undefined;
  const [width, height] = [worst.width, worst.height].map((it) => Number(it.toPrecision(3)));
  return inDegrees(grid.georeference)
    ? `is in degrees of longitude and latitude, so it has cells ${width} km wide and ${height} km tall`
    : `has cells ${width} wide and ${height} tall`;
}
