import { listNames } from "@coexist/core";
import { bodyRows } from "../sheet/block.js";
import { isNumeral, nameOf } from "../sheet/cell.js";
import { numberReader } from "../sheet/number-reader.js";
import type { Columns } from "./header.js";
import { columnLabel } from "./roles.js";

/** Whether the column holds `text` with the apostrophe that keeps it from being respelt. */
function isKept(text: string, column: number, { block, hasHeader }: Columns): boolean {
  if (nameOf(text) === text) return false;
  for (const { cells } of bodyRows(block, hasHeader)) if (cells[column] === `'${text}`) return true;
  return false;
}

/**
 * The cells of a column, as names, that a value under `where` stands for. A number is found however
 * the file spells it, unless the file has it as typed: plot 1.1 is not plot 1.10.
 */
export function spellingsOf(
  values: readonly (string | number)[],
  column: number,
  columns: Columns,
): Set<string> {
  const { block, hasHeader } = columns;
  const texts = values.map((value) => String(value).trim());
  // NA finds what is missing, unless the column has 'NA, which is a name.
  const typed = texts.map((text) => (isKept(text, column, columns) ? text : nameOf(text)));
  const spellings = new Map<number, Set<string>>();
  for (const name of typed)
    if (isNumeral(name) && nameOf(name) === name) spellings.set(Number(name), new Set());
  spellings.delete(NaN);
  if (spellings.size === 0) return new Set(typed);

  const read = numberReader(block);
  const label = columnLabel(columns, column);
  const mustBeNumbers = values.some((value) => typeof value === "number");
  for (const { cells, line } of bodyRows(block, hasHeader)) {
    const cell = cells[column] ?? "";
    if (!isNumeral(cell)) continue;
    // A name such as 1.2.3 is no fault beside other names.
    const number = mustBeNumbers ? read(cell, line, label) : Number(cell.replace(",", "."));
    spellings.get(number)?.add(nameOf(cell));
  }
  const alike = (name: string): string[] => [...(spellings.get(Number(name)) ?? [])];
  const kept = new Set(
    typed.flatMap((name) => {
      const exact = alike(name).filter((cell) => cell.replace(",", ".") === name);
      return [name, ...(exact.length > 0 ? exact : alike(name))];
    }),
  );
  const left = [...new Set(typed.flatMap(alike))].filter((cell) => !kept.has(cell));
  if (left.length > 0) {
    block.notes.warn(
      `${label} also has ${listNames(left)}, which "where" took for another name and left out; to keep such rows, list every spelling`,
    );
  }
  return kept;
}
