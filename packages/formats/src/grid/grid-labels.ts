import type { GridFile } from "@coexist/core";
import { type Block, bodyRows } from "../sheet/block.js";
import { allHaveDecimals, countsFrom, isCounting, isMissing, isWord } from "../sheet/cell.js";
import { extentOf } from "../sheet/sheet.js";

function isEvenlySpaced(cells: string[]): boolean {
  const numbers = cells.map((cell) => Number(cell.replace(",", ".") || NaN));
  const step = numbers[1] - numbers[0];
  const isStep = (number: number, at: number): boolean =>
    Math.abs(number - numbers[at] - step) < Math.abs(step) / 100;
  return numbers.length > 2 && numbers.slice(1).every(isStep);
}

/** Whether a first row or column that counts 0, 1, 2 or 1, 2, 3 numbers the others or is data. */
function isNumbering(
  cells: string[],
  others: string[][],
  block: Block,
  [what, option]: [string, string],
): boolean {
  const isGradient = others.length > 0 && isEvenlySpaced(others[0]);
  if (!isCounting(cells) || cells.length < 2 || others.length === 0) return false;
  if (countsFrom(0, cells) && allHaveDecimals(others.flat())) return true;
  if (isGradient && others.every(isEvenlySpaced)) return false;
  const doubt = `the first ${what} counts ${cells.slice(0, 3).join(", ")}`;
  const { line } = block.sample[0];
  if (countsFrom(0, cells) && cells.length > 2) {
    throw block.notes.fault(
      `${doubt}, so it may be names or values; add "${option}: true" or "${option}: false"`,
      line,
    );
  }
  if (cells.length > 3 || cells[0] === "0") {
    block.notes.warn(
      `${doubt} and was read as values; if it is names, add "${option}: true"`,
      line,
    );
  }
  return false;
}

export function hasGridHeader(block: Block): boolean {
  const [first, ...rest] = block.sample;
  const top = first.cells.slice(0, extentOf(first));
  const side = rest.map(({ cells }) => cells[0]);
  const known = top.slice(top.length > 1 ? 1 : 0).filter((cell) => !isMissing(cell));
  if (known.filter(isWord).length > known.length / 2) return true;
  if (rest.length === 0) return false;
  const hasCorner = top[0] === "" || (isWord(top[0]) && !side.some(isWord));
  if (hasCorner && isCounting(top.slice(1)) && (isCounting(side) || side.every(isWord)))
    return true;
  if (isCounting(top) && rest.every((row) => row.labelled && row.cells.length > top.length))
    return true;
  if (hasCorner && isEvenlySpaced(top.slice(1)) && (isEvenlySpaced(side) || side.length < 3)) {
    throw block.notes.fault(
      'the first row and column may be coordinates or values; add "header: true" or "header: false"',
      first.line,
    );
  }
  return isNumbering(
    top,
    rest.map(({ cells }) => cells),
    block,
    ["row", "header"],
  );
}

export function hasRowNames(block: Block, hasHeader: boolean, options: GridFile): boolean {
  if (options.rowNames !== undefined) return options.rowNames;
  const [first] = block.sample;
  const body = block.sample.slice(Number(hasHeader));
  const side = body.map(({ cells }) => cells[0]);
  if (body.length === 0 || body.every((row) => extentOf(row) < 2)) return false;
  if (side.every(isWord)) return true;
  if (body.every((row) => row.labelled) && isCounting(side)) return true;
  if (hasHeader) {
    const distinct = new Set(side).size === side.length;
    if (first.cells[0] === "") return true;
    if (distinct && body.every(({ cells }) => cells.length === first.cells.length + 1)) {
      if (body.some((row) => extentOf(row) > extentOf(first))) return true;
    }
    const [corner, ...stems] = first.cells.filter(Boolean).map((name) => name.replace(/\d+$/, ""));
    if (stems.length > 0 && stems.every((stem) => stem === corner) && corner !== "") {
      if (/\d$/.test(first.cells[0])) return false;
    }
    const namesRows = /^(x|y|id|row|rows|index|Unnamed: |\.\.\.)$/i.test(corner);
    if (
      distinct &&
      (namesRows || new Set(stems).size === 1) &&
      (isCounting(side) || isEvenlySpaced(side))
    ) {
      if (corner !== stems[0] || namesRows) return true;
    }
  }
  if (!isCounting(side)) return false;
  const wholeSide = Array.from(bodyRows(block, hasHeader), ({ cells }) => cells[0]);
  const others = body[0].cells
    .slice(1, 20)
    .map((_, at) => body.map(({ cells }) => cells[at + 1] ?? ""));
  return isNumbering(wholeSide, others, block, ["column", "rowNames"]);
}
