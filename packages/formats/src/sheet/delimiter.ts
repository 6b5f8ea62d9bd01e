import { isInputError } from "@coexist/core";
import type { Notes } from "../reading.js";
import { isMissing, isNumeral, isWhole } from "./cell.js";
import { extentOf, type SheetRow, usualWidth } from "./sheet.js";
import { splitRows } from "./split-rows.js";

/** In order of preference: commas and spaces also occur inside cells. */
const candidates = ["\t", ";", "|", ",", " "];

/** What a wrong delimiter leaves in a cell: "5 2", "1;2", "3," or half a quotation. */
const leftover = /^[\d.,+-]+\s+([\d.,+-]+|NA)(\s|$)|^[\d.,+-]+[;\t|]|^[,;|]|[,;]$|" +"|" +[\d-]/;

function sampleRows(text: string, delimiter: string, notes: Notes): SheetRow[] {
  const rows: SheetRow[] = [];
  try {
    for (const row of splitRows(text, delimiter, notes)) {
      if (extentOf(row) > 0 && rows.push(row) === 40) break;
    }
  } catch (error) {
    if (!isInputError(error)) throw error;
    // A quote that does not close counts as a row that does not split.
    rows.push({ line: 0, cells: ["?"] });
  }
  return rows;
}

/** From 0 to 1: the share of rows that split, and split cleanly. Rows of a title do not count. */
function fitOf(sample: SheetRow[]): number {
  const first = sample.findIndex((row) => row.cells.length > 1);
  if (first < 0) return 0;
  const rows = sample.slice(Math.min(first, Math.floor(sample.length / 2), 10));
  const width = usualWidth(rows.map((row) => row.cells.length));
  const scores = rows.map(({ cells }): number => {
    if (cells.length === 1) return 0;
    const start = cells.slice(0, 50);
    if (start.some((cell) => leftover.test(cell.slice(0, 200)) && !isNumeral(cell))) return 0.5;
    return Math.abs(cells.length - width) <= 1 ? 1 : 0.8;
  });
  return scores.reduce((sum, score) => sum + score) / rows.length;
}

/** Whether the gaps in a file of few columns are only the spaces in names, such as "Poa annua". */
function onlySpacesInNames(text: string, [first, ...rest]: SheetRow[]): boolean {
  if (text.slice(0, 10_000).includes('"')) return false;
  if (rest.every(({ cells }) => cells.length > 1 && isWhole(cells[0]))) return false;
  const hasNumber = ({ cells }: SheetRow): boolean => cells.some(isNumeral);
  return !rest.some(hasNumber) || (first.cells.length === 1 && hasNumber(rest[0]));
}

/** Whether "0,5" under a header without commas is one number. */
function onlyDecimalCommas(rows: SheetRow[], decimal?: string): boolean {
  const lines = rows.slice(1).map(({ cells }) => cells.join(","));
  return (
    rows.every((row) => !row.labelled) &&
    lines.every((line) => isMissing(line) || /^-?\d+(,\d+(e[+-]?\d+)?)?$/i.test(line)) &&
    (decimal === "," || rows.some(({ cells }) => cells.length === 1))
  );
}

/** The delimiter that splits the first rows best, or undefined for a file of one column. */
export function detectDelimiter(
  text: string,
  notes: Notes,
  { decimal, mayBeOneColumn }: { decimal?: string; mayBeOneColumn?: boolean },
): string | undefined {
  let best: { delimiter: string; rows: SheetRow[]; fit: number } | undefined;
  for (const delimiter of candidates) {
    const rows = sampleRows(text, delimiter, notes);
    const fit = fitOf(rows) * (delimiter === decimal ? 0.8 : 1);
    // Spaces in a title or in names must not win over a delimiter that nearly fits.
    const lead = delimiter === " " ? 0.24 : 0.1;
    if (fit > (best ? best.fit + lead : 0.3)) best = { delimiter, rows, fit };
  }
  if (best && mayBeOneColumn) {
    if (best.delimiter === " " && onlySpacesInNames(text, best.rows)) return undefined;
    if (best.delimiter === "," && onlyDecimalCommas(best.rows, decimal)) return undefined;
  }
  return best?.delimiter;
}
