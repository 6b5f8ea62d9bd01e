import type { GeoTIFFImage } from "geotiff";
import { fileLimits } from "../file-limits.js";
import type { Notes } from "../reading.js";
import { tagNumbers } from "./geotiff-place.js";
import { boundedDecoders } from "./tiff-decoders.js";

/** One band, with NaN in the blocks that a sparse file leaves out if `hasNoData`. */
export async function readBand(
  image: GeoTIFFImage,
  band: number,
  { fileBytes, hasNoData, notes }: { fileBytes: number; hasNoData?: boolean; notes: Notes },
): Promise<Float64Array> {
  const [rows, columns] = [image.getHeight(), image.getWidth()];
  const [blockRows, blockColumns] = [image.getTileHeight(), image.getTileWidth()];
  const [down, across] = [Math.ceil(rows / blockRows), Math.ceil(columns / blockColumns)];
  const interleaved = image.planarConfiguration === 1;
  const cellBytes = interleaved ? image.getBytesPerPixel() : image.getSampleByteSize(band);
  const kind = image.isTiled ? "Tile" : "Strip";
  const offsets = await tagNumbers(image, `${kind}Offsets`);
  const lengths = await tagNumbers(image, `${kind}ByteCounts`);
  const blocks = down * across * (interleaved ? 1 : image.getSamplesPerPixel());
  if (!(blocks > 0) || offsets.length !== blocks || lengths.length !== blocks) {
    throw new RangeError("its size does not agree with its blocks of data");
  }
  if (offsets.some((offset, block) => offset + lengths[block] > fileBytes)) {
    throw new RangeError("its data end too soon");
  }
  const unpacked = down * blockRows * across * blockColumns * cellBytes;
  notes.requireWithin(unpacked, fileLimits.imageBytes, "bytes of unpacked bands");

  const [compression = 1] = await tagNumbers(image, "Compression");
  const pool = boundedDecoders(compression, blockRows * blockColumns * cellBytes);
  const values = new Float64Array(rows * columns);
  // A few blocks at a time, or all bands of the whole image would be unpacked at once.
  const step = blockRows * Math.ceil(256 / blockRows);
  for (let row = 0; row < rows; row += step) {
    const window = [0, row, columns, Math.min(rows, row + step)];
    values.set((await image.readRasters({ samples: [band], window, pool }))[0], row * columns);
  }
  for (let block = 0; hasNoData && block < down * across; block++) {
    if (lengths[block + (interleaved ? 0 : band * down * across)] > 0) continue;
    const [top, left] = [Math.floor(block / across) * blockRows, (block % across) * blockColumns];
    for (let row = top; row < Math.min(rows, top + blockRows); row++) {
      values.fill(
        NaN,
        row * columns + left,
        row * columns + Math.min(columns, left + blockColumns),
      );
    }
  }
  return values;
}
