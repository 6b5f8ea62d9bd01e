import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Scenario } from "@coexist/core";
import { readOutputTable } from "@coexist/formats";
import { answerInWords, type Overview } from "@coexist/studies";
import type { Execution } from "../executors/execute.js";
import { SET_UP, withLock } from "../folder/lock.js";
import { type Manifest, requireManifest, writeManifest } from "../folder/manifest.js";
import { removeListed } from "../folder/owned-files.js";
import type { Experiment } from "../input/experiment.js";
import { hasReportMaps } from "../machine/footprint.js";
import type { RunOptions } from "../options.js";
import { answer, printable } from "../terminal/messages.js";

/** Removes the drawings, since new ones may have other names, and records how they are to look. */
function discardFigures(folder: string, report: Scenario["report"]): void {
  const manifest = requireManifest(folder) as Manifest;
  const isDrawing = (name: string): boolean =>
    /^(figures\/.*\.(svg|png|vl\.json)|report\.html)$/.test(name);
  removeListed(folder, manifest.files.filter(isDrawing));
  const files = manifest.files.filter((name) => !isDrawing(name));
  writeManifest(folder, { ...manifest, files, scenario: { ...manifest.scenario, report } });
}

/** Writes the report of a complete folder if it is wanted and missing or outdated, and prints the answer. */
export async function conclude(
  experiment: Experiment,
  folder: string,
  { manifest, portrait }: Execution,
  options: RunOptions,
  redraw: boolean = !isDeepStrictEqual(manifest.scenario.report, experiment.scenario.report),
): Promise<void> {
  const overview = manifest.overview as Overview;
  const report = options.report ? join(folder, "report.html") : undefined;
  if (report && (redraw || !existsSync(report))) {
    const { writeStudyReport } = await import("./study-report.js");
    await withLock(folder, SET_UP, 20_000, () => {
      if (redraw) discardFigures(folder, experiment.scenario.report);
      return writeStudyReport(experiment, folder, manifest, options, portrait);
    });
  }
  const words = answerInWords(experiment.study, overview);
  const lines = [
    ...words,
    ...(overview.failed > 0 ? [`Why they failed: ${join(folder, "failures.csv")}`] : []),
    ...(experiment.seedDrawn ? [`Seed: ${manifest.seed}`] : []),
    report ? `Report: ${report}` : `Tables: ${folder}`,
  ];
  const { seed, runs, warnings } = manifest;
  answer(options, lines, {
    folder,
    report,
    complete: true,
    seed,
    runs,
    ...overview,
    reportHasMaps: hasReportMaps(experiment),
    answer: words,
    warnings,
  });
  if (overview.failed === 0) return;
  process.exitCode = 1;
  console.error(`Error: ${await firstFailure(join(folder, "failures.csv"))}`);
}

async function firstFailure(file: string): Promise<string> {
  let text = "";
  if (existsSync(file))
    for await (const piece of createReadStream(file, { encoding: "utf8", end: 1 << 16 }))
      text += piece;
  const [first] = text === "" ? [] : readOutputTable(text.slice(0, text.lastIndexOf("\n") + 1));
  return first ? printable(`run ${first.run} failed: ${first.message}`) : "some runs failed";
}
