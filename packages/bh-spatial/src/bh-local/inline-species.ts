import { InputError, type Path, type Species, type Traits } from "@coexist/core";

/** Only a scenario can read a `{ file }`. */
export function refuseFiles(value: unknown, path: Path = []): void {
  if (typeof value !== "object" || value === null) return;
  if ("file" in value) {
    throw new InputError("names a file, which only a scenario can read; give the values", path);
  }
  const entries = Array.isArray(value) ? value.entries() : Object.entries(value);
  for (const [key, child] of entries) refuseFiles(child, [...path, key]);
}

/** Core's `resolveSpecies` for a list written out in a program, which has no file to wait for. */
export function inlineSpecies<T extends Traits>(
  params: { species?: unknown } & Partial<Record<keyof T, unknown>>,
  traits: T,
): Species<T>[] {
  refuseFiles(params);
  if (!Array.isArray(params.species))
    throw new InputError("must be a list of species", ["species"]);
  return (params.species as Record<string, unknown>[]).map((entry, index) => {
    const pathOf = (trait: string): Path =>
      entry[trait] === undefined && params[trait] !== undefined
        ? [trait]
        : ["species", index, trait];
    const values = Object.entries(traits).map(([trait, schema]) => {
      const value = schema.safeParse(entry[trait] ?? params[trait]);
      if (value.success) return [trait, value.data];
      throw new InputError("is missing; set it here, or once for all species", pathOf(trait));
    });
    return { ...Object.fromEntries(values), name: String(entry.name ?? `s${index + 1}`), pathOf };
  });
}
