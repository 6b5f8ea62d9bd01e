import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Writes under another name first, so that a file never exists half written. */
export function writeAtomically(
  path: string,
  contents: string | Uint8Array,
  publish: (draft: string, path: string) => void = renameSync,
): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path)}.${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, contents);
    publish(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
