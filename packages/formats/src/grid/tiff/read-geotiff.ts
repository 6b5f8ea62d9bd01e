import { type GridFile, isInputError, limits } from "@coexist/core";
import { counted, type Notes } from "../../reading.js";
import { parseNoData } from "../no-data.js";
import type { GridFacts, StoredGrid } from "../stored-grid.js";
import { type TiffImage, tiffImages } from "./directory.js";
import { placeOfImage } from "./image-place.js";
import { readBand } from "./read-band.js";
import { compressions } from "./unpack-block.js";

const maskImage = 4;
const alphaKinds = [1, 2];

/** What GDAL notes for one band, from 0. */
function bandFacts(image: TiffImage, band: number): GridFacts {
  const facts: GridFacts = { noData: parseNoData(image.text("gdalNoData")) };
  const items = (image.text("gdalMetadata") ?? "").matchAll(/<Item\s([^<>]*)>([^<]*)/g);
  for (const [, attributes, text] of items) {
    if (!attributes.includes(`sample="${band}"`)) continue;
    const role = /role="(scale|offset)"/.exec(attributes)?.[1] as "scale" | "offset" | undefined;
    if (role) facts[role] = Number(text);
    if (attributes.includes('"LAYER_TYPE"') && text === "thematic") {
      facts.signOfClasses = "a note that it is thematic";
    }
  }
  if (image.numbers("colourMap").length > 0) facts.signOfClasses = "a colour table";
  return facts;
}

function blankWhereZero(values: Float64Array, mask: Float64Array): void {
  for (let cell = 0; cell < values.length; cell++) if (mask[cell] === 0) values[cell] = NaN;
}

async function decode(bytes: Uint8Array, options: GridFile, notes: Notes): Promise<StoredGrid> {
  const [image, ...others] = tiffImages(bytes);
  const { rows, columns, bands } = image;
  notes.requireWithin(rows * columns, limits.gridCells, "grid cells");
  const { band = 1 } = options;
  if (band > bands) {
    throw notes.fault(
      `has ${counted(bands, "band")}, so no band ${band}; choose from 1 to ${bands}`,
    );
  }
  const facts = bandFacts(image, band - 1);
  const values = await readBand(image, band - 1, facts.noData ?? 0, notes);
  const compression = compressions.get(image.numbers("compression")[0] ?? 1);
  notes.add(`GeoTIFF, ${compression?.name}, band ${band} of ${bands}`);

  const fullSize = others.filter((other) => other.rows === rows && other.columns === columns);
  const ofType = (type: number): TiffImage[] =>
    fullSize.filter((other) => ((other.numbers("subfileType")[0] ?? 0) & ~2) === type);
  const [mask] = ofType(maskImage);
  // GDAL marks the last of any four bands of bytes as alpha, and disregards that beside a no-data value.
  const hasAlpha =
    facts.noData === undefined && alphaKinds.includes(image.numbers("extraSamples").at(-1) ?? 0);
  if (mask) {
    blankWhereZero(values, await readBand(mask, 0, 0, notes));
    notes.add("masked");
  } else if (hasAlpha && band < bands) {
    blankWhereZero(values, await readBand(image, bands - 1, 0, notes));
    notes.add(`masked by band ${bands}, which is marked as alpha`);
  }
  if (options.band === undefined && bands - Number(hasAlpha) > 1) {
    notes.warn(`has ${bands} bands and the first was read; choose with "band"`);
  }
  if (ofType(0).length > 0) {
    notes.warn("has several pages and the first was read; save the one you want by itself");
  }
  return { rows, columns, values, hasBands: true, ...(await placeOfImage(image)), ...facts };
}

async function unlessDamaged<Result>(notes: Notes, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (isInputError(error)) throw error;
    const reason = (error instanceof Error && error.message) || "its data do not unpack";
    throw notes.fault(
      `is a GeoTIFF that is damaged or cut off (${reason}); copy or export it again`,
    );
  }
}

export function readGeoTiff(
  bytes: Uint8Array,
  options: GridFile,
  notes: Notes,
): Promise<StoredGrid> {
  return unlessDamaged(notes, () => decode(bytes, options, notes));
}

/** Blanks the cells that a .msk file hides. False if that is of another size. `notes` are its own. */
export function applyMaskFile(
  grid: StoredGrid,
  bytes: Uint8Array,
  band: number,
  notes: Notes,
): Promise<boolean> {
  return unlessDamaged(notes, async () => {
    const [mask] = tiffImages(bytes);
    if (mask.rows !== grid.rows || mask.columns !== grid.columns) return false;
    blankWhereZero(grid.values, await readBand(mask, Math.min(band, mask.bands) - 1, 0, notes));
    return true;
  });
}
