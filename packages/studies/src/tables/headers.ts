import type { Cell } from "@coexist/core";
import type { TableName } from "@coexist/core/figures";
import { namesYears } from "../running/year-kinds.js";
import type { Study } from "../study.js";

/** How a swept value is written in its column. */
export function sweptCell(value: unknown): Cell {
  return typeof value === "object" ? JSON.stringify(value) : (value as Cell);
}

/** The tables that a study produces, each with its header. */
export function tableHeaders({
  scenario,
  model,
  sweep,
  analyses,
}: Study): Record<TableName, string[]> {
  const { record = [] } = scenario;
  const own = {
    results: Object.keys(model.columns?.results ?? {}),
    runs: Object.keys(model.columns?.runs ?? {}),
  };
  const columns: Record<TableName, readonly string[]> = {
    results: ["species", "abundance", "persists", ...own.results],
    runs: [
      "richness",
      "survivors",
      "shannon",
      "patches",
      ...own.runs,
      ...analyses.flatMap(({ runColumns = [] }) => runColumns),
    ],
    summary: ["species", "n", "mean", "sd", "ci_low", "ci_high", "persistence"],
    failures: ["message"],
  };
  if (record.includes("series"))
    columns.series = [
      "time",
      "species",
      "abundance",
      ...(namesYears({ scenario, sweep }) ? ["year_kind"] : []),
    ];
  if (record.includes("patches"))
    columns.patches = [
      "patch",
      ...(model.space === "grid" ? ["row", "column"] : []),
      "species",
      "abundance",
    ];
  Object.assign(columns, ...analyses.map(({ tables }) => tables));
  return Object.fromEntries(
    Object.entries(columns).map(([table, names]) => {
      const swept = sweep.axes.map(({ path }) => sweptColumn(path, names));
      return [table, [...(table === "summary" ? [] : ["run", "replicate"]), ...swept, ...names]];
    }),
  );
}

/** A swept path names its column, unless the table has one of that name: then `params.species`. */
function sweptColumn(path: string, taken: readonly string[]): string {
  return taken.includes(path) ? `params.${path}` : path;
}
