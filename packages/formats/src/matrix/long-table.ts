import {
  type Field,
  limits,
  listUnmatched,
  type MatrixFile,
  type NamedMatrix,
} from "@coexist/core";
import { quoted } from "../reading.js";
import type { Block } from "../sheet/block.js";
import { nameOf } from "../sheet/cell.js";
import { numberReader } from "../sheet/number-reader.js";
import { warnOfAlikeNames } from "../table/alike-names.js";
import { mentions } from "../table/header-words.js";
import { findColumns } from "../table/header.js";
import { columnLabel, findRoles, requireRoles, spareColumns } from "../table/roles.js";
import { tableRows } from "../table/table-rows.js";

export const pairFields: Record<string, Field> = {
  row: { type: "text", required: true, aliases: ["focal", "Var1"] },
  column: {
    type: "text",
    required: true,
    aliases: ["col", "competitor", "neighbour", "neighbor", "Var2"],
  },
  value: { type: "number", required: true, aliases: ["alpha", "coefficient", "Freq"] },
};

const actors = ["neighb", "compet", "effect", "actor", "donor", "background", "j"];
const targets = ["focal", "target", "affected", "recipient", "receiver", "phytometer", "on", "i"];

/** A matrix, and the line of the file that each cell came from. */
export interface PlacedMatrix extends NamedMatrix {
  lineOf(row: number, column: number): number | undefined;
}

/** A matrix from a table with one row for each pair. Pairs that it leaves out are NaN. */
export function matrixFromLongTable(block: Block, options: MatrixFile): PlacedMatrix {
  const { notes } = block;
  notes.add("long table");
  const columns = findColumns(block);
  const roles = findRoles(columns, pairFields, options.columns);
  const spare = spareColumns(columns, roles);
  const lacking = Object.keys(pairFields).filter((role) => !roles.has(role));
  if (spare.length === lacking.length) lacking.forEach((role, at) => roles.set(role, spare[at]));
  requireRoles(columns, pairFields, roles);
  const [rowAt, columnAt, valueAt] = Object.keys(pairFields).map((role) => roles.get(role) ?? 0);

  const [first, second] = [columns.names[rowAt], columns.names[columnAt]];
  const isByPlace = lacking.includes("row") && lacking.includes("column");
  if (isByPlace && !options.transpose && (mentions(first, actors) || mentions(second, targets))) {
    const [one, other] = [first, second].map((name) => JSON.stringify(name));
    notes.warn(
      `${one} was taken as the row (in competition, the species affected) and ${other} as the column; add columns: { row: ${other}, column: ${one} } if it is the other way round, or columns: { row: ${one} } if not`,
    );
  }

  const read = numberReader(block);
  const label = columnLabel(columns, valueAt);
  const entries = new Map<string, Map<string, { value: number; line: number }>>();
  const columnNames = new Set<string>();
  let pairs = 0;
  for (const { cells, line } of tableRows(columns, options.where)) {
    const [row, column] = [nameOf(cells[rowAt]), nameOf(cells[columnAt])];
    if (row === "" || column === "") {
      throw notes.fault("a name is missing; fill it in or remove the row", line);
    }
    const known = entries.get(row) ?? new Map<string, { value: number; line: number }>();
    const earlier = known.get(column);
    if (earlier) {
      throw notes.fault(
        `the pair ${quoted(row)}, ${quoted(column)} is also on line ${earlier.line}; keep one row for each pair, or choose rows with "where"`,
        line,
      );
    }
    entries.set(row, known.set(column, { value: read(cells[valueAt], line, label), line }));
    const count = Math.max(entries.size, columnNames.add(column).size);
    notes.requireWithin(count, limits.species, "species", line);
    pairs++;
  }
  const onlyRows = [...entries.keys()].filter((name) => !columnNames.has(name));
  const onlyColumns = [...columnNames].filter((name) => !entries.has(name));
  const names = [...entries.keys(), ...onlyColumns];
  warnOfAlikeNames(names, notes);
  const isTriangle = pairs === (names.length * (names.length - 1)) / 2;
  if (onlyColumns.length > 0 && onlyRows.length > 0 && !isTriangle) {
    notes.warn(
      `${columnLabel(columns, rowAt)} never has ${listUnmatched(onlyColumns, onlyRows)}; check that both columns spell the names alike`,
    );
  }
  notes.add(`${names.length} × ${names.length} matrix`);
  const rows = names.map((row) => names.map((name) => entries.get(row)?.get(name)?.value ?? NaN));
  const lines = names.map((row) =>
    Int32Array.from(names, (name) => entries.get(row)?.get(name)?.line ?? 0),
  );
  return { names, rows, lineOf: (row, column) => lines[row][column] || undefined };
}
