import { type ColumnChoice, type Field, listNames, suggestName } from "@coexist/core";
import { counted, quoted } from "../reading.js";
import { isNumeral, isWord } from "../sheet/cell.js";
import type { Columns } from "./header.js";

/** For each role that was found, its column from 0. */
export type Roles = Map<string, number>;

/** Makes "Seed survival", "seed_survival" and "seedSurvival" equal. */
function looseName(name: string): string {
  const loose = name.normalize("NFC").toLowerCase();
  return loose.replaceAll(/[\s_.-]/g, "") || loose;
}

/** The columns with this very name, or else with this name written another way. */
function columnsNamed(name: string, names: readonly string[]): number[] {
  const matching = (same: (other: string) => boolean): number[] =>
    names.flatMap((other, column) => (same(other) ? [column] : []));
  const exact = matching((other) => other === name);
  const loose = looseName(name);
  return exact.length > 0 ? exact : matching((other) => looseName(other) === loose);
}

export function columnLabel({ names, block }: Columns, column: number): string {
  return `column ${names[column] ? quoted(names[column]) : column + block.margin + 1}`;
}

function headsNumbers(name: string, { names, block }: Columns): boolean {
  const column = names.indexOf(name);
  const cells = block.sample.slice(1).map((row) => row.cells[column] ?? "");
  return cells.some(isNumeral) && !cells.some(isWord);
}

function onlyOne(found: number[], name: string, { block }: Columns): number {
  if (found.length === 1) return found[0];
  const places = found.slice(0, 5).map((column) => column + block.margin + 1);
  throw block.notes.fault(
    `columns ${places.join(" and ")} are both named ${quoted(name)}; rename one, or choose by its place under "columns"`,
    block.sample[0].line,
  );
}

/** The column that the user chose by name, or by place from 1. */
export function chosenColumn(choice: string | number, columns: Columns): number {
  const { names, hasHeader, block } = columns;
  const { line } = block.sample[0];
  if (typeof choice === "number") {
    const column = choice - 1 - block.margin;
    if (column >= 0 && column < names.length) return column;
    if (!names.includes(String(choice))) {
      const size = counted(names.length + block.margin, "column");
      throw block.notes.fault(`has ${size} and nothing in column ${choice}; choose another`, line);
    }
  }
  const found = columnsNamed(String(choice), names);
  if (found.length > 0) return onlyOne(found, String(choice), columns);
  // A scenario's 02 or 2.0 arrives as text, since it may be a column's name.
  if (/^(0+[1-9]\d*|[1-9]\d*\.0+)$/.test(String(choice)))
    return chosenColumn(Number(choice), columns);
  const fix = hasHeader
    ? suggestName(String(choice), names.filter(Boolean))
    : 'the first row was read as data, so give the column\'s place from 1 or add "header: true"';
  throw block.notes.fault(`has no column ${quoted(String(choice))}; ${fix}`, line);
}

/** `columns: { weight: none }` says that no column plays the role. */
export function isDeclined(choice: string | number | undefined): boolean {
  return choice === "none";
}

/** Roles that `chosen` names, then those under their own name, then those under an alias or symbol. */
export function findRoles(
  columns: Columns,
  fields: Record<string, Field>,
  chosen: ColumnChoice = {},
): Roles {
  const roles: Roles = new Map();
  for (const role of Object.keys(fields)) {
    const choice = chosen[role];
    if (choice === undefined || (isDeclined(choice) && !columns.names.includes("none"))) continue;
    roles.set(role, chosenColumn(choice, columns));
  }
  const claim = (role: string, name: string): void => {
    if (roles.has(role) || isDeclined(chosen[role])) return;
    const taken = [...roles.values()];
    const found = columnsNamed(name, columns.names).filter((column) => !taken.includes(column));
    if (found.length > 0) roles.set(role, onlyOne(found, name, columns));
  };
  for (const role of Object.keys(fields)) claim(role, role);
  for (const [role, { aliases = [], symbols = [] }] of Object.entries(fields)) {
    for (const alias of aliases) claim(role, alias);
    for (const symbol of symbols) if (headsNumbers(symbol, columns)) claim(role, symbol);
  }
  return roles;
}

/** Recognizes a header by its names: those of all required roles, or else of two roles. */
export function headerTest(
  fields: Record<string, Field>,
  chosen: ColumnChoice = {},
): (cells: string[]) => boolean {
  const wanted = Object.entries(fields).map(([role, { required, aliases = [] }]) => {
    const choice = chosen[role];
    const names = typeof choice === "string" ? [choice] : [role, ...aliases];
    return { required, names: names.map(looseName) };
  });
  return (cells) => {
    const present = new Set(cells.map(looseName));
    const found = wanted.filter(({ names }) => names.some((name) => present.has(name)));
    const required = wanted.filter((role) => role.required);
    if (found.length === 1 && cells.length === 1) return true;
    return found.length > 1 || (required.length > 0 && required.every((it) => found.includes(it)));
  };
}

/** The columns that no role has, apart from row names. */
export function spareColumns({ names, hasRowNames }: Columns, roles: Roles): number[] {
  const taken = new Set(roles.values());
  return [...names.keys()].filter((column) => !taken.has(column) && (column > 0 || !hasRowNames));
}

export function requireRoles(columns: Columns, fields: Record<string, Field>, roles: Roles): void {
  const { block, hasHeader, names } = columns;
  const lacking = Object.keys(fields).filter((role) => fields[role].required && !roles.has(role));
  if (lacking.length > 0) {
    const choices = lacking.map((role) => `${role}: ${hasHeader ? "NAME" : "PLACE"}`).join(", ");
    const has = hasHeader
      ? `its columns are ${listNames(names.filter(Boolean))}`
      : `it has ${counted(names.length, "column")} and no header`;
    throw block.notes.fault(
      `has no column for ${listNames(lacking)} (${has}); choose with "columns: { ${choices} }"`,
      block.sample[0].line,
    );
  }
  const played = [...roles].map(([role, column]) => `${role} from ${columnLabel(columns, column)}`);
  if (played.length > 0) block.notes.add(played.join(", "));
}
