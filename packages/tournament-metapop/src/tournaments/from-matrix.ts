import { InputError, type Path } from "@coexist/core";
import { cellFault, cellLines } from "@coexist/core/internal";
import { tournamentOf } from "./tournament.js";

/** A square matrix from the user, with NaN in its empty cells, and how to speak of it. */
export interface GivenMatrix {
  rows: readonly (readonly number[])[];
  names: readonly string[];
  path: Path;
  /** The file that it came from, if any. */
  file?: string;
}

/** Two chances, each rounded to two decimals, miss a sum of 1 by at most this. */
const ROUNDING = 0.01 + 1e-9;
const COUNTS = "if the cells are numbers of wins, set counts: true";

function fault(
  { rows, file, path }: GivenMatrix,
  detail: string,
  cell?: [number, number],
): InputError {
  if (cell && cellLines.has(rows)) return cellFault(rows, cell, detail, path);
  return new InputError(file ? `${file}: ${detail}` : detail, path);
}

function describePair({ rows, names }: GivenMatrix, i: number, j: number): string {
  const [a, b] = [i, j].map((k) => JSON.stringify(names[k]));
  const [ab, ba] = [rows[i][j], rows[j][i]].map((x) => (Number.isNaN(x) ? "empty" : x));
  return `${a} against ${b} is ${ab} and ${b} against ${a} is ${ba}`;
}

/** Refuses a matrix that is not square, naming the first pair that lacks a cell. */
export function requireSquare(matrix: GivenMatrix): void {
  const { rows, names } = matrix;
  const row = rows.findIndex(({ length }) => length !== rows.length);
  if (row < 0) return;
  const name = (k: number): string => JSON.stringify(names[k] ?? `s${k + 1}`);
  const { length } = rows[row];
  const [a, b] = length < rows.length ? [row, length] : [rows.length, row];
  throw fault(
    matrix,
    `is not square: it has ${rows.length} rows, but ${length} values in row ${row + 1}, so ${name(a)} against ${name(b)} is missing; give a row and a column for each species, of chances or (with counts: true) of wins`,
  );
}

/** From the chances that the row beats the column. A rounded pair is scaled to sum to 1. */
export function fromChances(matrix: GivenMatrix): number[][] {
  const { rows, names } = matrix;
  const tournament = tournamentOf(rows.length, (i, j) => {
    const [wins, losses] = [rows[i][j], rows[j][i]];
    const sum = wins + losses;
    if (Math.abs(sum - 1) <= ROUNDING && Math.min(wins, losses) >= 0) return wins / sum;
    const fix = Number.isNaN(sum)
      ? "; give both chances (0.5 each for a pair never observed)"
      : Math.min(wins, losses) < 0
        ? "; give chances from 0 to 1"
        : `, which sum to ${Number(sum.toPrecision(12))}; give chances that sum to 1`;
    throw fault(matrix, `${describePair(matrix, j, i)}${fix}, or ${COUNTS}`, [j, i]);
  });
  const odd = rows.findIndex((row, i) => ![0.5, 0, NaN].includes(row[i]));
  if (odd < 0) return tournament;
  throw fault(
    matrix,
    `${JSON.stringify(names[odd])} against itself is ${rows[odd][odd]}; use 0.5, 0 or nothing on the diagonal, or ${COUNTS}`,
    [odd, odd],
  );
}

/** From the times that the row beat the column. The diagonal is not used. */
export function fromCounts(matrix: GivenMatrix, warn: (message: string) => void): number[][] {
  const { rows } = matrix;
  let [unobserved, oneSided] = [0, 0];
  const tournament = tournamentOf(rows.length, (i, j) => {
    const [wins, losses] = [rows[i][j] || 0, rows[j][i] || 0];
    if (wins < 0 || losses < 0 || wins + losses === Infinity) {
      throw fault(matrix, `${describePair(matrix, j, i)}; give finite counts of at least 0`, [
        j,
        i,
      ]);
    }
    if (wins + losses === 0) unobserved++;
    else if (Number.isNaN(rows[i][j] + rows[j][i])) oneSided++;
    return wins + losses === 0 ? 0.5 : wins / (wins + losses);
  });
  const pairs = `the ${(rows.length * (rows.length - 1)) / 2} pairs in ${matrix.file ?? "the tournament"}`;
  if (unobserved > 0)
    warn(`no contest was observed for ${unobserved} of ${pairs}; their chance is taken as 0.5`);
  if (oneSided > 0) warn(`one count is empty for ${oneSided} of ${pairs}; it is taken as 0 wins`);
  return tournament;
}
