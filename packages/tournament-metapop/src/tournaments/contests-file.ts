import {
  type Field,
  InputError,
  type NamedMatrix,
  type Path,
  type SetUpContext,
  type Table,
  type TableFile,
} from "@coexist/core";
import { type Contest, tallyContests } from "./contests.js";

const outcomeRoles = ["aWins", "bWins", "draws"] as const;
const countRoles = ["a", "b", ...outcomeRoles] as const;
const winnerRoles = ["winner", "loser"] as const;
export const contestRoles = [...countRoles, ...winnerRoles] as const;

const LAYOUTS = "name either a, b, aWins, bWins and perhaps draws, or winner and loser";

interface Tally {
  wins: Required<NamedMatrix>;
  warnings: string[];
}

const tallies = new WeakMap<Table, Tally>();

/** The columns of the layout that the user named, or else whichever of both the file has. */
function fieldsFor({ columns = {} }: TableFile, path: Path): Record<string, Field> {
  const named = [countRoles, winnerRoles].filter((roles) =>
    roles.some((role) => columns[role] !== undefined),
  );
  if (named.length > 1) throw new InputError(`mixes two layouts; ${LAYOUTS}`, [...path, "columns"]);
  const fieldOf = (role: string): Field => ({
    type: outcomeRoles.some((outcome) => outcome === role) ? "number" : "text",
    required: named.length > 0 && role !== "draws",
  });
  return Object.fromEntries((named[0] ?? contestRoles).map((role) => [role, fieldOf(role)]));
}

function tally({ lines, text, numbers }: Table, file: string, path: Path): Tally {
  const counted = text.a && text.b && numbers.aWins && numbers.bWins;
  const [first, second] = counted ? [text.a, text.b] : [text.winner, text.loser];
  if (!first || !second || (!counted && numbers.draws)) {
    throw new InputError(
      `cannot tell which columns of ${file} hold the contests; under columns, ${LAYOUTS}`,
      path,
    );
  }
  const oddities = new Map<string, number[]>();
  const contests = lines.flatMap((line, row): Contest[] => {
    const note = (oddity: string): void => {
      if (!oddities.get(oddity)?.push(line)) oddities.set(oddity, [line]);
    };
    const refuse = (detail: string): never => {
      throw new InputError(`${file}, line ${line}: ${detail}`, path);
    };
    const [a, b] = [first[row], second[row]];
    const counts = counted
      ? outcomeRoles.flatMap((role) => numbers[role]?.[row] ?? [])
      : [a && b ? 1 : NaN, a && b ? 0 : NaN];
    const wrong = counts.findIndex((count) => count < 0 || count === Infinity);
    if (wrong >= 0)
      refuse(`${outcomeRoles[wrong]} is ${counts[wrong]}; give a finite count of at least 0`);
    if (counts.every(Number.isNaN)) note("rows without an outcome are left out");
    else if (!a || !b) refuse("a species has no name; fill it in or remove the row");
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

/** The matrix of wins in a table that has one row for each contest, or for several of one pair. */
export async function readContests(
  request: TableFile,
  { files, warn }: SetUpContext,
  path: Path,
): Promise<NamedMatrix> {
  const table = await files.table(request, fieldsFor(request, path));
  const found = tallies.get(table) ?? tally(table, request.file, path);
  tallies.set(table, found);
  for (const warning of found.warnings) warn(warning);
  return found.wins;
}
