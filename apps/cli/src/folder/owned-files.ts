import { existsSync, lstatSync, realpathSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { InputError } from "@coexist/core";
import { warn } from "../terminal/messages.js";
import { writeAtomically } from "./atomic-write.js";
import { UNFINISHED } from "./journal.js";
import { type AnyManifest, MANIFEST, requireManifest, writeManifest } from "./manifest.js";

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something, which stays.
  }
}

/** Removes files that a manifest lists and nothing else, wherever an edited one may point. */
export function removeListed(folder: string, files: readonly string[]): void {
  const root = realpathSync(folder);
  for (const name of files) {
    const path = resolve(root, String(name));
    if (!existsSync(path) || lstatSync(path).isDirectory()) continue;
    const parent = realpathSync(dirname(path));
    if (!(parent + sep).startsWith(root + sep)) continue;
    rmSync(path);
    for (let above = parent; above !== root; above = dirname(above)) removeIfEmpty(above);
  }
}

/** Leaves nothing that Coexist wrote. */
export function removeOwnedFiles(folder: string, { files }: AnyManifest): void {
  removeListed(folder, files);
  rmSync(join(folder, UNFINISHED), { recursive: true, force: true, maxRetries: 5 });
  rmSync(join(folder, MANIFEST));
}

/** Refuses if one of `names` exists in the folder and is not Coexist's. */
export function requireFreeNames(
  folder: string,
  names: readonly string[],
  manifest: AnyManifest | undefined,
): void {
  const ours = new Set(manifest ? [...manifest.files, UNFINISHED] : []);
  const taken = names.find((name) => !ours.has(name) && existsSync(join(folder, name)));
  if (taken) {
    throw new InputError(
      `${join(folder, taken)} is not a file that Coexist wrote, so not even --force replaces it; move it, or choose another folder with --out`,
    );
  }
}

/** Lists files in the manifest before they exist, so that a crash leaves none unaccounted for. */
export function writeOwnedFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  const manifest = requireManifest(folder);
  const names = Object.keys(files).filter((name) => {
    const foreign = !manifest.files.includes(name) && existsSync(join(folder, name));
    if (foreign)
      warn(`${join(folder, name)} is not a file that Coexist wrote, and is left as it is.`);
    return !foreign;
  });
  writeManifest(folder, { ...manifest, files: [...new Set([...manifest.files, ...names])] });
  for (const name of names) writeAtomically(join(folder, name), files[name]);
}
