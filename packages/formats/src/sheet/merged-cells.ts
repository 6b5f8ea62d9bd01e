import { isWord } from "./cell.js";
import type { Area } from "./sheet-xml.js";

/**
 * Repeats each merged cell's value in the cells that it covers, and returns how many changed. Words
 * go only downwards, because across columns they are a title. A row that has nothing of its own only
 * makes the one above look taller, and stays empty.
 */
export function fillMerged(rows: string[][], areas: readonly Area[]): number {
  const hasOwn = rows.map((cells) => cells.some(Boolean));
  let unvisited = rows.length * (rows[0]?.length ?? 0);
  let filled = 0;
  for (const { top, left, bottom, right } of areas) {
    const value = rows[top]?.[left];
    if (!value) continue;
    const last = isWord(value) ? left : Math.min(right, rows[top].length - 1);
    for (let row = top; row <= Math.min(bottom, rows.length - 1); row++) {
      if ((unvisited -= Math.max(1, last - left + 1)) < 0)
        throw new RangeError("merged cells overlap");
      for (let column = left; hasOwn[row] && column <= last; column++) {
        filled += Number(rows[row][column] !== value);
        rows[row][column] = value;
      }
    }
  }
  return filled;
}
