import { InputError, suggestName } from "@coexist/core";

type Params = Record<string, unknown>;
type Entry = Params & { name?: unknown };

const isKeyed = (value: unknown): value is Params =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const nameOf = (entry: Entry, index: number): string => String(entry?.name ?? `s${index + 1}`);

/** The positions in a list that the start of `keys` means, and how many keys that took. */
function select(keys: string[], length: number, names: readonly string[]): [number[], number] {
  // Longest first, because a name may hold dots.
  for (let used = keys.length; used > 0; used--) {
    const index = names.indexOf(keys.slice(0, used).join("."));
    if (index >= 0 && index < length) return [[index], used];
  }
  if (keys[0] === "*") return [Array.from({ length }, (_, index) => index), 1];
  const position = Number(keys[0]);
  if (Number.isInteger(position) && position >= 1 && position <= length) return [[position - 1], 1];
  const fix =
    names.length > 0 && Number.isNaN(position)
      ? suggestName(keys[0], names)
      : `use a position from 1 to ${length}, or *`;
  throw new InputError(`there is no ${JSON.stringify(keys[0])}; ${fix}`);
}

function setWithin(
  node: unknown,
  keys: string[],
  value: unknown,
  names: readonly string[],
): unknown {
  if (keys.length === 0) return value;
  if (Array.isArray(node)) {
    const [chosen, used] = select(keys, node.length, node.length === names.length ? names : []);
    const copy = [...node];
    for (const index of chosen)
      copy[index] = setWithin(node[index], keys.slice(used), value, names);
    return copy;
  }
  if (node !== undefined && !isKeyed(node)) {
    throw new InputError(
      `leads into the single value ${JSON.stringify(node)}, which has no "${keys[0]}"; shorten the path, or give that parameter its long form (such as a distribution) under params`,
    );
  }
  const [key, ...rest] = keys;
  if (
    node?.file !== undefined &&
    rest.length > 0 &&
    !["where", "columns", "rescale"].includes(key)
  ) {
    throw new InputError(
      `leads into ${String(node.file)}, whose values a path cannot reach; write them out under params, or vary the file or its "where"`,
    );
  }
  if (key === "" || key === "__proto__")
    throw new InputError(`${JSON.stringify(key)} is not a key; check the path`);
  return {
    ...node,
    [key]: setWithin(node && Object.hasOwn(node, key) ? node[key] : undefined, rest, value, names),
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
    copy[index] = setWithin({ ...shared, ...list[index] }, rest, value, names) as Entry;
  }
  return copy;
}

/** Whether `setPath` needs to be told the species' names, because `params` does not list them. */
export function needsSpeciesNames(params: Params, path: string): boolean {
  const listed =
    Array.isArray(params.species) &&
    params.species.every((entry: Entry) => entry?.name !== undefined);
  return !listed && /^species\.[^]+\./.test(path) && !/^species\.(where|columns)\./.test(path);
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
    return setWithin(params, [first, ...keys], value, names) as Params;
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
