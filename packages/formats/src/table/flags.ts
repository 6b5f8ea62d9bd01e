import type { NumberReader } from "../sheet/number-reader.js";

const yes = /^(1|true|t|yes|y|x|tie[sd]?|draw[sn]?)$/i;
const no = /^(0|false|f|no|n|wins?|won|decided)$/i;

export function isFlag(cell: string): boolean {
  return yes.test(cell) || no.test(cell);
}

/** Reads a yes or a no as 1 or 0, and anything else as a number. */
export function withFlags(read: NumberReader): NumberReader {
  return (cell = "", line, column) =>
    isFlag(cell) ? Number(yes.test(cell)) : read(cell, line, column);
}
