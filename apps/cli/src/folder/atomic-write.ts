import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Ctrl-C waits for one piece of a large file, and not for all of it. */
const PIECE_BYTES = 1 << 23;

function writeInPieces(path: string, contents: string | Uint8Array): void {
  if (typeof contents === "string") return writeFileSync(path, contents);
  writeFileSync(path, contents.subarray(0, PIECE_BYTES));
  for (let at = PIECE_BYTES; at < contents.length; at += PIECE_BYTES)
    appendFileSync(path, contents.subarray(at, at + PIECE_BYTES));
}

/** Writes under another name first, so that a file never exists half written. */
export function writeAtomically(
  path: string,
  contents: string | Uint8Array,
  publish: (draft: string, path: string) => void = renameSync,
): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path)}.${randomUUID()}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  // An interruption skips `finally`.
  process.on("exit", discard);
  try {
    writeInPieces(draft, contents);
    publish(draft, path);
  } finally {
    process.off("exit", discard);
    discard();
  }
}
