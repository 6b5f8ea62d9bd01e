import type * as z from "zod";
import type { SetUpContext } from "../model/model.js";
import type { Field, TableFile } from "./files.js";
import { InputError, type Path } from "./input-error.js";
import { limits, requireWithin } from "./limits.js";
import { suggestName } from "./nearest-name.js";
import { parseInput } from "./parse-input.js";

/** What one species sets for itself, and where in `params` it does so. */
export interface Listed {
  entry: { name?: string | number } & Record<string, unknown>;
  path: (trait: string) => Path;
}

type Entry = Listed["entry"];

/** The species of a table with one row for each. */
export async function readSpeciesTable(
  { overrides = [], ...request }: TableFile & { overrides?: Entry[] },
  traits: Record<string, z.ZodType>,
  { files, warn }: SetUpContext,
): Promise<Listed[]> {
  const fields: Record<string, Field> = {
    name: { type: "text", required: true, aliases: ["species", "sp", "taxon"] },
    ...Object.fromEntries(Object.keys(traits).map((key) => [key, { type: "number" }])),
  };
  const { lines, text, numbers } = await files.table(request, fields);
  const names = text.name ?? [];
  requireWithin(names.length, limits.species, `species in ${request.file}`, ["species"]);
  if (names.length === 0) {
    throw new InputError(`${request.file} lists no species; give one row for each`, ["species"]);
  }
  overrides.forEach(({ name }, index) => {
    const path = ["species", "overrides", index];
    if (overrides.findIndex((other) => String(other.name) === String(name)) < index) {
      throw new InputError(`${JSON.stringify(name)} is overridden twice; merge the entries`, path);
    }
    if (names.includes(String(name))) return;
    const fix = suggestName(String(name), names);
    throw new InputError(`${request.file} has no such species; ${fix}`, path);
  });
  return names.map((name, row) => {
    const fault = (detail: string): InputError =>
      new InputError(`${request.file}, line ${lines[row]}: ${detail}`, ["species"]);
    if (name === "") throw fault("the species has no name; fill it in or remove the row");
    const first = names.indexOf(name);
    if (first < row) {
      throw fault(
        `${JSON.stringify(name)} is also on line ${lines[first]}; keep one row for each species, or choose rows with "where"`,
      );
    }
    const entry: Entry = { name };
    const override = overrides.find((other) => String(other.name) === name);
    for (const [trait, column] of Object.entries(numbers)) {
      if (!column || override?.[trait] !== undefined) continue;
      if (Number.isNaN(column[row])) {
        warn(
          `${request.file}, line ${lines[row]}: ${JSON.stringify(name)} has no ${trait}, so it takes the value under params, or else the default`,
        );
        continue;
      }
      try {
        entry[trait] = parseInput(traits[trait], column[row], [trait]);
      } catch (error) {
        throw fault((error as Error).message);
      }
    }

    return { entry: { ...entry, ...override }, path: (trait) => ["species", name, trait] };
  });
}
