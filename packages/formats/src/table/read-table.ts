import { type Field, limits, type Table, type TableFile } from "@coexist/core";
import { startOf } from "../grid/esri-ascii.js";
import type { Notes } from "../reading.js";
import { findBlock } from "../sheet/block.js";
import { isCounting, isWhole, isWord, nameOf } from "../sheet/cell.js";
import { numberReader } from "../sheet/number-reader.js";
import { openSheet } from "../sheet/open-sheet.js";
import { extentOf } from "../sheet/sheet.js";
import { readText } from "../text/decode-text.js";
import { warnOfAlikeNames } from "./alike-names.js";
import { withFlags } from "./flags.js";
import { geoJsonColumns, isJson } from "./geojson.js";
import { type Columns, findColumns } from "./header.js";
import { columnLabel, findRoles, headerTest, isDeclined, requireRoles } from "./roles.js";
import { type Roles, spareColumns } from "./roles.js";
import { tableRows } from "./table-rows.js";
import { adoptIds, warnOfUnusedColumns } from "./unused-columns.js";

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

async function openColumns(
  bytes: Uint8Array,
  options: TableFile,
  fields: Record<string, Field>,
  notes: Notes,
): Promise<Columns> {
  if (isJson(startOf(bytes))) {
    return geoJsonColumns(await readText(bytes, notes, options.encoding), options, notes);
  }
  const required = Object.values(fields).filter((field) => field.required).length;
  const choices = Object.values(options.columns ?? {}).filter((choice) => !isDeclined(choice));
  const mayBeOneColumn = required === 1 && choices.length <= 1 && !(Number(choices[0]) > 1);
  const sheet = await openSheet(bytes, options, notes, mayBeOneColumn);
  const block = findBlock(sheet, headerTest(fields, options.columns));
  const byPlace = choices.some((choice) => typeof choice === "number");
  return findColumns(block, !byPlace && extentOf(block.sample[0]) > 1);
}

export async function tableFrom(
  bytes: Uint8Array,
  options: TableFile,
  fields: Record<string, Field>,
  notes: Notes,
): Promise<Table> {
  const columns = await openColumns(bytes, options, fields, notes);
  if (Object.keys(fields).length === 0)
    return { lines: [], text: {}, numbers: {}, header: columns.names };
  const roles = findRoles(columns, fields, options.columns);
  refuseShiftedNames(columns, fields, roles);
  adoptIds(columns, fields, roles, options);
  const open = Object.entries(fields).filter(([role]) => !isDeclined(options.columns?.[role]));
  fillEvidentRoles(columns, Object.fromEntries(open), roles);
  requireRoles(columns, fields, roles);
  warnOfUnusedColumns(columns, fields, roles, options);

  const table: Table = { lines: [], text: {}, numbers: {} };
  const read = numberReader(columns.block);
  const collectors = [...roles].map(([role, column]) => {
    const label = columnLabel(columns, column);
    if (fields[role].type === "text") {
      const names: string[] = (table.text[role] = []);
      return (cells: string[]) => names.push(nameOf(cells[column]));
    }
    const numbers: number[] = (table.numbers[role] = []);
    const readCell = fields[role].flag ? withFlags(read, notes) : read;
    return (cells: string[], line: number) => numbers.push(readCell(cells[column], line, label));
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
