import { listNames } from "@coexist/core";
import { type Block, bodyRows } from "../sheet/block.js";
import { isMissing, isNumeral, isWord, nameOf } from "../sheet/cell.js";
import { extentOf, type SheetRow } from "../sheet/sheet.js";
import { squareLayout } from "./square-layout.js";
import { asRColumn } from "./square-names.js";

/** A block whose columns may have been picked from a wider one. */
export interface SquareBlock extends Block {
  /** For each column, its place in the wider block. */
  origins?: number[];
}

const spelling = (cell: string = ""): string => asRColumn(nameOf(cell)).toLowerCase();

/** A column that repeats the names in the header, and then the columns with those names. */
function pickByName(header: string[], body: string[][]): number[] | undefined {
  const names = header.map((cell) => (cell === "" ? "" : spelling(cell)));
  const known = new Set(names);
  for (const side of names.keys()) {
    if (!body.every((cells) => known.has(spelling(cells[side])))) continue;
    const own = new Set(body.map((cells) => spelling(cells[side])));
    const named = [...names.keys()].filter((column) => column !== side && own.has(names[column]));
    if (own.size === body.length && named.length === body.length) return [side, ...named];
  }
  return undefined;
}

/** The columns of numbers, after the first column of text if that can name the rows. */
function pickByContent(header: string[] | undefined, body: string[][]): number[] | undefined {
  const all = [...Array(Math.max(...body.map((cells) => cells.length))).keys()];
  const holds = (column: number, test: (cell: string) => boolean): boolean =>
    body.some((cells) => test(cells[column] ?? ""));
  const numbers = all.filter((column) => holds(column, isNumeral));
  // Words in the second column are a long table's.
  if (numbers.length !== body.length || numbers.length < 2 || numbers[0] > 1) return undefined;
  const side = all.find((column) => !numbers.includes(column) && holds(column, isWord));
  if (side === undefined) return undefined;
  const isNamed = header && !/^([VX]?\d+)?$/.test(header[numbers[0]] ?? "");
  const saysNames = /^(|name|species|sp|taxon|id|patch|site)$/i.test(header?.[side] ?? "");
  const isDistinct = new Set(body.map((cells) => cells[side])).size === body.length;
  const namesRows =
    side === 0 || ((saysNames || !isNamed) && isDistinct && !holds(side, isMissing));
  return namesRows ? [side, ...numbers] : numbers;
}

/**
 * The square matrix in a block that has further columns, such as remarks, or its names last.
 * Where it could also be a list of links, only names on both sides show that it is one.
 */
export function withoutExtraColumns(block: Block, only?: "by name"): SquareBlock {
  const [first, ...rest] = block.sample;
  const width = Math.max(...block.sample.map(extentOf));
  // R writes no corner above its row names.
  const lacksCorner = rest.every(({ cells }) => cells.length === first.cells.length + 1);
  const endsInText = lacksCorner && rest.every(({ cells }) => isWord(cells.at(-1) ?? ""));
  const namesInSecond = rest.every(({ cells }) => isWord(cells[1] ?? ""));
  if (
    rest.length === 0 ||
    (!namesInSecond && !endsInText && typeof squareLayout(block) !== "string")
  )
    return block;
  const rows: SheetRow[] = [];
  for (const row of bodyRows(block, false)) if (rows.push(row) > width) return block;

  const top = lacksCorner ? ["", ...first.cells] : first.cells;
  const body = rows.slice(1).map(({ cells }) => cells);
  const hasHeader = block.options.header ?? !top.some(isNumeral);
  const origins =
    (block.options.header !== false && body.length > 1 && pickByName(top, body)) ||
    (!only && (hasHeader ? pickByContent(top, body) : pickByContent(undefined, [top, ...body])));
  if (!origins) return block;

  const picked = [top, ...body].map((cells, at) => ({
    line: rows[at].line,
    cells: origins.map((column) => cells[column] ?? ""),
  }));
  const square = { ...block, origins, rows: () => picked, sample: picked.slice(0, 60) };
  if (typeof squareLayout(square) === "string") return block;
  const left = [...Array(width).keys()].filter((column) => !origins.includes(column));
  const label = (column: number): string =>
    (hasHeader && top[column]) || `column ${column + block.margin + 1}`;
  if (left.length > 0) block.notes.add(`not used: ${listNames(left.map(label))}`);
  const numeric = left.filter(
    (column) => top[column] && body.every((cells) => isNumeral(cells[column] ?? "")),
  );
  if (numeric.length > 0) {
    block.notes.warn(
      `no row is named ${listNames(numeric.map(label))}, so those numbers are not used; if they belong to the matrix, add their row`,
      first.line,
    );
  }
  return square;
}
