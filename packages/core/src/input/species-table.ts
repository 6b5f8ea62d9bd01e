import type * as z from "zod";
import type { SetUpContext } from "../model/model.js";
import type { Field, Table, TableFile } from "./files.js";
import { InputError, type Path, rowFault } from "./input-error.js";
import { limits, requireWithin } from "./limits.js";
import { indexOfName, suggestName } from "./nearest-name.js";
import { parseInput } from "./parse-input.js";
import { cellTypeOf, traitField } from "./trait-headers.js";

/** What one species sets for itself, and where in `params` it does so. */
export interface Listed {
  entry: { name?: string | number } & Record<string, unknown>;
  path: (trait: string) => Path;
}

type Entry = Listed["entry"];

async function readTraits(
  request: TableFile,
  traits: Record<string, z.ZodType>,
  files: SetUpContext["files"],
  params: Partial<Record<string, unknown>>,
): Promise<Table> {
  const fields: Record<string, Field> = {
    name: { type: "text", required: true, aliases: ["species", "sp", "taxon"] },
  };
  for (const [trait, schema] of Object.entries(traits)) {
    // A column such as "habitat" is the user's own note, unless they say that it is the trait.
    if (!cellTypeOf(schema) && request.columns?.[trait] === undefined) continue;
    fields[trait] = traitField(trait, schema, params);
  }
  const table = await files.table(request, fields);
  // A letter over values that the trait cannot have stands for something else.
  const misfits = Object.keys(traits).filter(
    (trait) =>
      fields[trait]?.symbols?.length &&
      table.numbers[trait]?.some((x) => !Number.isNaN(x) && !traits[trait].safeParse(x).success),
  );
  if (misfits.length === 0) return table;
  const narrower = misfits.map((trait) => [trait, { ...fields[trait], symbols: [] }]);
  return files.table(request, { ...fields, ...Object.fromEntries(narrower) });
}

/** The species of a table with one row for each. */
export async function readSpeciesTable(
  { overrides = [], ...request }: TableFile & { overrides?: Entry[] },
  traits: Record<string, z.ZodType>,
  { files, warn }: SetUpContext,
  params: Partial<Record<string, unknown>>,
): Promise<Listed[]> {
  const { lines, text, numbers } = await readTraits(request, traits, files, params);
  const names = text.name ?? [];
  requireWithin(names.length, limits.species, `species in ${request.file}`, ["species"]);
  if (names.length === 0) {
    throw new InputError(`${request.file} lists no species; give one row for each`, ["species"]);
  }
  const overridden = overrides.map(({ name }) => indexOfName(String(name), names));
  overrides.forEach(({ name }, index) => {
    const path = ["species", "overrides", index];
    if (overridden.indexOf(overridden[index]) < index) {
      throw new InputError(`${JSON.stringify(name)} is overridden twice; merge the entries`, path);
    }
    if (overridden[index] >= 0) return;
    const fix = suggestName(String(name), names);
    throw new InputError(`${request.file} has no such species; ${fix}`, path);
  });
  return names.map((name, row) => {
    const fault = (detail: string): InputError => rowFault(request.file, lines[row], detail);
    if (name === "") throw fault("the species has no name; fill it in or remove the row");
    const first = names.indexOf(name);
    if (first < row) {
      throw fault(
        `${JSON.stringify(name)} is also on line ${lines[first]}; keep one row for each species, or choose rows with "where"`,
      );
    }
    const entry: Entry = { name };
    const override: Entry | undefined = overrides[overridden.indexOf(row)];
    for (const [trait, column] of Object.entries({ ...text, ...numbers })) {
      if (trait === "name" || !column || override?.[trait] !== undefined) continue;
      if (Number.isNaN(column[row]) || column[row] === "") {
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

    return { entry: { ...entry, ...override, name }, path: (trait) => ["species", name, trait] };
  });
}
