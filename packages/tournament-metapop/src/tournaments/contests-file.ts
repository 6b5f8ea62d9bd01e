import {
  InputError,
  type NamedMatrix,
  type Path,
  type SetUpContext,
  type Table,
  type TableFile,
} from "@coexist/core";
import { rowFault } from "@coexist/core/internal";
import { contestFields, LAYOUTS, saysDraw } from "./contest-fields.js";
import { type Contest, tallyContests } from "./contests.js";

interface Tally {
  wins: Required<NamedMatrix>;
  warnings: string[];
}

/** A row's two species, and its wins of each and draws, which are NaN where it does not say. */
type RowReader = (
  row: number,
  fault: (detail: string) => Error,
) => { a: string; b: string; counts: number[] };

function checked(count: number, role: string, fault: (detail: string) => Error): number {
  if (!(count < 0 || count === Infinity)) return count;
  throw fault(`${role} is ${count}; give a finite count of at least 0`);
}

function countedRows({ text: { a, b }, numbers }: Table): RowReader | undefined {
  if (!a || !b || !numbers.aWins || !numbers.bWins) return undefined;
  const roles = ["aWins", "bWins", "draws"].filter((role) => numbers[role]);
  return (row, fault) => ({
    a: a[row],
    b: b[row],
    counts: roles.map((role) => checked(numbers[role]?.[row] ?? NaN, role, fault)),
  });
}

function decidedRows({ text, numbers }: Table): RowReader | undefined {
  const { winner, loser } = text;
  const [first, second] = loser ? [winner, loser] : [text.a, text.b];
  if (!winner || !first || !second) return undefined;
  return (row, fault) => {
    const [a, b, won] = [first[row], second[row], winner[row]];
    const flag = numbers.draws?.[row] || 0;
    if (flag !== 0 && flag !== 1) {
      throw fault(
        `draws is ${flag}, but beside a winner it marks one draw; write TRUE or FALSE, or give counts as a, b, aWins, bWins and draws`,
      );
    }
    const isDraw = flag === 1 || (won !== a && won !== b && saysDraw(won));
    if (!isDraw && (!won || (loser && !b))) return { a, b, counts: [NaN, NaN] };
    if (!isDraw && won !== a && won !== b) {
      const [other, ...pair] = [won, a, b].map((name) => JSON.stringify(name));
      throw fault(
        `the winner ${other} is neither ${pair.join(" nor ")}; write one of them, or "draw"`,
      );
    }
    const count = checked(numbers.count?.[row] ?? 1, "count", fault);
    const shares = isDraw ? [0, 0, 1] : won === a ? [1, 0] : [0, 1];
    return { a, b, counts: shares.map((share) => share * count) };
  };
}

function tally(table: Table, file: string, path: Path): Tally {
  const readRow = countedRows(table) ?? decidedRows(table);
  if (!readRow) {
    throw new InputError(
      `cannot tell which columns of ${file} hold the contests; under columns, ${LAYOUTS}`,
      path,
    );
  }
  const oddities = new Map<string, number[]>();
  const contests = table.lines.flatMap((line, row): Contest[] => {
    const note = (oddity: string): void => {
      if (!oddities.get(oddity)?.push(line)) oddities.set(oddity, [line]);
    };
    const fault = (detail: string): Error => rowFault(file, line, detail);
    const { a, b, counts } = readRow(row, fault);
    if (counts.every(Number.isNaN)) note("rows without an outcome are left out");
    else if (!a || !b) throw fault("a species has no name; fill it in or remove the row");
    else if (a === b) note("contests of a species with itself are left out");
    else if (counts.some(Number.isNaN)) note("an empty count beside a filled one is taken as 0");
    const [aWins, bWins, draws] = counts.map((count) => count || 0);
    // A row without an outcome still names its species.
    return a && b ? [{ a, b, aWins, bWins, draws }] : [];
  });
  if (!contests.some(({ a, b, aWins, bWins, draws }) => a !== b && (aWins || bWins || draws))) {
    throw new InputError(
      `${file} holds no contest between two species; check its columns and "where"`,
      path,
    );
  }
  const warnings = Array.from(
    oddities,
    ([oddity, found]) =>
      `${file}: ${oddity} (${found.length} in all, the first on line ${found[0]})`,
  );
  return { wins: tallyContests(contests, path), warnings };
}

const tallies = new WeakMap<Table, Tally>();

/** The matrix of wins in a table that has one row for each contest, or for several of one pair. */
export async function readContests(
  request: TableFile,
  { files, warn }: SetUpContext,
  path: Path,
): Promise<NamedMatrix> {
  const table = await files.table(request, contestFields(request, path));
  const found = tallies.get(table) ?? tally(table, request.file, path);
  tallies.set(table, found);
  for (const warning of found.warnings) warn(warning);
  return found.wins;
}
