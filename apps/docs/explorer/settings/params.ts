import type { Path, Scenario } from "@coexist/core";

export type Params = Scenario["params"];

/** What an explorer runs: one point of an experiment, with its seed. */
export type Settings = Omit<Scenario, "sweep" | "sample"> & { seed: number };

export function isRecord(value: unknown): value is Params {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function valueAt(root: unknown, keys: Path): unknown {
  return keys.reduce((node, key) => (node as Params | null | undefined)?.[key], root);
}

/** A copy with the value at `keys` replaced, or removed if it is undefined. */
export function withValue<Root>(root: Root, [key, ...rest]: Path, value: unknown): Root {
  const inner = rest.length > 0 ? withValue(valueAt(root, [key]), rest, value) : value;
  if (Array.isArray(root)) return root.with(Number(key), inner) as Root;
  const copy = { ...root, [key]: inner };
  if (inner === undefined) Reflect.deleteProperty(copy, key);
  return copy;
}

/** The value, if it is rows of the given size. */
export function asRows(value: unknown, rows: number, columns: number): unknown[][] | undefined {
  const fits = (list: unknown, length: number): list is unknown[] =>
    Array.isArray(list) && list.length === length;
  return fits(value, rows) && value.every((row) => fits(row, columns)) ? value : undefined;
}
