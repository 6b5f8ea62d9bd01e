import { existsSync } from "node:fs";
import { join } from "node:path";
import { fitWarnings } from "@coexist/fitting";
import { computeFit } from "../fit/compute-fit.js";
import { writeFitFiles } from "../fit/fit-files.js";
import { bestScenarios, type FitManifest, type FitSummary } from "../fit/fit-summary.js";
import { summarizeFit } from "../fit/fit-summary.js";
import { openFit, type PreparedFit, prepareFit } from "../fit/prepare-fit.js";
import { removeUnfinished } from "../folder/journal.js";
import { EVERYTHING, withLock } from "../folder/lock.js";
import { type Manifest, readManifest, requireManifest, writeManifest } from "../folder/manifest.js";
import { openFolder } from "../folder/open-folder.js";
import { defaultFolder, warnOfVersions } from "../input/replay.js";
import type { RunOptions } from "../options.js";
import { exitOnInterruption } from "../terminal/interruption.js";
import { answer, note, warn } from "../terminal/messages.js";
import { inPhase } from "../terminal/progress.js";

const MOST_NAMED_SCENARIOS = 4;

/** Writes what the folder lacks. A report that is asked for later needs the draws to be made again. */
async function fillFolder(
  prepared: PreparedFit,
  folder: string,
  options: RunOptions,
): Promise<FitManifest> {
  const fit = await computeFit(prepared, folder, options);
  let manifest = requireManifest(folder) as FitManifest;
  const summary = manifest.summary ?? summarizeFit(fit, await writeFitFiles(fit, folder));
  if (!manifest.complete) {
    const warnings = [...new Set([...prepared.warnings, ...fitWarnings(fit)])];
    manifest = { ...(requireManifest(folder) as Manifest), complete: true, warnings, summary };
    writeManifest(folder, manifest);
  }
  if (options.report) {
    await inPhase("Drawing the report", options, async () => {
      const { writeFitReport } = await import("../fit/fit-report.js");
      await writeFitReport(prepared, fit, folder, manifest, summary);
    });
  }
  removeUnfinished(folder);
  return manifest;
}

function answerLines(summary: FitSummary, folder: string): string[] {
  const scenarios = bestScenarios(summary).slice(0, MOST_NAMED_SCENARIOS);
  return [
    ...summary.answer.flatMap((sentences) => [...sentences, ""]),
    ...summary.assumptions,
    ...scenarios.map(({ file }) => `Scenario: ${join(folder, file)}`),
  ];
}

export async function fit(file: string, options: RunOptions): Promise<void> {
  const opened = openFit(file);
  const folder = options.out ?? defaultFolder(file, opened);
  const earlier = options.force ? undefined : (readManifest(folder) as Manifest | undefined);
  const prepared = await prepareFit(opened, options, earlier?.seed);
  exitOnInterruption();
  let manifest: FitManifest = await openFolder(folder, prepared, options.force);
  warnOfVersions(file, opened, prepared.packages);
  manifest.warnings.forEach(warn);
  if (manifest.complete) note(options, `${folder} already holds this fit; --force makes it again.`);

  const report = options.report ? join(folder, "report.html") : undefined;
  if (!manifest.complete || (report && !existsSync(report)))
    manifest = await withLock(folder, EVERYTHING, 500, () => fillFolder(prepared, folder, options));
  const { seed, warnings } = manifest;
  const summary = manifest.summary as FitSummary;
  warnings.forEach(warn);
  const lines = [
    ...answerLines(summary, folder),
    ...(prepared.seedDrawn ? [`Seed: ${seed}`] : []),
    report ? `Report: ${report}` : `Tables: ${folder}`,
  ];
  const facts = { ...summary, answer: summary.answer.flat(), warnings };
  answer(options, lines, { kind: "fit", folder, report, complete: true, seed, ...facts });
}
