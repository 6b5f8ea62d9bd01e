import { type Field, listNames, type TableFile } from "@coexist/core";
import { isCounting, isMissing, isNumeral, isWhole, isWord, nameOf } from "../sheet/cell.js";
import { isFlag } from "./flags.js";
import { headsIds, mentions, resembles } from "./header-words.js";
import type { Columns } from "./header.js";
import { chosenColumn, columnLabel, isDeclined, type Roles, spareColumns } from "./roles.js";
import { tableRows } from "./table-rows.js";

/** A column that plays no role, with its cells in the first rows that pass `where`. */
interface Unused {
  column: number;
  name: string;
  cells: string[];
}

const mostCells = 1_000_000;

function unusedColumns(columns: Columns, roles: Roles, { where = {} }: TableFile): Unused[] {
  const filters = Object.keys(where).map((name) => chosenColumn(name, columns));
  const unused = spareColumns(columns, roles)
    .filter((column) => !filters.includes(column))
    .map((column): Unused => ({ column, name: columns.names[column], cells: [] }));
  if (unused.length === 0) return unused;
  for (const { cells } of tableRows(columns, where, 0)) {
    for (const one of unused) one.cells.push(cells[one.column] ?? "");
    if (unused[0].cells.length * unused.length > mostCells) break;
  }
  return unused;
}

/** Different in every row, and more than the rows' own numbers. */
function holdsIds({ cells }: Unused): boolean {
  const ids = cells.map((cell) => nameOf(cell));
  const isCount = isCounting(ids) && ids[0] === "1";
  return !isCount && !ids.includes("") && new Set(ids).size === ids.length;
}

function couldBe(unused: Unused, role: string, { type, fallback }: Field): boolean {
  const known = unused.cells.filter((cell) => !isMissing(cell));
  if (known.length === 0) return false;
  const named = resembles(unused.name, role, fallback?.words);
  switch (fallback?.content) {
    case "ids": {
      const leads = unused.column === 0 && known.every(isWhole);
      // A gap or a slip must not hide a column whose header is plain.
      const isFlawed = known.length < unused.cells.length || new Set(known).size < known.length;
      if (isFlawed) return headsIds(unused.name) && new Set(known).size > unused.cells.length / 2;
      return holdsIds(unused) && (headsIds(unused.name) || named || leads || known.every(isWord));
    }
    case "flags": {
      const varies = new Set(unused.cells).size > 1;
      const tells = (cell: string): boolean => mentions(cell, fallback.words ?? []);
      return named || known.some(tells) || (varies && known.every(isFlag));
    }
    case "amounts":
      return known.every(isNumeral) && (named || new Set(known).size > 1);
    default:
      return named && (type === "text" || known.some(isNumeral));
  }
}

function lackingRoles(fields: Record<string, Field>, roles: Roles, options: TableFile): string[] {
  return Object.keys(fields).filter(
    (role) => !roles.has(role) && !isDeclined(options.columns?.[role]),
  );
}

/** Gives a role that wants ids to the one column of them whose header says so, such as "PondID". */
export function adoptIds(
  columns: Columns,
  fields: Record<string, Field>,
  roles: Roles,
  options: TableFile,
): void {
  for (const role of lackingRoles(fields, roles, options)) {
    if (fields[role].fallback?.content !== "ids") continue;
    const found = unusedColumns(columns, roles, options).filter(
      (unused) => headsIds(unused.name) && holdsIds(unused),
    );
    if (found.length === 1) roles.set(role, found[0].column);
  }
}

/**
 * The one check against a default that stands in for the user's own numbers: warns of each role that
 * has no column while an unused one could be it. `isOther` rules columns out by their header.
 */
export function warnOfUnusedColumns(
  columns: Columns,
  fields: Record<string, Field>,
  roles: Roles,
  options: TableFile,
  isOther: (header: string) => boolean = () => false,
): void {
  const { notes, margin } = columns.block;
  const named = spareColumns(columns, roles).flatMap((column) => columns.names[column] || []);
  if (named.length > 0) notes.add(`not used: ${listNames(named)}`);
  const lacking = lackingRoles(fields, roles, options);
  const unused = lacking.length > 0 ? unusedColumns(columns, roles, options) : [];
  for (const role of lacking) {
    const { fallback } = fields[role];
    if (fallback?.beside && !roles.has(fallback.beside)) continue;
    const found = unused.filter((one) => !isOther(one.name) && couldBe(one, role, fields[role]));
    if (found.length === 0) continue;
    const best = found.find(({ name }) => resembles(name, role, fallback?.words)) ?? found[0];
    const others = found.flatMap((one) => (one === best ? [] : one.name || []));
    const label = columnLabel(columns, best.column);
    const nor = others.length > 0 ? ` (nor ${listNames(others, 4)})` : "";
    const isUnique = columns.names.indexOf(best.name) === columns.names.lastIndexOf(best.name);
    const choice = best.name && isUnique ? JSON.stringify(best.name) : best.column + margin + 1;
    const advice = `if it holds ${role}, add columns: { ${role}: ${choice} }`;
    notes.warn(
      fallback
        ? `${label} is not used${nor}, so ${fallback.effect}; ${advice}; if not, columns: { ${role}: none }`
        : `${label} is not used${nor}; ${advice}`,
    );
  }
}
