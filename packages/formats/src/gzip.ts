import { isInputError } from "@coexist/core";
import { fileLimits } from "./file-limits.js";
import { counted, type Notes } from "./reading.js";

/** Hands over the unpacked data piece by piece, so that `take` can stop it by throwing. */
export async function inflate(
  packed: Uint8Array,
  format: "gzip" | "deflate",
  take: (piece: Uint8Array) => unknown,
): Promise<void> {
  // A browser unpacks all that it is given at once, which may be a thousand times as much.
  let at = 0;
  const slices = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull: (stream) =>
      at < packed.length
        ? stream.enqueue(new Uint8Array(packed.subarray(at, (at += 1 << 15))))
        : stream.close(),
  });
  const reader = slices.pipeThrough(new DecompressionStream(format)).getReader();
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) take(piece.value);
}

/** What a gzip file holds; any other file as it is. */
export async function withoutGzip(
  bytes: Uint8Array,
  notes: Notes,
  limit: number = fileLimits.gzipBytes,
): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    // The size that the file states may be false, so it is counted before any memory is set aside.
    let size = 0;
    await inflate(bytes, "gzip", ({ length }) => {
      if ((size += length) <= limit) return;
      throw notes.fault(
        `unpacks to more than the limit of ${counted(limit, "byte")}; crop or thin it`,
      );
    });
    const unpacked = new Uint8Array(size);
    let filled = 0;
    await inflate(bytes, "gzip", (piece) => {
      unpacked.set(piece, filled);
      filled += piece.length;
    });
    notes.add("gzip");
    return unpacked;
  } catch (error) {
    if (isInputError(error)) throw error;
    throw notes.fault("is a gzip file that is damaged or cut off; copy or download it again");
  }
}
