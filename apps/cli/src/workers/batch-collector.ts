import { csvLine } from "@coexist/formats";
import { type Cell, type RunListener, type Study, tableHeaders } from "@coexist/studies";
import type { Batch } from "../folder/journal.js";
import { isMachineFault } from "../machine/faults.js";

/** Text is encoded in pieces of this many characters, far below the longest string V8 allows. */
const PIECE = 1 << 18;
const MOST_WARNINGS = 50;
const encoder = new TextEncoder();

/** Listens to runs from `first` on, and turns their rows into the bytes of a batch. */
export function collectBatch(
  study: Study,
  first: number,
): { listener: RunListener; finish(last: number): Batch } {
  const pending: Record<string, string> = {};
  const chunks: Batch["chunks"] = {};
  const warnings = new Set<string>();
  let [failed, retry] = [0, false];
  const flush = (table: string): void => {
    if (pending[table]) (chunks[table] ??= []).push(encoder.encode(pending[table]));
    pending[table] = "";
  };
  const append = (table: string, text: string): void => {
    if ((pending[table] = (pending[table] ?? "") + text).length > PIECE) flush(table);
  };
  if (first === 1) {
    for (const [table, header] of Object.entries(tableHeaders(study)))
      if (table !== "summary") append(table, csvLine(header));
  }
  let lastLeading: readonly Cell[] | undefined;
  let prefix = "";
  return {
    listener: {
      row(table, leading, cells) {
        if (leading !== lastLeading)
          [lastLeading, prefix] = [leading, `${csvLine([...leading]).slice(0, -1)},`];
        if (table === "failures")
          [failed, retry] = [failed + 1, retry || isMachineFault(`${cells[0]}`)];
        append(table, prefix + csvLine(cells));
      },
      tally: (tally) => append("tallies", `${JSON.stringify(tally)}\n`),
      warn: (message) => void (warnings.size < MOST_WARNINGS && warnings.add(message)),
    },
    finish(last) {
      Object.keys(pending).forEach(flush);
      return { first, last, chunks, failed, retry, warnings: [...warnings] };
    },
  };
}
