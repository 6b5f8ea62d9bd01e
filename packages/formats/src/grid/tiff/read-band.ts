import { fileLimits } from "../../file-limits.js";
import type { Notes } from "../../reading.js";
import type { TiffImage } from "./directory.js";
import { sampleReader, type Storage, undoPredictor } from "./samples.js";
import { compressions, unreadCompressions } from "./unpack-block.js";

/** The tiles or strips into which one band is cut. */
interface Blocks {
  rows: number;
  columns: number;
  across: number;
  offsets: number[];
  lengths: number[];
}

function blocksOf(image: TiffImage, plane: number, planes: number): Blocks {
  const [tileWidth] = image.numbers("tileWidth");
  const kind = tileWidth && image.numbers("tileOffsets").length > 0 ? "tile" : "strip";
  const columns = tileWidth || image.columns;
  const rows = tileWidth
    ? image.numbers("tileHeight")[0]
    : Math.min(image.numbers("rowsPerStrip")[0] || Infinity, image.rows);
  const across = Math.ceil(image.columns / columns);
  const count = across * Math.ceil(image.rows / rows);
  const all = [image.numbers(`${kind}Offsets`), image.numbers(`${kind}Lengths`)];
  if (!Number.isInteger(rows + columns) || all.some(({ length }) => length !== count * planes)) {
    throw new RangeError("its size does not agree with its blocks of data");
  }
  const [offsets, lengths] = all.map((list) => list.slice(plane * count, (plane + 1) * count));
  if (offsets.some((offset, block) => offset + lengths[block] > image.file.length)) {
    throw new RangeError("its data end too soon");
  }
  return { rows, columns, across, offsets, lengths };
}

function storageOf(image: TiffImage, predicts: boolean | undefined): Storage {
  const [[format = 1], [bits = 1]] = [
    image.numbers("sampleFormat"),
    image.numbers("bitsPerSample"),
  ];
  const predictor = (predicts && image.numbers("predictor")[0]) || 1;
  return {
    // Format 4 is "not defined", which is read as unsigned.
    format: format === 4 ? 1 : format,
    bits,
    littleEndian: image.littleEndian && predictor !== 3,
    predictor,
    stride: image.numbers("planarConfiguration")[0] === 2 ? 1 : image.bands,
  };
}

function isOrdinary(image: TiffImage, { predictor }: Storage): boolean {
  const alike = (numbers: number[]): boolean => new Set(numbers).size < 2;
  return (
    predictor <= 3 &&
    image.numbers("fillOrder")[0] !== 2 &&
    alike(image.numbers("bitsPerSample")) &&
    alike(image.numbers("sampleFormat"))
  );
}

async function decodeBand(
  image: TiffImage,
  band: number,
  absent: number,
  notes: Notes,
  change?: Partial<Storage>,
): Promise<Float64Array> {
  const [code = 1] = image.numbers("compression");
  const compression = compressions.get(code);
  if (!compression) {
    const name = unreadCompressions.get(code) ?? `an unknown (code ${code})`;
    throw notes.fault(`uses ${name} compression, which is not read; save it with Deflate or LZW`);
  }
  const storage = { ...storageOf(image, compression.predicts), ...change };
  const { stride, bits, format } = storage;
  const read = isOrdinary(image, storage) && sampleReader(storage);
  if (!read) {
    const kind = format > 4 ? "complex numbers" : `${bits}-bit numbers in a form`;
    throw notes.fault(`holds ${kind} that cannot be read; save it as Float32, with Deflate or LZW`);
  }
  const [plane, first] = stride === 1 ? [band, 0] : [0, band];
  const blocks = blocksOf(image, plane, image.bands / stride);
  const rowBytes = Math.ceil((blocks.columns * stride * bits) / 8);
  const unpacked = blocks.offsets.length * blocks.rows * rowBytes;
  notes.requireWithin(unpacked, fileLimits.imageBytes, "bytes of unpacked bands");

  const values = new Float64Array(image.rows * image.columns);
  if (blocks.lengths.includes(0)) values.fill(absent);
  const block = new Uint8Array(blocks.rows * rowBytes);
  for (const [index, offset] of blocks.offsets.entries()) {
    const packed = image.file.subarray(offset, offset + blocks.lengths[index]);
    if (packed.length === 0) continue;
    const top = Math.floor(index / blocks.across) * blocks.rows;
    const left = (index % blocks.across) * blocks.columns;
    const height = Math.min(blocks.rows, image.rows - top);
    const width = Math.min(blocks.columns, image.columns - left);
    if ((await compression.unpack(packed, block)) < height * rowBytes) {
      throw new RangeError("its data end too soon");
    }
    for (let row = 0; row < height; row++) {
      undoPredictor(block.subarray(row * rowBytes, (row + 1) * rowBytes), storage);
      const view = new DataView(block.buffer, row * rowBytes, rowBytes);
      const start = (top + row) * image.columns + left;
      for (let at = 0; at < width; at++) values[start + at] = read(view, at * stride + first);
    }
  }
  return values;
}

/** Floats whose bytes are in the wrong order have exponents all over their range. */
function wildness(values: Float64Array): number {
  const ofOne = (value: number): number => Math.min(40, Math.abs(Math.log10(Math.abs(value))));
  return values.reduce((sum, value) => sum + (Number.isNaN(value) ? 40 : value && ofOne(value)), 0);
}

/** One band, from 0, as it is stored. The blocks that a sparse file leaves out hold `absent`. */
export async function readBand(
  image: TiffImage,
  band: number,
  absent: number,
  notes: Notes,
): Promise<Float64Array> {
  const values = await decodeBand(image, band, absent, notes);
  if (image.littleEndian || image.numbers("predictor")[0] !== 3) return values;
  // Some versions of libtiff write this combination backwards, and cannot read it again themselves.
  const reversed = await decodeBand(image, band, absent, notes, { littleEndian: true });
  if (wildness(reversed) >= wildness(values)) return values;
  notes.warn(
    'seems to have the bytes of each number reversed, as some programs write big-endian files with predictor 3, and was read so; see with "coexist check" that the range of its values is right',
  );
  return reversed;
}
