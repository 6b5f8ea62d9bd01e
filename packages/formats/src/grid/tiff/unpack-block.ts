import { inflate } from "../../gzip.js";

/** Fills `block` and returns how far. None goes past it, whatever the data say. */
type Unpack = (packed: Uint8Array, block: Uint8Array) => number | Promise<number>;

const [clearCode, endCode, firstFreeCode] = [256, 257, 258];

/** TIFF 6.0, section 13. Each code stands for a stretch of the output, which is copied again. */
function unpackLzw(packed: Uint8Array, block: Uint8Array): number {
  const [starts, lengths] = [new Int32Array(4096), new Int32Array(4096)];
  let [free, width, filled, bit] = [firstFreeCode, 9, 0, 0];
  let previousStart = -1;
  while (filled < block.length && bit + width <= 8 * packed.length) {
    const byte = Math.floor(bit / 8);
    const window = (packed[byte] << 16) | (packed[byte + 1] << 8) | packed[byte + 2];
    const code = (window >> (24 - (bit % 8) - width)) & ((1 << width) - 1);
    bit += width;
    if (code === endCode) break;
    if (code === clearCode) {
      [free, width, previousStart] = [firstFreeCode, 9, -1];
      continue;
    }
    if (previousStart >= 0 && free < 4096) {
      starts[free] = previousStart;
      lengths[free++] = filled - previousStart + 1;
      if (free + 1 >= 1 << width && width < 12) width++;
    }
    if (code >= free) throw new RangeError("its LZW data are corrupt");
    previousStart = filled;
    if (code < clearCode) block[filled++] = code;
    else for (let at = 0; at < lengths[code]; at++) block[filled++] = block[starts[code] + at];
  }
  return filled;
}

function append(piece: Uint8Array, block: Uint8Array, filled: number): number {
  if (filled + piece.length > block.length)
    throw new RangeError("it unpacks to more than its size");
  block.set(piece, filled);
  return filled + piece.length;
}

async function unpackDeflate(packed: Uint8Array, block: Uint8Array): Promise<number> {
  let filled = 0;
  await inflate(packed, "deflate", (piece) => (filled = append(piece, block, filled)));
  return filled;
}

async function unpackZstandard(packed: Uint8Array, block: Uint8Array): Promise<number> {
  const { Decompress } = await import("fzstd");
  let filled = 0;
  new Decompress((piece) => (filled = append(piece, block, filled))).push(packed, true);
  return filled;
}

/** TIFF 6.0, section 9: a count, then either that many bytes or one byte to repeat. */
function unpackBits(packed: Uint8Array, block: Uint8Array): number {
  let filled = 0;
  for (let at = 0; at < packed.length && filled < block.length;) {
    const count = packed[at++];
    if (count < 128) filled = append(packed.subarray(at, (at += count + 1)), block, filled);
    else if (count > 128) block.fill(packed[at++], filled, (filled += 257 - count));
  }
  return filled;
}

function copy(packed: Uint8Array, block: Uint8Array): number {
  return append(packed.subarray(0, block.length), block, 0);
}

/** By TIFF's code. Only some go with a predictor; for the others its tag means nothing. */
export const compressions: Map<number, { name: string; unpack: Unpack; predicts?: boolean }> =
  new Map([
    [1, { name: "not compressed", unpack: copy }],
    [5, { name: "LZW", unpack: unpackLzw, predicts: true }],
    [8, { name: "Deflate", unpack: unpackDeflate, predicts: true }],
    [32773, { name: "PackBits", unpack: unpackBits }],
    [32946, { name: "Deflate", unpack: unpackDeflate, predicts: true }],
    [50000, { name: "Zstandard", unpack: unpackZstandard, predicts: true }],
  ]);

export const unreadCompressions: Map<number, string> = new Map([
  [2, "CCITT"],
  [3, "CCITT"],
  [4, "CCITT"],
  [6, "JPEG"],
  [7, "JPEG"],
  [34887, "LERC"],
  [34925, "LZMA"],
  [50001, "WebP"],
  [50002, "JPEG XL"],
  [52546, "JPEG XL"],
]);
