import { fileLimits } from "../file-limits.js";
import type { Notes } from "../reading.js";
import type { SheetRow } from "./sheet.js";

/** Where the quoted cell that opens at `start` closes, or −1. A doubled quote stands for itself. */
export function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** As `closingQuote`, for R's write.table, which puts a backslash before a quote. */
function closingQuoteFromR(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at - 1] === "\\") at = text.indexOf('"', at + 1);
  return at;
}

/** Also the fence around a table that was copied from Markdown. */
const comment = /^(#+( |$)|%+( [^,;\t]*)?$|```)/;

/** Splits the row at `start` cell by cell, because quoted cells may hold delimiters and line ends. */
function splitQuoted(
  text: string,
  start: number,
  delimiter: string,
): { cells: string[]; end: number; labelled: boolean } | undefined {
  const spaced = delimiter === " ";
  const isPadding = (at: number): boolean =>
    text[at] === " " || (text[at] === "\t" && delimiter !== "\t");
  const skipPadding = (at: number): number => {
    while (isPadding(at)) at++;
    return at;
  };
  const endsRow = (at: number): boolean => at >= text.length || text[at] === "\n";
  const endsCell = (at: number): boolean =>
    endsRow(at) || (spaced ? isPadding(at) : text.startsWith(delimiter, at));
  const closes = (at: number): boolean =>
    at >= 0 && endsCell(spaced ? at + 1 : skipPadding(at + 1));

  const cells: string[] = [];
  let at = skipPadding(start);
  const firstIsQuoted = text[at] === '"';
  for (;;) {
    const from = at;
    const isQuoted = text[from] === '"';
    if (isQuoted) {
      let [close, escape] = [closingQuote(text, from), '""'];
      if (!closes(close)) [close, escape] = [closingQuoteFromR(text, from), '\\"'];
      if (!closes(close)) return undefined;
      const inside = text.slice(from + 1, close);
      cells.push(inside.replaceAll(escape, '"').trim());
      at = close + 1;
    } else {
      while (!endsCell(at)) at++;
      cells.push(text.slice(from, at).trim());
    }
    at = skipPadding(at);
    if (endsRow(at) || cells.length > fileLimits.columns) {
      return { cells, end: at, labelled: firstIsQuoted && !isQuoted };
    }
    if (!spaced) at = skipPadding(at + delimiter.length);
  }
}

/** The rows of delimited text, without blank lines and comments. A delimiter of " " is any gap. */
export function* splitRows(text: string, delimiter: string, notes: Notes): Generator<SheetRow> {
  // Splitting stops just past the limit, where the row will be refused.
  const most = fileLimits.columns + 1;
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const content = text.slice(start, end);
    const trimmed = content.trim();
    const isBlank = trimmed === "" && !(delimiter === "\t" && content.includes("\t"));
    if (isBlank || comment.test(content)) {
      start = end + 1;
      continue;
    }
    let row: SheetRow;
    if (content.includes('"')) {
      const split = splitQuoted(text, start, delimiter);
      if (!split) {
        throw notes.fault(
          'a quoted cell does not close where it should; add the missing " or double one inside it',
          line,
        );
      }
      row = { line, cells: split.cells, labelled: split.labelled };
      for (; end < split.end; end++) if (text[end] === "\n") line++;
    } else if (delimiter === " ") {
      row = { line, cells: trimmed.split(/\s+/, most) };
    } else {
      const cells = content.split(delimiter, most);
      for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
      row = { line, cells };
    }
    yield row;
    start = end + 1;
  }
}
