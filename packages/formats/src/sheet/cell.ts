const missingNumber = /^(|na|n\/a|n\.a\.|[+-]?nan|#n\/a|#nv|<na>|null|none|[-–—.])$/i;
const missingText = /^(NA|N\/A|#N\/A|<NA>|NaN)$/;
const respeltWhole = /^\d+(\.0+|(\.\d+)?e\+\d\d)$/i;
const numeral = /^[+\-−–]?[.,]?\d[\d.,'’\u00a0\u202f\u2009]*( \d{3}\b[\d.,]*)*(e[+\-−]?\d+)? ?%?$/i;

/** Whether a cell stands for a number that is not known. */
export function isMissing(cell: string): boolean {
  return missingNumber.test(cell);
}

/** Whether a cell looks like a number, with either decimal mark. */
export function isNumeral(cell: string): boolean {
  return cell.length < 400 && (numeral.test(cell) || /^(true|false|[+-]?inf)$/i.test(cell));
}

export function isWord(cell: string): boolean {
  return !isMissing(cell) && !isNumeral(cell);
}

export function isWhole(cell: string): boolean {
  return /^\d+$/.test(nameOf(cell));
}

/**
 * A cell as a name: "" if it is missing, and with accents and spaces in one form. A whole number is
 * written out, because R saves patch 100000 as 1e+05 and pandas may save patch 7 as 7.0. As in
 * a spreadsheet, an apostrophe in front keeps such a name as it is: 'NA, '7.0.
 */
export function nameOf(cell: string = ""): string {
  if (missingText.test(cell)) return "";
  if (respeltWhole.test(cell) && Number.isSafeInteger(Number(cell))) return String(Number(cell));
  if (cell[0] === "'") {
    const bare = cell.replace(/^'+/, "");
    if (missingText.test(bare) || respeltWhole.test(bare)) return cell.slice(1);
  }
  return /^[ -~]*$/.test(cell) ? cell : cell.normalize("NFC").replaceAll("\u00a0", " ");
}

/** Whether a row begins like the totals that people put under a table. */
export function isTotal(cell: string): boolean {
  return /^((grand )?totals?|sum|mean|average):?$/i.test(cell);
}

/** Whether cells count up by one from `first`, as the row and column numbers of R and pandas do. */
export function countsFrom(first: number, cells: readonly string[]): boolean {
  return cells.length > 0 && cells.every((cell, index) => cell === String(first + index));
}

export function isCounting(cells: readonly string[]): boolean {
  return countsFrom(0, cells) || countsFrom(1, cells);
}

/** Whether every known value has a decimal mark, as when pandas writes floats: 4.0, never 4. */
export function allHaveDecimals(cells: readonly string[]): boolean {
  const known = cells.filter((cell) => !isMissing(cell));
  return known.length > 0 && known.every((cell) => /\d[.,e]/.test(cell));
}
