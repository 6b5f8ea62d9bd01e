import type { Files, MatrixFile, NetworkFile } from "@coexist/core";
import type { FileSlot } from "../settings/file-slots.js";
import { type Params, valueAt, withValue } from "../settings/params.js";
import { forPatches } from "../settings/per-patch.js";
import { countPlaces } from "./linked-places.js";
import { isFromFile, without } from "./page-values.js";

/** Other ways to say how plants compete. On a map, a sensitivity would even scale the matrix. */
const RIVALS_OF_A_MATRIX = ["sensitivity", "effect", "niche", "nicheKernel"];
/** What a preset says of its species by name or by position, and so of no others. */
const ABOUT_THE_SPECIES = ["species", "competition", "tournament", "years"];

async function roomForMatrix(params: Params, key: string, files: Files): Promise<Params> {
  const rest = without(params, ...RIVALS_OF_A_MATRIX);
  if (isFromFile(params.species)) return rest;
  const matrix = await files.matrix(params[key] as MatrixFile).catch(() => undefined);
  const { names, rows = [] } = matrix ?? {};
  const fits =
    Array.isArray(params.species) &&
    params.species.length === rows.length &&
    params.species.every((one) => names?.includes(String(valueAt(one, ["name"]))) ?? true);
  if (fits) return rest;
  const count = matrix && !names ? rows.length : undefined;
  return withValue(without(rest, ...ABOUT_THE_SPECIES), ["species"], count);
}

async function roomForNetwork(params: Params, key: string, files: Files): Promise<Params> {
  const network = params[key] as NetworkFile;
  const count =
    "kind" in network
      ? await countPlaces(network.file, files)
      : (await files.network(network).catch(() => undefined))?.patches.length;
  const rest = without(params, "patches", key);
  return count ? forPatches(rest, count) : rest;
}

/** Takes out what would hide, or alter, the values of the file that now stands in `slot`. */
export async function makeRoom(params: Params, slot: FileSlot, files: Files): Promise<Params> {
  if (slot.shape === "matrix") return roomForMatrix(params, slot.key, files);
  if (slot.shape === "network") return roomForNetwork(params, slot.key, files);
  return slot.shape === "table" ? without(params, ...ABOUT_THE_SPECIES) : params;
}
