import type { Grid, PatchState } from "@coexist/core";
import { projectionText, writeCompressedGeoTiff, writeEsriAscii } from "@coexist/formats";

/** What a cell with a long number takes in both files together. */
export const MAP_BYTES_FOR_A_CELL = 26;

/** Each species' final density, with the name of its files and its place: "2 of 10". */
export function* speciesMaps(
  run: number,
  species: readonly string[],
  { space, abundance }: PatchState,
): Generator<[stem: string, grid: Grid, place: string]> {
  if (space.kind !== "grid") return;
  for (const [s, name] of species.entries()) {
    // The position keeps names apart that differ only in case or in punctuation.
    const stem = `run${run}-species${s + 1}-${name.replace(/[^\p{L}\p{N}]+/gu, "_").slice(0, 40)}`;
    const own = abundance[s];
    const values = own instanceof Float64Array ? own : Float64Array.from(own);
    yield [stem, { ...space.grid, values }, `${s + 1} of ${species.length}`];
  }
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
