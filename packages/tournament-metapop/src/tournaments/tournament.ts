/** The chance that the row's species beats the column's (H). Each pair sums to 1; the diagonal is 0.5. */
export type Tournament = readonly (readonly number[])[];

/** Fills a tournament from the chance that i beats j, which is asked once for each j < i. */
export function tournamentOf(count: number, chance: (i: number, j: number) => number): number[][] {
  const rows = Array.from({ length: count }, () => new Array<number>(count).fill(0.5));
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < i; j++) {
      rows[i][j] = chance(i, j);
      rows[j][i] = 1 - rows[i][j];
    }
  }
  return rows;
}
