import { randomUUID } from "node:crypto";
import {
  accessSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
} from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { InputError } from "@coexist/core";
import { writeAtomically } from "./atomic-write.js";
import { checkFolder } from "./check-folder.js";
import { UNFINISHED } from "./journal.js";
import { EVERYTHING, SET_UP, withLock } from "./lock.js";
import { type Manifest, offerManifest, readManifest, writeManifest } from "./manifest.js";
import { newManifest, type Work } from "./new-manifest.js";
import { removeOwnedFiles } from "./owned-files.js";

/** Creates the folder if need be, and refuses one that cannot be written. */
export function requireWritable(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK | constants.X_OK);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["EACCES", "EROFS", "EPERM", "ENOENT"].includes(code)) throw error;
    const cause = code === "EROFS" ? "its disk is read-only" : "you have no permission";
    throw new InputError(
      `${folder} cannot be ${existsSync(folder) ? "written" : "created"}: ${cause}; choose another folder with --out`,
    );
  }
}

/** Shards may do this at the same time: each copy is whole and the same. */
function copyInputs(
  folder: string,
  { inputs }: Work,
  manifest: Manifest,
  held?: Map<string, Uint8Array>,
): void {
  for (const { path, location } of inputs.read) {
    const copy = join(folder, manifest.inputs.find((input) => input.path === path)?.copy ?? "");
    const bytes = held?.get(path);
    if (bytes) writeAtomically(copy, bytes);
    else if (!existsSync(copy)) {
      const draft = join(folder, UNFINISHED, `input-${randomUUID()}`);
      for (const file of [copy, draft]) mkdirSync(dirname(file), { recursive: true });
      copyFileSync(location, draft, constants.COPYFILE_FICLONE);
      renameSync(draft, copy);
    }
  }
}

function replaceResults(folder: string, experiment: Work): Manifest {
  const earlier = checkFolder(folder, experiment, true);
  // A replay in place reads the very copies that --force removes.
  const held = new Map(
    experiment.inputs.read
      .filter(({ location }) => location.startsWith(resolve(folder) + sep))
      .map(({ path, location }) => [path, readFileSync(location)]),
  );
  if (earlier) removeOwnedFiles(folder, earlier);
  const manifest = newManifest(experiment, folder);
  writeManifest(folder, manifest);
  copyInputs(folder, experiment, manifest, held);
  return manifest;
}

/**
 * Makes the folder this experiment's, or finds that it already is, and returns its manifest. Only
 * `force` takes a lock, so any number of shards can start together.
 */
export async function openFolder(
  folder: string,
  experiment: Work,
  force: boolean = false,
): Promise<Manifest> {
  const found = checkFolder(folder, experiment, force) as Manifest | undefined;
  if (found?.complete && !force) return found;
  requireWritable(folder);
  if (force) return withLock(folder, EVERYTHING, 500, () => replaceResults(folder, experiment));
  if (!found) {
    const own = newManifest(experiment, folder);
    try {
      offerManifest(folder, own);
    } catch {
      // This file system has no hard links. Any other fault shows itself again.
      await withLock(
        folder,
        SET_UP,
        20_000,
        () => readManifest(folder) ?? writeManifest(folder, own),
      );
    }
  }
  const manifest = found ?? (checkFolder(folder, experiment) as Manifest | undefined);
  if (!manifest)
    throw new Error(`${folder} does not show its new manifest yet; run the same command`);
  copyInputs(folder, experiment, manifest);
  return manifest;
}
