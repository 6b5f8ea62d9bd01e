import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { type Files, type Grid, InputError, limits } from "@coexist/core";
import { createFiles, type Reading } from "@coexist/formats";

/** A file that a scenario names. */
export interface InputFile {
  /** As the scenario writes it. */
  path: string;
  /** Where it was found. */
  location: string;
  sha256: string;
}

/** Where to find the files that a scenario names: in a folder, or (for a replay) one by one. */
export type Whereabouts = { folder: string } | { recorded: InputFile[] };

export interface Inputs {
  files: Files;
  /** These three fill as files are read. */
  read: InputFile[];
  readings: Reading[];
  cache: Map<string, unknown>;
}

/** The bytes of a file, or undefined if there is none. `name` is what messages call it. */
export function readInput(location: string, name: string): Buffer | undefined {
  if (!existsSync(location)) return undefined;
  const status = statSync(location);
  if (!status.isFile()) throw new InputError(`${name} is a folder or a device; name a file`);
  if (status.size > limits.fileBytes)
    throw new InputError(
      `${name} is larger than the limit of ${limits.fileBytes / 1e9} GB; crop or thin it`,
    );
  try {
    return readFileSync(location);
  } catch (error) {
    throw new InputError(
      `${name} cannot be read (${(error as NodeJS.ErrnoException).code}); check its permissions`,
    );
  }
}

/** Moves each grid into memory that all threads share, so that a stack of maps is held once. */
class SharingCache extends Map<string, unknown> {
  override set(key: string, read: unknown): this {
    const grid = read as Partial<Grid>;
    if (grid.values instanceof Float64Array) {
      const shared = new Float64Array(new SharedArrayBuffer(grid.values.byteLength));
      shared.set(grid.values);
      grid.values = shared;
    }
    return super.set(key, read);
  }
}

export function openInputs(
  whereabouts: Whereabouts,
  cache: Map<string, unknown> = new SharingCache(),
): Inputs {
  const read: InputFile[] = [];
  const readings: Reading[] = [];
  const load = (path: string): Uint8Array | undefined => {
    const recorded =
      "recorded" in whereabouts
        ? whereabouts.recorded.find((input) => input.path === path)
        : undefined;
    // A scenario written on Windows may part its folders with backslashes.
    const beside =
      "folder" in whereabouts
        ? [path, path.replaceAll("\\", "/")].map((name) => resolve(whereabouts.folder, name))
        : [];
    const location = recorded?.location ?? beside.find((candidate) => existsSync(candidate));
    const bytes = location === undefined ? undefined : readInput(location, path);
    if (!location || !bytes) return undefined;
    const sha256 = createHash("sha256").update(bytes).digest("hex");
    if (recorded && recorded.sha256 !== sha256) {
      throw new InputError(
        `${location} has changed since the manifest was written; restore it, or run the scenario file instead`,
      );
    }
    if (!read.some((input) => input.path === path)) read.push({ path, location, sha256 });
    return bytes;
  };
  const files = createFiles(async (path) => load(path), {
    cache,
    onRead: (reading) => readings.push(reading),
  });
  return { files, read, readings, cache };
}
