import type { Files } from "@coexist/core";
import { rowFault } from "@coexist/core/internal";
import type { RecordFile, YearsParams } from "./schema.js";

/** Paths whose values choose something, and so are names even where they look like numbers. */
export const isChoice = (path: string): boolean =>
  /(^|\.)(where\.|columns\.|(file|sheet|band|column|kernel)$)/.test(path);

async function readRecord(
  path: string,
  { column, ...request }: RecordFile,
  files: Files,
): Promise<unknown[]> {
  const { lines, text, numbers } = await files.table(
    column === undefined ? request : { ...request, columns: { value: column } },
    { value: { type: isChoice(path) ? "text" : "number", required: true } },
  );
  const values =
    numbers.value ??
    text.value?.map((cell) => (String(Number(cell)) === cell ? Number(cell) : cell)) ??
    [];
  const gap = values.findIndex((value) => value === "" || Number.isNaN(value));
  if (gap < 0) return values;
  throw rowFault(
    request.file,
    lines[gap],
    `this year has no value for ${path}; fill it in, or remove the row`,
  );
}

/** `years` with a list in place of each file. */
export async function withRecords(years: YearsParams, files: Files): Promise<YearsParams> {
  const vary = { ...years.vary };
  for (const [path, given] of Object.entries(vary)) {
    if (typeof given === "object" && "file" in given)
      vary[path] = await readRecord(path, given, files);
  }
  return { ...years, vary };
}
