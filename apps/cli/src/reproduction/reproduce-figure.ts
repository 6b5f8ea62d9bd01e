import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Figure, Outcome, Outcomes, Row } from "@coexist/core/figures";
import { csvLine, readOutputTable } from "@coexist/formats";
import { execute } from "../executors/execute.js";
import type { ClaimRecord } from "../folder/manifest.js";
import { writeOwnedFiles } from "../folder/owned-files.js";
import type { Experiment } from "../input/experiment.js";
import type { RunOptions } from "../options.js";
import { interruptibly } from "../terminal/interruption.js";
import { counted, warn } from "../terminal/messages.js";
import { inPhase } from "../terminal/progress.js";
import { portrayFirstRun } from "../workers/pool.js";
import { judge } from "./claims.js";
import type { FigurePlan } from "./plan-figures.js";

export const figureFileName = ({ id }: Pick<Figure, "id">): string => id.replace("/", "-");

export function tableText(
  rows: readonly object[],
  header: readonly string[] = Object.keys(rows[0] ?? {}),
): string {
  return (
    csvLine([...header]) +
    rows.map((row) => csvLine(header.map((name) => (row as Row)[name]))).join("")
  );
}

/** Undefined while the scenario is still in Slurm's queue. */
async function outcomeOf(
  experiment: Experiment,
  folder: string,
  options: RunOptions,
  label: string,
): Promise<Outcome | undefined> {
  const drawsPatches = experiment.scenario.record?.includes("patches") ?? false;
  const { manifest, portrait } = await execute(
    experiment,
    folder,
    { ...options, report: drawsPatches },
    `${label}: `,
  );
  if (!manifest.complete) return undefined;
  if (manifest.overview?.failed) {
    warn(
      `${label}: ${counted(manifest.overview.failed, "run")} failed; see ${join(folder, "failures.csv")}.`,
    );
    process.exitCode = 1;
  }
  const tables = new Map<string, Row[]>();
  return {
    scenario: experiment.scenario,
    patchState: drawsPatches
      ? (portrait ?? (await portrayFirstRun(experiment, options.workers)))?.patchState
      : undefined,
    table(name) {
      const file = join(folder, `${name}.csv`);
      if (!tables.has(name))
        tables.set(name, existsSync(file) ? readOutputTable(readFileSync(file, "utf8")) : []);
      return tables.get(name) as Row[];
    },
  };
}

/** Runs a figure's scenarios, draws it, and returns its verdicts: none while runs are queued. */
export async function reproduceFigure(
  { figure, experiments }: FigurePlan,
  folder: string,
  options: RunOptions,
): Promise<ClaimRecord[] | undefined> {
  const outcomes: Outcomes = {};
  for (const [name, experiment] of Object.entries(experiments)) {
    const outcome = await outcomeOf(
      experiment,
      join(folder, figure.id, name),
      options,
      `${figure.id}/${name}`,
    );
    if (outcome) outcomes[name] = outcome;
  }
  if (Object.keys(outcomes).length < Object.keys(experiments).length) return undefined;
  try {
    for (const [name, rows] of Object.entries(interruptibly(() => figure.tables?.(outcomes)) ?? {}))
      writeOwnedFiles(folder, { [`${figure.id}/${name}.csv`]: tableText(rows) });
    if (options.report) {
      const { chartFiles } = await import("../report/render-chart.js");
      const chart = interruptibly(() => figure.chart(outcomes));
      const draw = (): ReturnType<typeof chartFiles> => chartFiles(figureFileName(figure), chart);
      writeOwnedFiles(folder, await inPhase(`${figure.id}: drawing`, options, draw));
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall || process.env.COEXIST_DEBUG) throw error;
    warn(
      `${figure.id} cannot be drawn with these settings (${(error as Error).message}); its tables are in ${join(folder, figure.id)}.`,
    );
    process.exitCode = 1;
  }
  return interruptibly(() => figure.claims.map((claim) => judge(claim, outcomes)));
}
