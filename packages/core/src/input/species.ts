import * as z from "zod";
import type { SetUpContext } from "../model/model.js";
import { type TableFile, tableFileShape } from "./files.js";
import { InputError, type Path } from "./input-error.js";
import { limits } from "./limits.js";
import { type Listed, readSpeciesTable } from "./species-table.js";

/** The schema of each thing that a species has. One without a default or `optional` is required. */
export type Traits = Record<string, z.ZodType>;
type Values<T extends Traits> = { [Key in keyof T]: z.output<T[Key]> };
type Entry = Listed["entry"];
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
  const name = z.union([z.string().regex(/\S/, "give a name"), z.number()]).optional();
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

type SpeciesParams<T extends Traits, Given> = { species?: Given } & Partial<
  Record<keyof T, unknown>
>;

function listInline(given: number | Entry[] | undefined, forms: string): Listed[] {
  if (given === undefined) {
    throw new InputError(`is missing; give ${forms}`, ["species"]);
  }
  const entries =
    typeof given === "number" ? Array.from({ length: given }, (): Entry => ({})) : given;
  return entries.map((entry, index) => ({ entry, path: (trait) => ["species", index, trait] }));
}

/** The key of a context's function that hears the species' names before their traits are checked. */
export const namesListener: unique symbol = Symbol.for("coexist.names");

function namesOf(listed: readonly Listed[], namesElsewhere?: readonly string[]): string[] {
  const borrowed = namesElsewhere?.length === listed.length ? namesElsewhere : undefined;
  return listed.map(({ entry }, k) => String(entry.name ?? borrowed?.[k] ?? `s${k + 1}`).trim());
}

/**
 * Gives each species its own value of a trait, else the shared one, else the trait's default.
 * `namesElsewhere` (from a matrix, say) stand in when `species` is absent or is their count.
 */
export async function resolveSpecies<T extends Traits>(
  params: SpeciesParams<T, SpeciesInput>,
  traits: T,
  context: SetUpContext,
  namesElsewhere?: readonly string[],
): Promise<Species<T>[]> {
  const given = params.species ?? namesElsewhere?.length;
  const listed =
    typeof given === "object" && !Array.isArray(given)
      ? await readSpeciesTable(given, traits, context, params)
      : listInline(given, "a list of species, a count, or { file }");
  (context as { [namesListener]?: (names: string[]) => void })[namesListener]?.(
    namesOf(listed, namesElsewhere),
  );
  for (const trait of Object.keys(traits)) {
    if (listed.every(({ entry }) => entry[trait] !== undefined)) {
      context.ignored(
        trait,
        `every species sets its own; use species.*.${trait} or species.NAME.${trait}`,
      );
    }
  }
  return fillTraits(listed, params, traits, namesElsewhere);
}

/** `resolveSpecies` for a plain function, which has no file to wait for. */
export function inlineSpecies<T extends Traits>(
  params: SpeciesParams<T, number | Entry[]>,
  traits: T,
  namesElsewhere?: readonly string[],
): Species<T>[] {
  const listed = listInline(
    params.species ?? namesElsewhere?.length,
    "a list of species, or a count",
  );
  return fillTraits(listed, params, traits, namesElsewhere);
}

function fillTraits<T extends Traits>(
  listed: readonly Listed[],
  params: Partial<Record<keyof T, unknown>>,
  traits: T,
  namesElsewhere?: readonly string[],
): Species<T>[] {
  const names = namesOf(listed, namesElsewhere);
  const seen = new Set<string>();
  return listed.map(({ entry, path }, index) => {
    const name = names[index];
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
