import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coexist/core";
import { scenarioToYaml } from "@coexist/studies";
import { checkExecutor } from "../executors/execute.js";
import { writeAtomically } from "../folder/atomic-write.js";
import type { FigureRecord } from "../folder/manifest.js";
import { allFigures } from "../input/catalogue.js";
import { settingsOf } from "../input/experiment.js";
import type { RunOptions } from "../options.js";
import { tallyClaims } from "../reproduction/claims.js";
import { chooseFigures, type FigurePlan, planFigures } from "../reproduction/plan-figures.js";
import { figureFileName, reproduceFigure } from "../reproduction/reproduce-figure.js";
import { claimReproductionFolder, recordFigures } from "../reproduction/reproduction-folder.js";
import { answer, counted, note } from "../terminal/messages.js";

interface ReproduceOptions extends RunOptions {
  quick?: boolean;
  export?: boolean;
}

function exportScenarios(plans: readonly FigurePlan[], options: ReproduceOptions): void {
  const files = plans.flatMap(({ figure, experiments }) =>
    Object.entries(experiments).map(([name, { scenario }]) => ({
      path: join(options.out ?? ".", `${figureFileName(figure)}-${name}.yaml`),
      text: scenarioToYaml(scenario, `${figure.id}: ${figure.title}`),
    })),
  );
  const taken = files.find(({ path }) => existsSync(path));
  if (taken && !options.force)
    throw new InputError(
      `${taken.path} exists; choose another folder with --out, or replace it with --force`,
    );
  for (const { path, text } of files) writeAtomically(path, text);
  answer(
    options,
    files.map(({ path }) => `Wrote ${path}`),
    { files: files.map(({ path }) => path) },
  );
}

/** Changed settings get a folder of their own, so that they can be set beside the published ones. */
function defaultFolder(size: string, settings: readonly string[]): string {
  const variant =
    settings.length > 0
      ? `-${createHash("sha256").update(settings.join("\n")).digest("hex").slice(0, 6)}`
      : "";
  return join("results", `figures-${size}${variant}`);
}

export async function reproduce(names: string[], options: ReproduceOptions): Promise<void> {
  const figures = await allFigures();
  if (names.length === 0) {
    const width = Math.max(...figures.map(({ id }) => id.length)) + 2;
    return answer(
      options,
      figures.map(({ id, title }) => id.padEnd(width) + title),
      figures.map(({ id, title }) => ({ id, title })),
    );
  }
  const size = options.quick ? "quick" : "published";
  const made = settingsOf(options);
  const plans = await planFigures(chooseFigures(names, figures), size, made);
  if (options.export) return exportScenarios(plans, options);

  const settings = made.map(({ path, value }) => `${path}=${JSON.stringify(value)}`);
  const folder = options.out ?? defaultFolder(size, settings);
  const sizes = plans.flatMap(({ experiments }) =>
    Object.values(experiments).map(({ study }) => study.runs),
  );
  await checkExecutor(options, Math.max(...sizes));
  await claimReproductionFolder(folder, plans, options);
  const records = plans.map(({ figure: { id, title, caption }, experiments }): FigureRecord => ({
    id,
    title,
    caption,
    size,
    settings,
    citations: [...new Set(Object.values(experiments).map(({ model }) => model.citation))],
    folders: Object.keys(experiments).map((name) => `${id}/${name}`),
  }));
  await recordFigures(folder, records, options);
  for (const [index, plan] of plans.entries()) {
    const runs = Object.values(plan.experiments).reduce((sum, { study }) => sum + study.runs, 0);
    note(options, `${plan.figure.id}: ${counted(runs, "run")}`);
    records[index].claims = await reproduceFigure(plan, folder, options);
    await recordFigures(folder, [records[index]], options);
  }

  const claims = records.flatMap(({ id, claims: own = [] }) =>
    own.map((claim) => ({ figure: id, ...claim })),
  );
  const complete = records.every((record) => record.claims);
  const report = options.report && complete ? join(folder, "report.html") : undefined;
  const words = [
    tallyClaims(records),
    ...claims
      .filter(({ verdict, basis }) => verdict === "differs" && basis === "source")
      .map(({ figure, claim }) => `Differs in ${figure}: ${claim}`),
  ];
  const lines = [
    ...words,
    `Claims: ${join(folder, "claims.csv")}`,
    ...(report ? [`Figures: ${join(folder, "figures")}`, `Report: ${report}`] : []),
  ];
  answer(
    options,
    complete
      ? lines
      : [`Submitted. Follow it with "coexist status ${folder}", then run the same command again.`],
    { folder, report, complete, claims, answer: complete ? words : undefined },
  );
}
