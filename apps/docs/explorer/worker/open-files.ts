import { type Files, InputError, limits } from "@coexist/core";
import { createFiles, type Reading } from "@coexist/formats";
import { belongsBesideMap, type DroppedFiles } from "../settings/file-slots.js";

/** Gives a model the dropped files. `readings` fills as they are read. */
export function openFiles(dropped: DroppedFiles): { files: Files; readings: Reading[] } {
  const readings: Reading[] = [];
  async function load(path: string): Promise<Uint8Array | undefined> {
    const name = path.replace(/^.*[/\\]/, "");
    if (!Object.hasOwn(dropped, name)) {
      if (belongsBesideMap(name)) return undefined;
      throw new InputError(
        `${name} is not in this browser, and a link carries no files; add it under "Your own data"`,
      );
    }
    if (dropped[name].size > limits.fileBytes) {
      throw new InputError(
        `${name} is larger than the limit of ${limits.fileBytes / 1e9} GB; crop or thin it`,
      );
    }
    return new Uint8Array(await dropped[name].arrayBuffer());
  }
  return { files: createFiles(load, { onRead: (reading) => readings.push(reading) }), readings };
}
