import type { Field, Table } from "../input/files.js";
import { rowFault } from "../input/input-error.js";

/** The column that names the patches, found alike in every table so that they can be joined. */
export const patchIdField: Field = {
  type: "text",
  aliases: ["patch", "name", "site"],
  fallback: {
    effect: "the patches are named by their row numbers",
    words: ["id", "name", "code", "label", "patch", "site", "plot", "node", "loc", "no", "number"],
    content: "ids",
  },
};

/** The row of each patch, among those that `isKept`. A table without ids numbers its rows from 1. */
export function rowsById(
  { lines, text }: Table,
  file: string,
  isKept: (row: number) => boolean = () => true,
): Map<string, number> {
  const rowOf = new Map<string, number>();
  lines.forEach((line, row) => {
    if (!isKept(row)) return;
    const id = text.id?.[row] ?? String(row + 1);
    if (id === "") throw rowFault(file, line, "the patch has no id; fill it in or remove the row");
    const earlier = rowOf.get(id);
    if (earlier !== undefined) {
      throw rowFault(
        file,
        line,
        `the id ${JSON.stringify(id)} is also on line ${lines[earlier]}; keep one row for each patch, choose rows with "where", or name another column with "columns: { id }"`,
      );
    }
    rowOf.set(id, row);
  });
  return rowOf;
}
