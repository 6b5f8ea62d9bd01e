import type { Georeference, GridFile } from "@coexist/core";
import { inDegrees } from "@coexist/core/internal";
import { projectionName } from "../projection/projection-text.js";
import type { Notes } from "../reading.js";
import type { StoredGrid } from "./stored-grid.js";

function flipRows({ rows, columns, values }: StoredGrid): void {
  values.reverse();
  for (let row = 0; row < rows; row++)
    values.subarray(row * columns, (row + 1) * columns).reverse();
}

function fitsGlobe({ left, top, cellWidth, cellHeight }: Georeference, grid: StoredGrid): boolean {
  // The centres of the outer cells may lie on a pole or on the last meridian.
  const [right, bottom] = [
    left + (grid.columns - 1) * cellWidth,
    top - (grid.rows - 1) * cellHeight,
  ];
  return left + cellWidth >= -180 && right <= 360 && top - cellHeight <= 90 && bottom >= -90;
}

/** A plot that is measured in metres from its own corner has its origin at 0, or within a cell of it. */
function looksLikeDegrees(place: Georeference, grid: StoredGrid): boolean {
  const { left, top, cellWidth, cellHeight } = place;
  const bottom = top - grid.rows * cellHeight;
  const fromCorner =
    Math.abs(left) <= cellWidth && Math.min(Math.abs(top), Math.abs(bottom)) <= cellHeight;
  return cellWidth < 1 && !fromCorner && fitsGlobe(place, grid);
}

function settleUnits(place: Georeference, grid: StoredGrid, options: GridFile, notes: Notes): void {
  const degrees = options.degrees ?? (place.projection ? undefined : grid.degrees);
  if (degrees !== undefined) place.degrees = degrees;
  if (inDegrees(place) && !fitsGlobe(place, grid)) {
    const doubt = "is said to be in degrees, but reaches beyond the globe";
    if (options.degrees) throw notes.fault(`${doubt}; remove "degrees"`);
    notes.warn(`${doubt}, so it was taken as a plane; correct that, or write "degrees: false"`);
    place.degrees = false;
  } else if (degrees === undefined && !place.projection && looksLikeDegrees(place, grid)) {
    notes.warn(
      'has no projection and was taken as a plane, but its corner and cell size look like longitude and latitude; write "degrees: true" or "degrees: false"',
    );
  }
}

/** Where a grid lies. Turns one whose first row is the southernmost. */
export function placeGrid(
  grid: StoredGrid,
  options: GridFile,
  notes: Notes,
): Georeference | undefined {
  const { transform, projection, rows } = grid;
  if (!transform) {
    if (options.degrees) throw notes.fault('has no coordinates to be in degrees; remove "degrees"');
    return undefined;
  }
  const [left, cellWidth, shear, y, tilt, step] = transform;
  if (shear || tilt || !(cellWidth > 0) || !step) {
    notes.warn("is rotated or mirrored, so maps will not overlay it; warp it to north-up in a GIS");
    return undefined;
  }
  if (step > 0) {
    flipRows(grid);
    notes.add("turned so that north is at the top");
  }
  const [top, cellHeight] = [step > 0 ? y + rows * step : y, Math.abs(step)];
  const place = { left, top, cellWidth, cellHeight, ...(projection && { projection }) };
  settleUnits(place, grid, options, notes);
  const shown = [cellWidth, cellHeight, left, top].map((it) => Number(it.toPrecision(12)));
  const unit = inDegrees(place) ? " degrees" : "";
  notes.add(
    `cells of ${shown[0]} × ${shown[1]}${unit} from the top left corner (${shown[2]}, ${shown[3]})`,
  );
  notes.add(projectionName(place) ?? "no projection");
  if (projection && !projection.wkt)
    notes.add("a custom projection, which only GeoTIFF maps will keep");
  return place;
}
