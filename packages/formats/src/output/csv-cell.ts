/** What a cell of an output table may hold. */
export type CellValue = string | number | boolean | undefined;

const notANumber = String.raw`(?![+-](?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$)`;

/** Text that a spreadsheet would run. Apostrophes in front count, so that adding one can be undone. */
export const formula: RegExp = new RegExp(String.raw`^${notANumber}'*(?: *[=+\-@]|[\t\r])`, "i");

/** Text that would break the row, lose its spaces, or be read back as something other than text. */
const needsQuotes = /[",\n\r]|^\s|\s$|^(?:NA|TRUE|FALSE|-?Inf|[+-]?[\d.][\d.eE+-]*)$/;
const plainWord = /^(?!(?:NA|TRUE|FALSE|Inf)$)[A-Za-z][\w.]*$/;

/**
 * One cell of a CSV file that R and pandas read with no options. Numbers round-trip, NaN and
 * `undefined` are `NA`, and text that a spreadsheet would run as a formula gets an apostrophe.
 */
export function csvCell(value: CellValue): string {
  if (typeof value === "number") {
    if (Number.isFinite(value)) return String(value);
    return Number.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
  }
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (value === undefined) return "NA";
  if (plainWord.test(value)) return value;
  const text = formula.test(value) ? `'${value}` : value;
  return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One row of `csvCell`s, with its line end. */
export function csvLine(cells: readonly CellValue[]): string {
  let line = cells.length > 0 ? csvCell(cells[0]) : "";
  for (let index = 1; index < cells.length; index++) line += "," + csvCell(cells[index]);
  return (line || '""') + "\n";
}
