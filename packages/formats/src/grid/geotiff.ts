import { type Grid, type GridFile, isInputError, limits } from "@coexist/core";
import { fromArrayBuffer, type GeoTIFF, type GeoTIFFImage } from "geotiff";
import { counted, type Notes } from "../reading.js";
import { readBand } from "./geotiff-band.js";
import { placeOfImage, tagNumbers, tagText } from "./geotiff-place.js";
import { blankNoData } from "./no-data.js";
import { countTiffImages } from "./tiff-directory.js";

/** JPEG changes the values, and the library would read the cells that LERC masks as 0. */
const compressions = new Map([
  [1, "not compressed"],
  [5, "LZW"],

  [8, "Deflate"],
  [32773, "PackBits"],
  [32946, "Deflate"],

  [50000, "Zstandard"],
]);
const [maskImage, alphaBand] = [4, 2];

/** The image and band that are 0 where there is no data: an alpha band, or GDAL's internal mask. */
async function findMask(
  tiff: GeoTIFF,
  images: number,
): Promise<[GeoTIFFImage, number] | undefined> {
  const image = await tiff.getImage();
  const extras = await tagNumbers(image, "ExtraSamples");
  if (extras.at(-1) === alphaBand) return [image, image.getSamplesPerPixel() - 1];
  for (let index = 1; index < images; index++) {
    const other = await tiff.getImage(index);
    const sameSize =
      other.getWidth() === image.getWidth() && other.getHeight() === image.getHeight();
    if (sameSize && (await tagNumbers(other, "NewSubfileType"))[0] === maskImage) return [other, 0];
  }
  return undefined;
}

/** Integers may stand for value × scale + offset, which GDAL notes for each band. */
async function unscale(
  values: Float64Array,
  image: GeoTIFFImage,
  band: number,
  notes: Notes,
): Promise<void> {
  const metadata = (await tagText(image, "GDAL_METADATA")) ?? "";
  const [scale = 1, offset = 0] = ["scale", "offset"].map((role) => {
    const item = new RegExp(`sample="${band}" role="${role}">([-+.\\deE]+)<`).exec(metadata);
    return item ? Number(item[1]) : undefined;
  });
  if (scale === 1 && offset === 0) return;
  values.forEach((value, cell) => (values[cell] = value * scale + offset));
  notes.add(`stored values multiplied by ${scale} and shifted by ${offset}, as the file says`);
}

function flipRows({ rows, columns, values }: Grid): void {
  values.reverse();
  for (let row = 0; row < rows; row++)
    values.subarray(row * columns, (row + 1) * columns).reverse();
}

async function decode(bytes: Uint8Array, options: GridFile, notes: Notes): Promise<Grid> {
  const images = countTiffImages(bytes);
  const tiff = await fromArrayBuffer(new Uint8Array(bytes).buffer);
  const image = await tiff.getImage();
  const [rows, columns, bands] = [image.getHeight(), image.getWidth(), image.getSamplesPerPixel()];
  notes.requireWithin(rows * columns, limits.gridCells, "grid cells");
  const [code = 1] = await tagNumbers(image, "Compression");
  if (!compressions.has(code)) {
    throw notes.fault(
      `uses JPEG, LERC or another compression (code ${code}) that cannot be read; save it with Deflate or LZW`,
    );
  }
  const { band = 1 } = options;
  if (band > bands) {
    throw notes.fault(
      `has ${counted(bands, "band")}, so no band ${band}; choose from 1 to ${bands}`,
    );
  }
  notes.add(`GeoTIFF, ${compressions.get(code)}, band ${band} of ${bands}`);
  const mask = await findMask(tiff, images);
  if (options.band === undefined && bands - Number(mask?.[0] === image || !!mask?.[1]) > 1) {
    notes.warn(`has ${bands} bands and the first was read; choose with "band"`);
  }

  const noData = (await tagText(image, "GDAL_NODATA"))?.trim().replace(/inf$/i, "Infinity");
  const context = { fileBytes: bytes.length, notes };
  const values = await readBand(image, band - 1, { ...context, hasNoData: !!noData });
  if (noData) blankNoData(values, Number(noData));
  if (noData) notes.add(`no-data value ${Number(noData)}`);
  if (mask) {
    (await readBand(...mask, context)).forEach((shown, cell) => shown || (values[cell] = NaN));
    notes.add("masked");
  }
  if (options.noData !== undefined) blankNoData(values, options.noData);
  await unscale(values, image, band - 1, notes);
  const georeference = await placeOfImage(image, notes);
  const grid = { rows, columns, values, ...(georeference && { georeference }) };
  if (georeference && georeference.cellHeight < 0) {
    flipRows(grid);
    georeference.cellHeight *= -1;
    georeference.top += rows * georeference.cellHeight;
    notes.add("turned so that north is at the top");
  }
  return grid;
}

export async function readGeoTiff(
  bytes: Uint8Array,
  options: GridFile,
  notes: Notes,
): Promise<Grid> {
  try {
    return await decode(bytes, options, notes);
  } catch (error) {
    if (isInputError(error)) throw error;
    const reason = error instanceof Error ? error.message : String(error);
    throw notes.fault(
      `is a GeoTIFF that is damaged or cut off (${reason}); copy or export it again`,
    );
  }
}
