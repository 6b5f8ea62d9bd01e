import {
  type Field,
  limits,
  listNames,
  nearestName,
  type Table,
  type TableFile,
} from "@coexist/core";
import { type Notes, quoted } from "../reading.js";
import { findBlock } from "../sheet/block.js";
import { isCounting, isWhole, isWord, nameOf } from "../sheet/cell.js";
import { numberReader } from "../sheet/number-reader.js";
import { openSheet } from "../sheet/open-sheet.js";
import { extentOf } from "../sheet/sheet.js";
import { warnOfAlikeNames } from "./alike-names.js";
import { type Columns, findColumns } from "./header.js";
import { columnLabel, findRoles, headerTest, requireRoles } from "./roles.js";
import { type Roles, spareColumns } from "./roles.js";
import { tableRows } from "./table-rows.js";

/** Gives row names to the one role that is text, and a lone column to the one that is required. */
function fillEvidentRoles(columns: Columns, fields: Record<string, Field>, roles: Roles): void {
  const body = columns.block.sample.slice(1);
  const rowNames = body.map(({ cells }) => cells[0]);
  const texts = Object.keys(fields).filter((role) => fields[role].type === "text");
  if (columns.hasRowNames && texts.length === 1 && !roles.has(texts[0])) {
    const namesElsewhere = spareColumns(columns, roles).some((column) =>
      body.some(({ cells }) => isWord(cells[column] ?? "")),
    );
    const onlyNumbered = isCounting(rowNames) && !fields[texts[0]].required;
    if (rowNames.some(isWord) || !(namesElsewhere || onlyNumbered)) roles.set(texts[0], 0);
  }
  const required = Object.keys(fields).filter((role) => fields[role].required);
  const spare = spareColumns(columns, roles);
  if (required.length === 1 && roles.size === 0 && spare.length === 1) {
    roles.set(required[0], spare[0]);
  }
}

/** A header one short may be R's, or each row may have split a name or a decimal comma in two. */
function refuseShiftedNames(columns: Columns, fields: Record<string, Field>, roles: Roles): void {
  const { sample, notes, delimiter } = columns.block;
  const [header, ...body] = sample;
  if (extentOf(header) === columns.names.length || (delimiter !== "," && delimiter !== " ")) return;
  if (body.every(({ labelled, cells }) => labelled || isWhole(cells[0]))) return;
  if (body.every(({ labelled }) => labelled !== undefined)) return;
  if (![...roles].some(([role, column]) => column === 1 && fields[role].type === "text")) return;
  throw notes.fault(
    `has one cell more than the header; put quotes around any cell that holds ${delimiter === "," ? "a comma, a decimal one too" : "a space"}, or name every column`,
    body[0].line,
  );
}

/** An optional column that is misspelt would leave its default in force without a word. */
function reportUnusedColumns(columns: Columns, fields: Record<string, Field>, roles: Roles): void {
  const spare = spareColumns(columns, roles).map((column) => columns.names[column]);
  const named = spare.filter(Boolean);
  if (named.length > 0) columns.block.notes.add(`not used: ${listNames(named)}`);
  for (const role of Object.keys(fields)) {
    const near = role.length > 4 && !roles.has(role) && nearestName(role, spare);
    if (!near) continue;
    columns.block.notes.warn(
      `column ${quoted(near)} is not used; if it holds ${role}, add columns: { ${role}: ${quoted(near)} }`,
    );
  }
}

export async function tableFrom(
  bytes: Uint8Array,
  options: TableFile,
  fields: Record<string, Field>,
  notes: Notes,
): Promise<Table> {
  const required = Object.values(fields).filter((field) => field.required).length;
  const choices = Object.values(options.columns ?? {});
  const mayBeOneColumn = required === 1 && choices.length <= 1 && !(Number(choices[0]) > 1);
  const sheet = await openSheet(bytes, options, notes, mayBeOneColumn);
  const block = findBlock(sheet, headerTest(fields, options.columns));
  const byPlace = choices.some((choice) => typeof choice === "number");
  const columns = findColumns(block, !byPlace && extentOf(block.sample[0]) > 1);
  const roles = findRoles(columns, fields, options.columns);
  refuseShiftedNames(columns, fields, roles);
  fillEvidentRoles(columns, fields, roles);
  requireRoles(columns, fields, roles);
  reportUnusedColumns(columns, fields, roles);

  const table: Table = { lines: [], text: {}, numbers: {} };
  const read = numberReader(block);
  const collectors = [...roles].map(([role, column]) => {
    const label = columnLabel(columns, column);
    if (fields[role].type === "text") {
      const names: string[] = (table.text[role] = []);
      return (cells: string[]) => names.push(nameOf(cells[column]));
    }
    const numbers: number[] = (table.numbers[role] = []);
    return (cells: string[], line: number) => numbers.push(read(cells[column], line, label));
  });
  for (const { cells, line } of tableRows(columns, options.where)) {
    notes.requireWithin(table.lines.push(line), limits.links, "rows", line);
    for (const collect of collectors) collect(cells, line);
  }
  warnOfAlikeNames(
    Object.values(table.text).flatMap((names) => names ?? []),
    notes,
  );
  return table;
}
