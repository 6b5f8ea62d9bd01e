import { closeSync, openSync, readSync } from "node:fs";
import { breathe } from "../terminal/interruption.js";

const PIECE_BYTES = 1 << 20;

/** Up to `length` bytes of a file from `start` on. Each piece overwrites the one before. */
export async function* piecesOf(
  path: string,
  start: number = 0,
  length: number = Infinity,
): AsyncGenerator<Uint8Array> {
  const piece = Buffer.allocUnsafe(Math.min(PIECE_BYTES, length));
  const file = openSync(path, "r");
  try {
    for (let done = 0, got; done < length; done += got) {
      got = readSync(file, piece, 0, Math.min(piece.length, length - done), start + done);
      if (got === 0) return;
      yield piece.subarray(0, got);
      await breathe();
    }
  } finally {
    closeSync(file);
  }
}
