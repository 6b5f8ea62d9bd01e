import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import { readOutputTable } from "@coexist/formats";
import { answerInWords, type Overview } from "@coexist/studies";
import type { Execution } from "../executors/execute.js";
import { SET_UP, withLock } from "../folder/lock.js";
import type { Experiment } from "../input/experiment.js";
import type { RunOptions } from "../options.js";
import { answer, printable } from "../terminal/messages.js";

/** Writes the report of a complete folder if it is wanted and missing, and prints the answer. */
export async function conclude(
  experiment: Experiment,
  folder: string,
  { manifest, portrait }: Execution,
  options: RunOptions,
): Promise<void> {
  const overview = manifest.overview as Overview;
  const report = options.report ? join(folder, "report.html") : undefined;
  if (report && !existsSync(report)) {
    const { writeStudyReport } = await import("./study-report.js");
    await withLock(folder, SET_UP, 20_000, () =>
      writeStudyReport(experiment, folder, manifest, options, portrait),
    );
  }
  const words = answerInWords(experiment, overview);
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
