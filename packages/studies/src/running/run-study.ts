import type { Cell, Overview, RunPortrait } from "@coexist/core";
import type { Row, TableName } from "@coexist/core/figures";
import { Summarizer } from "../analysis/summarizer.js";
import type { Study } from "../study.js";
import { tableHeaders } from "../tables/headers.js";
import { runRange } from "./run-range.js";

export interface StudyResult {
  /** Missing values are NaN. */
  tables: Record<TableName, Row[]>;
  overview: Overview;
  warnings: string[];
  /** Run 1, unless it failed. */
  portrait?: RunPortrait;
}

/** Runs a whole study on this thread and keeps its tables in memory. */
export async function runStudy(study: Study): Promise<StudyResult> {
  const headers = tableHeaders(study);
  const tables: StudyResult["tables"] = Object.fromEntries(
    Object.keys(headers).map((name) => [name, []]),
  );
  const row = (table: TableName, leading: readonly Cell[], rest: Cell[]): void => {
    const cells = [...leading, ...rest];
    tables[table]?.push(
      Object.fromEntries((headers[table] ?? []).map((name, k) => [name, cells[k] ?? NaN])),
    );
  };
  const summarizer = new Summarizer(study, row);
  const warnings = new Set<string>();
  let portrait: RunPortrait | undefined;
  await runRange(study, 1, study.runs, {
    row,
    tally: (tally) => summarizer.add(tally),
    warn: (message) => warnings.add(message),
    portrait: (first) => (portrait = first),
  });
  return { tables, overview: summarizer.finish(), warnings: [...warnings], portrait };
}
