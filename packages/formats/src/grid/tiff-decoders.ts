import { BaseDecoder, type Pool } from "geotiff";

type Unpack = (packed: Uint8Array<ArrayBuffer>, block: Uint8Array) => number | Promise<number>;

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

async function unpackDeflate(packed: Uint8Array<ArrayBuffer>, block: Uint8Array): Promise<number> {
  const pieces = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = pieces.getReader();
  let filled = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    filled = append(piece.value, block, filled);
  }
  return filled;
}

async function unpackZstandard(packed: Uint8Array, block: Uint8Array): Promise<number> {
  const { Decompress } = await import("fzstd");
  let filled = 0;
  new Decompress((piece) => (filled = append(piece, block, filled))).push(packed, true);
  return filled;
}

const unpackers = new Map<number, Unpack>([
  [5, unpackLzw],
  [8, unpackDeflate],
  [32946, unpackDeflate],
  [50000, unpackZstandard],
]);

/**
 * Decoders that stop at the size of a block, for the compressions that have one. The library's own
 * unpack without bound, and its LZW and Zstandard can loop for ever on some corrupt data.
 */
export function boundedDecoders(compression: number, blockBytes: number): Pool | undefined {
  const unpack = unpackers.get(compression);
  if (!unpack) return undefined;
  class Decoder extends BaseDecoder {
    override async decodeBlock(packed: ArrayBuffer): Promise<ArrayBuffer> {
      const block = new Uint8Array(blockBytes);
      const filled = await (unpack as Unpack)(new Uint8Array(packed), block);
      return filled < blockBytes ? block.buffer.slice(0, filled) : block.buffer;
    }
  }
  const pool: Pick<Pool, "bindParameters"> = {
    bindParameters: (_, parameters) => new Decoder(parameters),
  };
  return pool as Pool;
}
