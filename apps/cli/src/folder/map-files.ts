import type { Grid, PatchState } from "@coexist/core";
import { occupancyOf } from "@coexist/core/internal";
import { projectionText, writeCompressedGeoTiff, writeEsriAscii } from "@coexist/formats";

/** What a cell with a long number takes in both files together. */
export const MAP_BYTES_FOR_A_CELL = 26;

/** Maps of one run: one for each species, and two of a community. */
export const mapCount = (species: number): number => (species > 1 ? species + 2 : species);

/** Each species' final density, then who dominates and richness, with the name of its files and its place: "2 of 10". */
export function* speciesMaps(
  run: number,
  species: readonly string[],
  { space, abundance }: PatchState,
): Generator<[stem: string, grid: Grid, place: string]> {
  if (space.kind !== "grid") return;
  const count = mapCount(species.length);
  for (const [s, name] of species.entries()) {
    // The position keeps names apart that differ only in case or in punctuation.
    const stem = `run${run}-species${s + 1}-${name.replace(/[^\p{L}\p{N}]+/gu, "_").slice(0, 40)}`;
    const own = abundance[s];
    const values = own instanceof Float64Array ? own : Float64Array.from(own);
    yield [stem, { ...space.grid, values }, `${s + 1} of ${count}`];
  }
  if (count === species.length) return;
  const { dominant, richness } = occupancyOf(abundance, space.presentAbove);
  yield [`run${run}-dominant`, { ...space.grid, values: dominant }, `${count - 1} of ${count}`];
  yield [`run${run}-richness`, { ...space.grid, values: richness }, `${count} of ${count}`];
}

/** A map as ESRI ASCII and GeoTIFF. */
export function mapFiles(stem: string, grid: Grid): Record<string, Uint8Array | string> {
  const projection = projectionText(grid);
  return {
    [`${stem}.asc`]: writeEsriAscii(grid),
    [`${stem}.tif`]: writeCompressedGeoTiff(grid),
    ...(projection && { [`${stem}.prj`]: projection }),
  };
}
