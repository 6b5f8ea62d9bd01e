import type { FileOptions } from "@coexist/core";
import { fileKind } from "../file-kind.js";
import { type Notes, quoted } from "../reading.js";
import { readText } from "../text/decode-text.js";
import { detectDelimiter } from "./delimiter.js";
import type { Sheet } from "./sheet.js";
import { splitRows } from "./split-rows.js";

const delimiterNames = new Map([
  [",", "comma"],
  [";", "semicolon"],
  ["\t", "tab"],
  [" ", "space"],
]);

/** Takes "tab" and an unescaped "\t" as well as the character itself. */
function delimiterFrom(given: string): string {
  const named = [...delimiterNames].find(([, name]) => name === given.toLowerCase());
  return named?.[0] ?? (given === "\\t" ? "\t" : given);
}

export function sheetFromText(
  whole: string,
  options: FileOptions,
  notes: Notes,
  mayBeOneColumn: boolean = false,
): Sheet {
  if (/^\s*<(\?xml|!doctype|html|graphml|gexf)/i.test(whole.slice(0, 1000))) {
    throw notes.fault("is a web page or XML, not a table; save the table as CSV or xlsx");
  }
  if (options.sheet !== undefined) notes.warn('is not a workbook, so "sheet" has no effect');
  // Excel takes the delimiter from a first line such as "sep=;".
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length) : whole;
  const delimiter = options.delimiter
    ? delimiterFrom(options.delimiter)
    : (declared?.[1] ?? detectDelimiter(text, notes, { ...options, mayBeOneColumn }));
  if (delimiter === undefined) notes.add("text in one column");
  else notes.add(`${delimiterNames.get(delimiter) ?? quoted(delimiter)}-separated text`);
  return { notes, options, delimiter, rows: () => splitRows(text, delimiter ?? "\0", notes) };
}

/** Opens a workbook or delimited text. */
export async function openSheet(
  bytes: Uint8Array,
  options: FileOptions,
  notes: Notes,
  mayBeOneColumn: boolean = false,
): Promise<Sheet> {
  const kind = fileKind(bytes, notes);
  if (kind === "tiff")
    throw notes.fault("is a GeoTIFF, but a table is needed here; use CSV or xlsx");
  if (kind === "zip") return (await import("./workbook.js")).openWorkbook(bytes, options, notes);
  const text = await readText(bytes, notes, options.encoding);
  return sheetFromText(text, options, notes, mayBeOneColumn);
}
