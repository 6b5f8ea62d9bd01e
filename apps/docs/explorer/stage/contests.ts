import type { Cell } from "./grid-cursor.js";

/**
 * The tournament with one contest reversed, or tied. A tie that is reversed becomes a win for the
 * row. The two chances of a pair still add up to 1.
 */
export function withContest(matrix: number[][], { row, column }: Cell, tied: boolean): number[][] {
  const copy = matrix.map((chances) => [...chances]);
  const [win, loss] = [matrix[row][column], matrix[column][row]];
  [copy[row][column], copy[column][row]] = tied ? [0.5, 0.5] : win === loss ? [1, 0] : [loss, win];
  return copy;
}

/** Blue where the row wins and orange where it loses, the stronger the surer. */
export function contestColour(chance: number): string {
  return `rgb(${chance > 0.5 ? "0 114 178" : "230 159 0"} / ${2 * Math.abs(chance - 0.5)})`;
}
