import { closeSync, fdatasync, fstatSync, openSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";

const FLUSH_EVERY_BYTES = 2 ** 25;

/**
 * Appends to a file, and forces a large one to disk as it grows. One flush of gigabytes at the end
 * could not be interrupted.
 */
export async function appendPiece(path: string, piece: Uint8Array): Promise<void> {
  const file = openSync(path, "a");
  try {
    writeFileSync(file, piece);
    if (fstatSync(file).size % FLUSH_EVERY_BYTES < piece.length) await promisify(fdatasync)(file);
  } finally {
    closeSync(file);
  }
}
