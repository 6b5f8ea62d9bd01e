import { listNames, type RowFilter } from "@coexist/core";
import { counted } from "../reading.js";
import { bodyRows } from "../sheet/block.js";
import { isMissing, isTotal, nameOf } from "../sheet/cell.js";
import { extentOf, type SheetRow } from "../sheet/sheet.js";
import type { Columns } from "./header.js";
import { chosenColumn } from "./roles.js";
import { spellingsOf } from "./spellings.js";

interface Condition {
  text: string;
  /** Some of the values that the column holds, for when nothing matches. */
  seen: Set<string>;
  holds(row: SheetRow): boolean;
  /** Once all rows are seen: warns if a wanted value seems to stand for empty cells below it too. */
  doubtBlanks(): void;
}

function conditionOn(name: string, wanted: RowFilter[string], columns: Columns): Condition {
  const column = chosenColumn(name, columns);
  const values = [wanted].flat();
  const names = spellingsOf(
    values.filter((value) => typeof value !== "boolean"),
    column,
    columns,
  );
  const flag = typeof wanted === "boolean" && (wanted ? /^(t|true|1)$/i : /^(f|false|0)$/i);
  const seen = new Set<string>();
  // A column of headings names each group once, on its first row.
  let headings: Set<string> | undefined = new Set();
  let [held, blankLine] = [false, 0];
  return {
    text: `${name} is ${values.map((value) => JSON.stringify(value)).join(" or ")}`,
    seen,
    holds({ cells, line }) {
      const cell = cells[column] ?? "";
      if (seen.size < 13) seen.add(cell);
      const holds = flag ? flag.test(cell) : names.has(nameOf(cell));
      if (cell === "" && held && !holds) blankLine ||= line;
      if (cell !== "") headings = headings?.has(cell) ? undefined : headings?.add(cell);
      return (held = holds);
    },
    doubtBlanks() {
      if (!headings || !blankLine) return;
      columns.block.notes.warn(
        `has no ${name}, so "where" leaves the row out; if the ${name} above it holds here too, fill it down; if not, write NA`,
        blankLine,
      );
    },
  };
}

function tooLongFix({ block }: Columns): string {
  if (block.delimiter === " ") return "put names that hold spaces in quotes";
  if (block.delimiter === ",")
    return "put quotes around any cell that holds a comma, a decimal one too";
  return 'remove what is extra, or set "delimiter"';
}

/** The rows of data that pass `where`. Each has been checked to line up with the columns. */
export function* tableRows(
  columns: Columns,
  where: RowFilter = {},
  leastCells: number = columns.names.length,
): Generator<SheetRow> {
  const { block, hasHeader, names } = columns;
  const { notes } = block;
  const conditions = Object.entries(where).map((entry) => conditionOn(...entry, columns));
  const misfit = (count: number): string =>
    `has ${counted(count, "cell")} but the table has ${counted(names.length, "column")}`;
  const shortFix = "fill in the row, with NA for what is unknown, or remove it";
  let [total, kept] = [0, 0];
  let short: SheetRow | undefined;
  let last: SheetRow | undefined;
  for (const row of bodyRows(block, hasHeader)) {
    const { cells, line } = (last = row);
    if (cells.length > names.length && !cells.slice(names.length).every(isMissing)) {
      throw notes.fault(`${misfit(extentOf(row))}; ${tooLongFix(columns)}`, line);
    }
    if (cells.length < leastCells) {
      // Spreadsheets may leave out empty cells at the end, but gaps cannot show which one is empty.
      if (block.delimiter === " " || cells.length === 1) {
        throw notes.fault(`${misfit(cells.length)}; ${shortFix}`, line);
      }
      short ??= row;
    }
    total++;
    if (conditions.length > 0 && conditions.filter(({ holds }) => !holds(row)).length > 0) continue;
    kept++;
    yield row;
  }
  if (!last) throw notes.fault("has a header but no rows of data; add some", block.sample[0].line);
  if (isTotal(last.cells.find(Boolean) ?? "") && conditions.length === 0) {
    throw notes.fault("looks like a row of totals; remove it", last.line);
  }
  if (short === last) {
    throw notes.fault(`${misfit(last.cells.length)}, as if cut off; ${shortFix}`, last.line);
  }
  if (short) notes.warn(`${misfit(short.cells.length)}; the rest were taken as empty`, short.line);
  const filter = conditions.map(({ text }) => text).join(" and ");
  if (kept === 0) {
    const found = conditions.map(({ seen }) => listNames([...seen].slice(0, 12))).join(" and ");
    throw notes.fault(`has no row where ${filter}; correct "where" (the file has ${found})`);
  }
  for (const { doubtBlanks } of conditions) doubtBlanks();
  const rows = counted(total, "row");
  notes.add(filter ? `${counted(kept)} of ${rows}, where ${filter}` : rows);
}
