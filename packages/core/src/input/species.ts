import * as z from "zod";
import type { SetUpContext } from "../model/model.js";
import { type Field, type TableFile, tableFileShape } from "./files.js";
import { InputError, type Path } from "./input-error.js";
import { limits, requireWithin } from "./limits.js";
import { suggestName } from "./nearest-name.js";
import { parseInput } from "./parse-input.js";

/** The schema of each thing that a species has. One without a default or `optional` is required. */
export type Traits = Record<string, z.ZodType>;
type Values<T extends Traits> = { [Key in keyof T]: z.output<T[Key]> };
type Entry = { name?: string | number } & Record<string, unknown>;
type SpeciesInput = number | Entry[] | (TableFile & { overrides?: Entry[] });

/** One species with every trait filled in. */
export type Species<T extends Traits> = Values<T> & {
  name: string;
  /** Where in `params` the trait's value came from, for an `InputError`. */
  pathOf(trait: keyof T): Path;
};

type SpeciesShape<T extends Traits> = { species: z.ZodOptional<z.ZodType<SpeciesInput>> } & {
  [Key in keyof T]: z.ZodOptional<z.ZodType<z.output<T[Key]>>>;
};

/** Defaults are applied last, by `resolveSpecies`, or they would hide the shared value. */
function withoutDefault(trait: z.ZodType): z.ZodOptional {
  if (trait.def.type !== "default") return trait.optional().meta({ ...trait.meta() });
  const { innerType, defaultValue } = (trait as z.ZodDefault<z.ZodType>).def;
  return innerType.optional().meta({ ...innerType.meta(), ...trait.meta(), default: defaultValue });
}

/**
 * The `species` key (a list, a count or a table) and one key for each trait, which sets it for
 * every species. Spread it into a model's parameters.
 */
export function speciesShape<T extends Traits>(traits: T): SpeciesShape<T> {
  const optional = Object.fromEntries(
    Object.entries(traits).map(([key, trait]) => [key, withoutDefault(trait)]),
  );
  const name = z.union([z.string().min(1), z.number()]).optional();
  const list = z.array(z.strictObject({ name: name.describe("Name in the tables"), ...optional }));
  const table = z.strictObject({
    ...tableFileShape(["name", ...Object.keys(traits)]),
    overrides: list.optional().describe("Values for named species that replace the table's"),
  });
  const species = z
    .union([list.min(1).max(limits.species), z.int().min(1).max(limits.species), table])
    .optional()
    .describe("A list of species, a count (named s1, s2, ...), or a table with one row for each");
  return { species, ...optional } as SpeciesShape<T>;
}

interface Listed {
  entry: Entry;
  path: (trait: string) => Path;
}

async function readSpeciesTable(
  { overrides = [], ...request }: TableFile & { overrides?: Entry[] },
  traits: Traits,
  { files }: SetUpContext,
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
    for (const [trait, column] of Object.entries(numbers)) {
      if (!column || Number.isNaN(column[row])) continue;
      try {
        entry[trait] = parseInput(traits[trait], column[row], [trait]);
      } catch (error) {
        throw fault((error as Error).message);
      }
    }
    const override = overrides.find((other) => String(other.name) === name);
    return { entry: { ...entry, ...override }, path: (trait) => ["species", name, trait] };
  });
}

/**
 * Gives each species its own value of a trait, else the shared one, else the trait's default.
 * `namesElsewhere` (from a matrix, say) stand in when `species` is absent or is their count.
 */
export async function resolveSpecies<T extends Traits>(
  params: { species?: SpeciesInput } & Partial<Record<keyof T, unknown>>,
  traits: T,
  context: SetUpContext,
  namesElsewhere?: readonly string[],
): Promise<Species<T>[]> {
  const given = params.species ?? namesElsewhere?.length;
  if (given === undefined) {
    throw new InputError("is missing; give a list of species, a count, or { file }", ["species"]);
  }
  const entries =
    typeof given === "number" ? Array.from({ length: given }, (): Entry => ({})) : given;
  const listed: Listed[] = Array.isArray(entries)
    ? entries.map((entry, index) => ({ entry, path: (trait) => ["species", index, trait] }))
    : await readSpeciesTable(entries, traits, context);
  const borrowed = namesElsewhere?.length === listed.length ? namesElsewhere : undefined;

  for (const trait of Object.keys(traits)) {
    if (listed.every(({ entry }) => entry[trait] !== undefined)) {
      context.ignored(
        trait,
        `every species sets its own; use species.*.${trait} or species.NAME.${trait}`,
      );
    }
  }
  const seen = new Set<string>();
  return listed.map(({ entry, path }, index) => {
    const name = String(entry.name ?? borrowed?.[index] ?? `s${index + 1}`);
    if (seen.has(name)) {
      throw new InputError(
        `two species are named ${JSON.stringify(name)}; rename one`,
        path("name"),
      );
    }
    seen.add(name);
    const values = Object.entries(traits).map(([trait, schema]) => {
      const value = entry[trait] ?? params[trait];
      if (value !== undefined) return [trait, value];
      const fallback = schema.safeParse(undefined);
      if (fallback.success) return [trait, fallback.data];
      throw new InputError(
        `is missing; set it for ${JSON.stringify(name)}, or once under params for all species`,
        path(trait),
      );
    });
    const pathOf = (trait: string): Path => (entry[trait] === undefined ? [trait] : path(trait));
    return { ...Object.fromEntries(values), name, pathOf } as Species<T>;
  });
}
