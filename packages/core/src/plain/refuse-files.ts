import { InputError, type Path } from "../input/input-error.js";

/** Only a scenario can read a `{ file }`. Graphs and typed arrays are not searched. */
export function refuseFiles(value: unknown, path: Path = []): void {
  if (typeof value !== "object" || value === null) return;
  const isList = Array.isArray(value);
  if (!isList && Object.getPrototypeOf(value) !== Object.prototype) return;
  if ("file" in value) {
    throw new InputError("names a file, which only a scenario can read; give values", path);
  }
  for (const [key, child] of isList ? value.entries() : Object.entries(value)) {
    if (typeof child === "object") refuseFiles(child, [...path, key]);
  }
}
