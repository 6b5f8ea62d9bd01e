import type { RunPortrait } from "@coexist/core";
import { runsWithFolders, settled, verifiedJournal } from "../folder/journal.js";
import { journalWriter } from "../folder/journal-writer.js";
import { type Manifest, requireManifest } from "../folder/manifest.js";
import { withTodaysColumns } from "../folder/part-columns.js";
import { countRuns, missingRuns, overlap, type RunRange } from "../folder/run-range.js";
import type { Experiment } from "../input/experiment.js";
import { fitsMemory } from "../machine/demands.js";
import type { RunOptions } from "../options.js";
import { counted, note, warn } from "../terminal/messages.js";
import { inPhase, startProgress } from "../terminal/progress.js";
import { taskRunner } from "../workers/pool.js";
import type { RunNews } from "../workers/run-news.js";
import { scheduleRuns } from "../workers/schedule.js";

/** A warning, if an earlier release began the folder. */
function mixedVersions(folder: string, { packages }: Experiment): string[] {
  const began = (requireManifest(folder) as Manifest).packages;
  const name = Object.keys(packages).find((one) => began[one] !== packages[one]);
  if (!name) return [];
  return [
    `These runs were begun with ${name} ${began[name]} and finished with ${packages[name]}, which may have corrected a fault. --force does them all with one version.`,
  ];
}

/** Does the runs of `range` that the journal lacks, on this machine. Hold the range's lock. */
export async function runLocally(
  experiment: Experiment,
  folder: string,
  range: RunRange,
  options: RunOptions,
  label: string,
): Promise<RunPortrait | undefined> {
  const parts = await inPhase(`${label}Checking the runs that are done`, options, () =>
    verifiedJournal(folder, range),
  );
  const current = withTodaysColumns(parts, experiment.study);
  if (current.length < parts.length)
    note(
      options,
      `${label}Runs that an earlier release did are done again, since a table has gained a column.`,
    );
  const gaps = missingRuns(range, settled(current));
  if (gaps.length === 0) return undefined;
  const total = countRuns([range]);
  let done = total - countRuns(gaps);
  if (done > 0)
    note(
      options,
      `${label}Resuming: ${done.toLocaleString("en-US")} of ${counted(total, "run")} are already done.`,
    );
  const mixed = current.length < parts.length ? [] : mixedVersions(folder, experiment);
  fitsMemory(experiment);
  const progress = startProgress(label, total, done, options);
  const underWay = new Map<number, RunNews>();
  const show = (): void => {
    const news = [...underWay.values()].sort((a, b) => a.run - b.run);
    const partly = news.reduce((sum, { share }) => sum + share, 0);
    progress.update(done, news[0] && `run ${news[0].run}: ${news[0].words}`, partly);
  };
  const interrupted = runsWithFolders(folder).filter((run) =>
    gaps.some((gap) => overlap(gap, { first: run, last: run })),
  );
  const warnings = new Set<string>();
  let portrait: RunPortrait | undefined;
  try {
    const runner = taskRunner(experiment, {
      ...{ runs: total - done, workers: options.workers, folder, interrupted },
      onNews(news) {
        if (news.resumed)
          return note(options, `${label}Run ${news.run} continues from its checkpoint.`);
        underWay.set(news.run, news);
        show();
      },
    });
    for (const gap of gaps) {
      const append = journalWriter(folder, gap);
      await scheduleRuns(gap, {
        ...runner,
        study: experiment.study,
        onPortrait: options.report && !options.shard ? (drawn) => (portrait = drawn) : undefined,
        async write(batch) {
          batch.warnings.push(...mixed);
          await append(batch);
          if (options.shard) batch.warnings.forEach((message) => warnings.add(message));
          done += countRuns([batch]);
          for (const run of underWay.keys()) if (run <= batch.last) underWay.delete(run);
          show();
        },
      });
    }
  } finally {
    progress.stop();
  }
  warnings.forEach(warn);
  return portrait;
}
