import { type Notes, quoted } from "../reading.js";
import { isWord } from "../sheet/cell.js";
import type { NumberReader } from "../sheet/number-reader.js";

// A spreadsheet saves TRUE and FALSE in its own language.
const yes = /^(1|true|t|yes|y|x|wahr|vrai|verdadero|verdadeiro|vero|waar|tie[sd]?|draw[sn]?)$/i;
const no = /^(0|false|f|no|n|falsch|faux|falso|onwaar|wins?|won|decided)$/i;

export function isFlag(cell: string): boolean {
  return yes.test(cell) || no.test(cell);
}

/** Reads a yes or a no as 1 or 0, and a number as it is. */
export function withFlags(read: NumberReader, notes: Notes): NumberReader {
  return (cell = "", line, column) => {
    if (isFlag(cell)) return Number(yes.test(cell));
    if (!isWord(cell)) return read(cell, line, column);
    throw notes.fault(
      `${quoted(cell)} in ${column} is not a yes or a no; write TRUE or FALSE`,
      line,
    );
  };
}
