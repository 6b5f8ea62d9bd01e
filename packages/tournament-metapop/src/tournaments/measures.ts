import type { Tournament } from "./tournament.js";

/**
 * Equation 7: where the variance of the species' total wins lies between its greatest value (0, a
 * hierarchy) and its least (1). NaN for fewer than three species, where the two are the same.
 */
export function intransitivityOf(tournament: Tournament): number {
  const count = tournament.length;
  if (count < 3) return NaN;
  let squares = 0;
  for (const row of tournament) squares += (row.reduce((sum, x) => sum + x) - count / 2) ** 2;
  const [least, most] = [count % 2 === 0 ? count / 4 : 0, (count * (count ** 2 - 1)) / 12];
  // Chances between 0 and 1 can be more even than any tournament of certain outcomes.
  return Math.min(1, Math.max(0, (most - squares) / (most - least)));
}

/** The coefficient of variation of all the cells, whose mean is 0.5. */
export function strengthVariationOf(tournament: Tournament): number {
  let squares = 0;
  for (const row of tournament) for (const chance of row) squares += (chance - 0.5) ** 2;
  return Math.sqrt(squares) / tournament.length / 0.5;
}
