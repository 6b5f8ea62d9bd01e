import { type Cell, type Model, shannonIndex } from "@coexist/core";
import type { TableName } from "@coexist/core/figures";
import type { Host } from "@coexist/core/internal";
import type { CompletedRun } from "../running/execute-run.js";

/** Receives each row: the run's leading cells (the same array for all its rows), then the rest. */
export type RowSink = (table: TableName, leading: readonly Cell[], cells: Cell[]) => void;

function emitPatches(
  { species, result }: CompletedRun,
  onGrid: boolean,
  emit: (cells: Cell[]) => void,
  host?: Host,
): void {
  const { space, abundance } = result.patchState?.() ?? {
    abundance: species.map((_, s) => [result.abundance[s]]),
  };
  for (let patch = 0; patch < abundance[0].length; patch++) {
    host?.progress("patch", patch, abundance[0].length);
    if (Number.isNaN(abundance[0][patch])) continue;
    const place: Cell[] = [
      space?.kind === "network" ? space.networks[0].patches[patch] : patch + 1,
    ];
    const columns = space?.kind === "grid" ? space.grid.columns : NaN;
    if (onGrid) place.push(Math.floor(patch / columns) + 1, (patch % columns) + 1);
    species.forEach((name, s) => emit([...place, name, abundance[s][patch]]));
  }
}

/** Turns a completed run into its rows other than the series, in the order of `tableHeaders`. */
export function emitRunRows(
  run: CompletedRun,
  model: Model,
  withPatches: boolean,
  leading: readonly Cell[],
  sink: RowSink,
  host?: Host,
): void {
  const { species, result, findings, skipped } = run;
  const { abundance, persists, speciesColumns, runColumns } = result;
  const ownResults = Object.keys(model.columns?.results ?? {});
  species.forEach((name, s) => {
    const cells: Cell[] = [name, abundance[s], skipped ? undefined : persists[s]];
    for (const column of ownResults) cells.push(speciesColumns?.[column]?.[s]);
    sink("results", leading, cells);
  });

  const survivors = species.filter((_, s) => persists[s]);
  const shannon = shannonIndex(species.map((_, s) => (persists[s] ? abundance[s] : 0)));
  const cells: Cell[] = [survivors.length, survivors.join(";"), shannon, result.patches ?? 1];
  if (skipped) cells.fill(undefined, 0, 3);
  for (const column in model.columns?.runs) cells.push(runColumns?.[column]);
  for (const { runCells = [] } of findings) cells.push(...runCells);
  sink("runs", leading, cells);

  if (withPatches)
    emitPatches(run, model.space === "grid", (row) => sink("patches", leading, row), host);
  for (const [table, rows] of findings.flatMap(({ rows }) => Object.entries(rows)))
    for (const row of rows) sink(table, leading, row);
}
