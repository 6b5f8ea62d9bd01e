import type { RunPortrait } from "@coexist/core";
import { settled, verifiedJournal } from "../folder/journal.js";
import { journalWriter } from "../folder/journal-writer.js";
import { countRuns, missingRuns, type RunRange } from "../folder/run-range.js";
import type { Experiment } from "../input/experiment.js";
import { planWorkers } from "../machine/capacity.js";
import type { RunOptions } from "../options.js";
import { counted, note, warn } from "../terminal/messages.js";
import { startProgress } from "../terminal/progress.js";
import { taskRunner } from "../workers/pool.js";
import { scheduleRuns } from "../workers/schedule.js";

/** Does the runs of `range` that the journal lacks, on this machine. Hold the range's lock. */
export async function runLocally(
  experiment: Experiment,
  folder: string,
  range: RunRange,
  options: RunOptions,
  label: string,
): Promise<RunPortrait | undefined> {
  const gaps = missingRuns(range, settled(await verifiedJournal(folder, range)));
  if (gaps.length === 0) return undefined;
  const total = countRuns([range]);
  let done = total - countRuns(gaps);
  if (done > 0)
    note(
      options,
      `${label}Resuming: ${done.toLocaleString("en-US")} of ${counted(total, "run")} are already done.`,
    );
  const workers = planWorkers(total - done, options.workers).lanes;
  const progress = startProgress(label, total, done, options);
  const warnings = new Set<string>();
  let portrait: RunPortrait | undefined;
  try {
    const runTask = taskRunner(experiment, folder, options.workers);
    for (const gap of gaps) {
      const append = journalWriter(folder, gap);
      await scheduleRuns(gap, {
        study: experiment.study,
        workers,
        runTask,
        onPortrait: options.report && !options.shard ? (drawn) => (portrait = drawn) : undefined,
        async write(batch) {
          await append(batch);
          if (options.shard) batch.warnings.forEach((message) => warnings.add(message));
          progress.update((done += countRuns([batch])));
        },
      });
    }
  } finally {
    progress.stop();
  }
  warnings.forEach(warn);
  return portrait;
}
