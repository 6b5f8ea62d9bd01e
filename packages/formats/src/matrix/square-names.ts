import { listUnmatched } from "@coexist/core";
import { quoted } from "../reading.js";
import type { Block } from "../sheet/block.js";
import { countsFrom, isCounting, nameOf } from "../sheet/cell.js";
import type { SquareLayout } from "./square-layout.js";

export interface SquareNames {
  names?: string[];
  /** The names are only the numbers that R or pandas give to a matrix without any. */
  automatic: boolean;
  /** For each column of the file, the row that has its name. */
  rowOfColumn: number[];
}

/** V1, X1 and [,1] from R; 0 from pandas. */
function areAutomatic(names: string[]): boolean {
  const numbers = names.map((name) => /^(?:[VX]|\[,?)(\d+),?\]?$/.exec(name)?.[1] ?? "");
  return countsFrom(1, numbers) || countsFrom(0, names);
}

/** A name as R's read.csv leaves it in a header: "Poa annua" is Poa.annua, and "12" is X12. */
export function asRColumn(name: string): string {
  return name.replace(/^(?![\p{L}.])/u, "X").replaceAll(/[^\p{L}\d._]/gu, ".");
}

function checked(
  cells: string[],
  what: string,
  lineOf: (at: number) => number,
  block: Block,
): string[] {
  const seen = new Set<string>();
  return cells.map((cell, at) => {
    const name = nameOf(cell) || cell;
    if (name === "") throw block.notes.fault(`${what} ${at + 1} has no name; add one`, lineOf(at));
    if (seen.has(name)) {
      throw block.notes.fault(`two ${what}s are named ${quoted(name)}; keep one`, lineOf(at));
    }
    seen.add(name);
    return name;
  });
}

/** Pairs each column of a square matrix with the row of the same name. */
export function squareNames(block: Block, layout: SquareLayout): SquareNames {
  const { line } = block.sample[0];
  const rows = layout.rowNames && checked(layout.rowNames, "row", (at) => layout.lines[at], block);
  const columns = layout.columnNames && checked(layout.columnNames, "column", () => line, block);
  const inOrder = [...layout.lines.keys()];
  if (!rows || !columns) {
    const names = rows ?? columns;
    const automatic = !!names && (areAutomatic(names) || isCounting(names));
    return {
      names: automatic && !isCounting(names) ? undefined : names,
      automatic,
      rowOfColumn: inOrder,
    };
  }
  const spellings = [asRColumn, (name: string) => name.toLowerCase(), (name: string) => name];
  const places = new Map(
    spellings.flatMap((spell) => rows.map((name, at) => [spell(name), at] as const)),
  );
  const rowOfColumn = columns.map(
    (name) => places.get(name) ?? places.get(name.toLowerCase()) ?? -1,
  );
  const paired = new Set(rowOfColumn);
  const automatic = areAutomatic(columns) && isCounting(rows);
  if (!paired.has(-1) && paired.size === rows.length)
    return { names: rows, automatic, rowOfColumn };
  if (areAutomatic(columns)) return { names: rows, automatic, rowOfColumn: inOrder };
  if (paired.size === 1 && paired.has(-1)) {
    if (isCounting(rows)) return { names: columns, automatic, rowOfColumn: inOrder };
    if (isCounting(columns)) return { names: rows, automatic, rowOfColumn: inOrder };
  }
  const loneRows = rows.filter((_, at) => !paired.has(at));
  const loneColumns = columns.filter((name) => !rows.includes(name) && !places.has(name));
  throw block.notes.fault(
    `no column is named like the row ${listUnmatched(loneRows, loneColumns)}; give rows and columns the same names`,
    layout.lines[rows.indexOf(loneRows[0])],
  );
}
