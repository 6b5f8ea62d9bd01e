import type { Path } from "@coexist/core";
import { isRecord, type Params, withValue } from "./params.js";

/** Beyond this, lists are left as they are, and the model says what it needs. */
const MOST_PATCHES = 10_000;

function repeated(value: unknown, count: number): unknown {
  if (isRecord(value)) return "file" in value ? value : forPatches(value, count);
  if (!Array.isArray(value)) return value;
  if (value.some(isRecord)) return value.map((entry) => repeated(entry, count));
  const isMatrix = Array.isArray(value[0]) && !Array.isArray(value[0][0]);
  return isMatrix ? value : Array.from({ length: count }, (_, k) => value[k % value.length]);
}

/** Cuts or repeats each list that has a value, or a matrix, for each patch, to cover `count`. */
export function forPatches(params: Params, count: number): Params {
  return Object.fromEntries(
    Object.entries(params).map(([key, value]) => [
      key,
      key === "network" ? value : repeated(value, count),
    ]),
  );
}

/** Sets one value. The lists for each patch follow a new number of patches. */
export function withEdit(params: Params, keys: Path, value: unknown): Params {
  const edited = withValue(params, keys, value);
  const count = keys.join() === "patches" && Number.isInteger(value) ? Number(value) : 0;
  return count >= 1 && count <= MOST_PATCHES ? forPatches(edited, count) : edited;
}
