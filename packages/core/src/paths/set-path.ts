import { InputError } from "../input/input-error.js";
import { type CellOverride, selectCells } from "./matrix-cells.js";
import { select } from "./select.js";

type Params = Record<string, unknown>;
type Entry = Params & { name?: unknown };
/** The species' names, which are only a guess unless the model has given them. */
type Named = { names: readonly string[]; certain?: boolean };

const isKeyed = (value: unknown): value is Params =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const nameOf = (entry: Entry, index: number): string => String(entry?.name ?? `s${index + 1}`);

/** Options of a file that have keys of their own. Any other two keys name a cell of its matrix. */
const NESTED_OPTIONS = ["where", "columns", "rescale", "classes", "noData", "overrides"];

function setCell(file: Params, cell: string, value: unknown): Params {
  const earlier = Array.isArray(file.overrides) ? (file.overrides as CellOverride[]) : [];
  const kept = earlier.filter((one) => one.cell !== cell && cell !== "*.*");
  return { ...file, overrides: [...kept, { cell, value }] };
}

/** How many of `keys` make up the next key of `node`. In `years.vary` a key is itself a path. */
function keyLength(node: Params | undefined, keys: string[], isOfPaths: boolean): number {
  if (!isOfPaths) return 1;
  for (let used = keys.length; used > 0; used--) {
    if (node && Object.hasOwn(node, keys.slice(0, used).join("."))) return used;
  }
  return keys.length;
}

function setWithin(
  node: unknown,
  keys: string[],
  value: unknown,
  species: Named,
  parent?: string,
): unknown {
  if (keys.length === 0) return value;
  const { names, certain } = species;
  if (Array.isArray(node)) {
    const [chosen, used] = select(keys, node.length, node.length === names.length ? names : []);
    const copy = [...node];
    for (const index of chosen)
      copy[index] = setWithin(node[index], keys.slice(used), value, species);
    return copy;
  }
  if (node !== undefined && !isKeyed(node)) {
    throw new InputError(
      `leads into the single value ${JSON.stringify(node)}, which has no "${keys[0]}"; shorten the path, or give that parameter its long form (such as a distribution) under params`,
    );
  }
  if (node?.file !== undefined && keys.length > 1 && !NESTED_OPTIONS.includes(keys[0])) {
    if (certain) selectCells(keys.join("."), names);
    return setCell(node, keys.join("."), value);
  }
  const used = keyLength(node, keys, parent === "vary");
  const [key, rest] = [keys.slice(0, used).join("."), keys.slice(used)];
  if (key === "" || key === "__proto__")
    throw new InputError(`${JSON.stringify(key)} is not a key; check the path`);
  return {
    ...node,
    [key]: setWithin(
      node && Object.hasOwn(node, key) ? node[key] : undefined,
      rest,
      value,
      species,
      key,
    ),
  };
}

function setForSpecies(params: Params, list: Entry[], keys: string[], value: unknown): Entry[] {
  const names = list.map(nameOf);
  const [chosen, used] = select(keys, list.length, names);
  const rest = keys.slice(used);
  const copy = [...list];
  for (const index of chosen) {
    // To change part of a shared value for one species, that species takes a copy of it.
    const shared =
      rest.length > 1 && Object.hasOwn(params, rest[0]) ? { [rest[0]]: params[rest[0]] } : {};
    copy[index] = setWithin({ ...shared, ...list[index] }, rest, value, { names }) as Entry;
  }
  return copy;
}

/** Whether `setPath` needs to be told the species' names, because `params` does not list them. */
export function needsSpeciesNames(params: Params, path: string): boolean {
  const listed =
    Array.isArray(params.species) &&
    params.species.every((entry: Entry) => entry?.name !== undefined);
  const [first, ...keys] = path.split(".");
  if (listed) return false;
  if (first === "species") return keys.length > 1 && !["where", "columns"].includes(keys[0]);
  return Array.isArray(params[first]) && keys.some((key) => !/^(\d+|\*)$/.test(key));
}

/** A copy of `params` with the value at a dotted path replaced. Untouched parts are shared. */
export function setPath(
  params: Params,
  path: string,
  value: unknown,
  knownNames: readonly string[] = [],
): Params {
  const [first, ...keys] = path.split(".");
  const { species } = params;
  const names =
    knownNames.length > 0 ? knownNames : Array.isArray(species) ? species.map(nameOf) : [];
  if (
    first !== "species" ||
    keys.length === 0 ||
    (!Array.isArray(species) && !needsSpeciesNames(params, path))
  ) {
    return setWithin(params, [first, ...keys], value, {
      names,
      certain: knownNames.length > 0,
    }) as Params;
  }
  if (isKeyed(species)) {
    const given = (species.overrides ?? []) as Entry[];
    const overrides = names.map(
      (name) => given.find((entry) => String(entry.name) === name) ?? { name },
    );
    return {
      ...params,
      species: { ...species, overrides: setForSpecies(params, overrides, keys, value) },
    };
  }
  const length = Array.isArray(species)
    ? species.length
    : typeof species === "number"
      ? species
      : names.length;
  const list = Array.from({ length }, (_, index): Entry => ({
    name: names.length === length ? names[index] : `s${index + 1}`,
    ...(Array.isArray(species) ? species[index] : {}),
  }));
  return { ...params, species: setForSpecies(params, list, keys, value) };
}

/** Whether a value put at `path` is gone once the `later` paths are set, however they are spelt. */
export function replaces(
  later: readonly string[],
  path: string,
  params: Params,
  names?: readonly string[],
): boolean {
  try {
    const marked = setPath(params, path, { "<marker>": true }, names);
    const after = later.reduce((changed, other) => setPath(changed, other, 0, names), marked);
    return !JSON.stringify(after).includes("<marker>");
  } catch {
    // A faulty path is reported when it is used.
    return false;
  }
}

/** Positions in `paths`: a whole before its parts, * before a name, shared values before a species' own. */
export function inSettingOrder(paths: readonly string[]): number[] {
  const ranks = paths.map(
    (path) =>
      path.split(".").length -
      (path.includes("*") ? 0.5 : 0) +
      (path.startsWith("species.") ? 1000 : 0),
  );
  return [...paths.keys()].sort((a, b) => ranks[a] - ranks[b]);
}
