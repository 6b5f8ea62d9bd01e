import { join } from "node:path";
import { csvLine } from "@coexist/formats";
import { type Cell, type RunListener, type Study, tableHeaders } from "@coexist/studies";
import { type Batch, runFolder } from "../folder/journal.js";
import { isMachineFault } from "../machine/faults.js";
import { PIECE, RunSpool } from "./run-spool.js";

const MOST_WARNINGS = 50;
const encoder = new TextEncoder();

export interface Collector {
  listener: RunListener;
  warnings: Set<string>;
  /** The current run's. */
  series: RunSpool;
  /** Says that a run starts. */
  begin(run: number): void;
  /** The path for a file of the current run, which is removed once the run is in the journal. */
  fileOf(name: string): string;
  finish(last: number): Batch;
}

/**
 * Listens to runs from `first` on, and turns their rows into the bytes of a batch. Rows that are too
 * many for memory wait in the output `folder`.
 */
export function collectBatch(study: Study, first: number, folder: string = ""): Collector {
  const pending: Record<string, string> = {};
  const chunks: Batch["chunks"] = {};
  const warnings = new Set<string>();
  let [current, failed, retry] = [first, 0, false];
  const spent = new Set<number>();
  const fileOf = (name: string): string => {
    spent.add(current);
    return join(runFolder(folder, current), name);
  };
  const spoolOf = (table: string): RunSpool => new RunSpool(() => fileOf(`${table}.part`));
  const [series, patches] = [spoolOf("series"), spoolOf("patches")];
  const flush = (table: string): void => {
    if (pending[table]) (chunks[table] ??= []).push(encoder.encode(pending[table]));
    pending[table] = "";
  };
  const append = (table: string, text: string): void => {
    if ((pending[table] = (pending[table] ?? "") + text).length > PIECE) flush(table);
  };
  const keep = (table: string, spool: RunSpool): void => {
    const rows = spool.take();
    if (rows.chunks.length > 0) {
      flush(table);
      (chunks[table] ??= []).push(...rows.chunks);
    }
    append(table, rows.text);
  };
  const endRun = (): void => {
    if (!study.scenario.record) return;
    keep("series", series);
    keep("patches", patches);
  };
  if (first === 1) {
    for (const [table, header] of Object.entries(tableHeaders(study)))
      if (table !== "summary") append(table, csvLine(header ?? []));
  }
  let lastLeading: readonly Cell[] | undefined;
  let prefix = "";
  return {
    warnings,
    series,
    fileOf,
    listener: {
      row(table, leading, cells) {
        if (leading !== lastLeading)
          [lastLeading, prefix] = [leading, `${csvLine([...leading]).slice(0, -1)},`];
        const row = prefix + csvLine(cells);
        if (table === "series") return series.add(row);
        if (table === "patches") return patches.add(row);
        append(table, row);
        if (table !== "failures") return;
        [failed, retry] = [failed + 1, retry || isMachineFault(`${cells[0]}`)];
        // A run that fails leaves no rows.
        series.take();
      },
      tally: (tally) => append("tallies", `${JSON.stringify(tally)}\n`),
      warn: (message) => void (warnings.size < MOST_WARNINGS && warnings.add(message)),
    },
    begin(run) {
      endRun();
      current = run;
    },
    finish(last) {
      endRun();
      Object.keys(pending).forEach(flush);
      return { first, last, chunks, failed, retry, warnings: [...warnings], spent: [...spent] };
    },
  };
}
