import { closeSync, openSync, readSync } from "node:fs";
import { type Study, tableHeaders } from "@coexist/studies";
import { type Part, partFile } from "./journal.js";

const [QUOTE, COMMA, LINE_END] = [...'",\n'].map((character) => character.charCodeAt(0));

function cellsInFirstRow(path: string): number {
  const [file, piece] = [openSync(path, "r"), Buffer.allocUnsafe(4096)];
  let [cells, quoted] = [1, false];
  try {
    for (let got; (got = readSync(file, piece)) > 0;) {
      for (const byte of piece.subarray(0, got)) {
        if (byte === QUOTE) quoted = !quoted;
        else if (byte === COMMA && !quoted) cells++;
        else if (byte === LINE_END && !quoted) return cells;
      }
    }
    return cells;
  } finally {
    closeSync(file);
  }
}

/** The parts whose rows have the study's columns. An earlier release may have written fewer. */
export function withTodaysColumns(parts: readonly Part[], study: Study): Part[] {
  const headers = Object.entries(tableHeaders(study));
  return parts.filter(({ folder, bytes }) =>
    headers.every(
      ([table, { length }]) => !bytes[table] || cellsInFirstRow(partFile(folder, table)) === length,
    ),
  );
}
