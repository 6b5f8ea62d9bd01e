import { InputError } from "@coexist/core";
import type { Row } from "@coexist/core/figures";
import { closingQuote } from "../sheet/split-rows.js";
import { formula } from "./csv-cell.js";

type Value = Row[string];

const textColumns = new Set([
  "species",
  "competitor",
  "survivors",
  "patch",
  "term",
  "outcome",
  "message",
]);

const keywords = new Map<string, Value>([
  ["NA", NaN],
  ["TRUE", true],
  ["FALSE", false],
  ["Inf", Infinity],
  ["-Inf", -Infinity],
]);

function textOf(cell: string): string {
  return cell[0] === "'" && formula.test(cell) ? cell.slice(1) : cell;
}

function valueOf(cell: string): Value {
  // Number() would also take "", "Infinity" and "0x1A".
  const mayBeNumber = cell !== "" && cell[0] <= "9" && !(cell[0] === "0" && /^0[box]/i.test(cell));
  const number = mayBeNumber ? Number(cell) : NaN;
  return Number.isNaN(number) ? (keywords.get(cell) ?? textOf(cell)) : number;
}

/**
 * The inverse of `csvLine`, for a table with a header. `NA` is NaN. Quoted cells stay text, and so
 * do the columns that hold names: species, competitor, survivors, patch, term, outcome and message.
 */
export function readOutputTable(text: string): Row[] {
  let at = text[0] === "\uFEFF" ? 1 : 0;
  let rowEnded = false;

  function nextCell(asText: boolean): Value {
    const start = at;
    const close = text[start] === '"' ? closingQuote(text, start) : -1;
    let end = close < 0 ? start : close + 1;
    for (let code; end < text.length && (code = text.charCodeAt(end)) !== 44 && code !== 10;) end++;
    rowEnded = text[end] !== ",";
    at = end + 1;
    if (close >= 0) return textOf(text.slice(start + 1, close).replaceAll('""', '"'));
    const cell = text.slice(start, rowEnded && text[end - 1] === "\r" ? end - 1 : end);
    return asText ? textOf(cell) : valueOf(cell);
  }

  const names: string[] = [];
  while (!rowEnded) names.push(nextCell(true) as string);
  const isText = names.map((name) => textColumns.has(name));
  // Copying a template keeps rows compact, and makes even "__proto__" an ordinary key.
  const template: Row = Object.fromEntries(names.map((name) => [name, ""]));
  const rows: Row[] = [];
  while (at < text.length) {
    const row = { ...template };
    for (let column = 0; column < names.length; column++) {
      row[names[column]] = nextCell(isText[column]);
      if (rowEnded === (column === names.length - 1)) continue;
      throw new InputError(
        `row ${rows.length + 1} of a result table does not have the header's ${names.length} cells; run the scenario again`,
      );
    }
    rows.push(row);
  }
  return rows;
}
