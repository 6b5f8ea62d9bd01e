import * as z from "zod";
import { type Table, type TableFile, tableFileShape } from "../input/files.js";
import { InputError, type Path, rowFault } from "../input/input-error.js";
import { listNames, listUnmatched } from "../input/nearest-name.js";
import { parseInput } from "../input/parse-input.js";
import type { SetUpContext } from "../model/model.js";
import { patchIdField, rowsById } from "./patch-ids.js";

/** A value for each patch, from one column of a table or one property of a GeoJSON file. */
export interface PatchColumn extends TableFile {
  column: string | number;
}

export const patchColumnSchema: z.ZodType<PatchColumn> = z.strictObject({
  ...tableFileShape(["id"]),
  column: z
    .union([z.string(), z.int().min(1)])
    .describe("The column, by name or by place from 1. Its rows are joined to the patches by id"),
});

export function isPatchColumn(value: unknown): value is PatchColumn {
  return typeof value === "object" && value !== null && "file" in value && "column" in value;
}

type Context = Pick<SetUpContext, "files" | "warn">;

function readColumn({ column, ...request }: PatchColumn, { files }: Context): Promise<Table> {
  return files.table(
    { ...request, columns: { ...request.columns, value: column } },
    { id: patchIdField, value: { type: "number", required: true } },
  );
}

/** The patches that the table lists, for a scenario that names them nowhere else. */
export async function patchesOfColumn(request: PatchColumn, context: Context): Promise<string[]> {
  return [...rowsById(await readColumn(request, context), request.file).keys()];
}

/** The patches to join to, and the file that named them, if one did. */
export interface NamedPatches {
  patches: readonly string[];
  file?: string;
}

/** The column's value for each of the patches, in their order. Each must fit `schema`. */
export async function readPatchColumn(
  request: PatchColumn,
  { patches, file: origin }: NamedPatches,
  schema: z.ZodType<number>,
  path: Path,
  context: Context,
): Promise<number[]> {
  const { file } = request;
  const table = await readColumn(request, context);
  const rowOf = rowsById(table, file);
  const wanted = new Set(patches);
  const spare = [...rowOf.keys()].filter((id) => !wanted.has(id));
  const lacking = patches.filter((patch) => !rowOf.has(patch));
  if (lacking.length > 0) {
    const fix = table.text.id
      ? `give one for each patch, named alike${origin ? ` in ${origin}` : ""}`
      : 'its rows are only numbered, so name the column of ids with "columns: { id: NAME }"';
    throw new InputError(
      `${file} has no row for patch ${listUnmatched(lacking, spare)}; ${fix}`,
      path,
    );
  }
  if (origin !== file && spare.length > 0) {
    context.warn(`${file}: no patch is named ${listNames(spare, 4)}, so those rows are not used`);
  }
  if (origin && origin !== file && !table.text.id && request.columns?.id === undefined) {
    context.warn(
      `${file} has no column of ids, so row 1 was joined to patch "1" of ${origin}, and so on; name that column with "columns: { id: NAME }", or confirm this with "columns: { id: none }"`,
    );
  }
  const label = `column ${JSON.stringify(request.column)}`;
  return patches.map((patch) => {
    const row = rowOf.get(patch) as number;
    const value = table.numbers.value?.[row] ?? NaN;
    try {
      return parseInput(schema, Number.isNaN(value) ? null : value, [label]);
    } catch (error) {
      throw rowFault(file, table.lines[row], (error as Error).message);
    }
  });
}
