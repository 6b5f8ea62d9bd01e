import { realpathSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { writeAtomically } from "../folder/atomic-write.js";
import { readJournal } from "../folder/journal.js";
import { EVERYTHING, SET_UP, withLock } from "../folder/lock.js";
import { MANIFEST } from "../folder/manifest.js";
import { countRuns, missingRuns, overlap, shardRange } from "../folder/run-range.js";
import type { Experiment } from "../input/experiment.js";
import type { RunOptions } from "../options.js";
import { counted, note } from "../terminal/messages.js";
import { startProgress } from "../terminal/progress.js";
import { largestArray, submit } from "./slurm-client.js";
import { activeShards, recordedJobs, recordJob, slurmFolder } from "./slurm-jobs.js";

const DEFAULT_SHARDS = 16;
const LONGEST_POLL_MS = 30_000;
const MOST_FAILED_POLLS = 10;

const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

export function sbatchOptions({
  partition,
  time,
  account,
  memory,
  workers = 1,
}: RunOptions): string[] {
  const given = Object.entries({ partition, time, account, mem: memory, "cpus-per-task": workers });
  return given.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}=${value}`]));
}

/** Takes the array's offset and the number of shards. It reads nothing but the output folder. */
function batchScript(folder: string, plugins: readonly string[]): string {
  const command = [
    process.execPath,
    realpathSync(process.argv[1]),
    "run",
    join(folder, MANIFEST),
    "--out",
    folder,
  ];
  const words = [...command, ...plugins.flatMap((plugin) => ["--plugin", plugin])].map(quote);
  return `#!/bin/sh\nexec ${words.join(" ")} --shard "$(($1 + SLURM_ARRAY_TASK_ID))/$2"\n`;
}

/** "0-3,7", since a plain list of thousands would be too long for sbatch. */
function arrayExpression(tasks: readonly number[]): string {
  const present = new Set(tasks);
  const ends = tasks.filter((task) => !present.has(task + 1));
  return tasks
    .filter((task) => !present.has(task - 1))
    .map((start, k) => (start === ends[k] ? start : `${start}-${ends[k]}`))
    .join(",");
}

/** Submits the shards that have runs missing and are not already in the queue. */
function submitMissing(
  { study: { runs }, plugins }: Experiment,
  folder: string,
  options: RunOptions,
): void {
  const shards = Math.min(
    runs,
    options.shards ?? recordedJobs(folder).at(-1)?.shards ?? DEFAULT_SHARDS,
  );
  // The queue before the journal: a task that ends in between is then seen in one or the other.
  const queued = activeShards(folder).map((shard) => shardRange(shard, runs));
  const gaps = missingRuns({ first: 1, last: runs }, readJournal(folder, EVERYTHING));
  const script = join(slurmFolder(folder), "task.sh");
  writeAtomically(script, batchScript(folder, plugins));
  // In a log's path Slurm expands % and drops backslashes.
  const log = folder.includes("\\")
    ? "/dev/null"
    : join(slurmFolder(folder).replaceAll("%", "%%"), "task-%A_%a.log");
  const largest = largestArray();
  for (let offset = 1; offset <= shards; offset += largest) {
    const tasks = Array.from(
      { length: Math.min(largest, shards - offset + 1) },
      (_, task) => task,
    ).filter((task) => {
      const range = shardRange({ index: offset + task, count: shards }, runs);
      return (
        gaps.some((gap) => overlap(gap, range)) && !queued.some((other) => overlap(other, range))
      );
    });
    if (tasks.length === 0) continue;
    const name = `coexist-${basename(folder).replace(/[^\w.-]/g, "_")}`;
    const array = [`--array=${arrayExpression(tasks)}`, `--job-name=${name}`, `--output=${log}`];
    const id = submit([
      ...array,
      ...sbatchOptions(options),
      script,
      String(offset),
      String(shards),
    ]);
    recordJob(folder, { id, shards, offset, tasks });
    note(options, `Submitted ${counted(tasks.length, "task")} as Slurm job ${id}.`);
  }
}

async function waitForTasks(
  folder: string,
  runs: number,
  options: RunOptions,
  label: string,
): Promise<void> {
  const done = (): number => countRuns(readJournal(folder));
  const progress = startProgress(label, runs, done(), options);
  try {
    for (let pause = 500, failedPolls = 0; ; pause = Math.min(LONGEST_POLL_MS, pause * 1.1)) {
      try {
        if (activeShards(folder).length === 0) return;
        failedPolls = 0;
      } catch (error) {
        // A busy controller times out now and then.
        if (++failedPolls > MOST_FAILED_POLLS) throw error;
      }
      await setTimeout(pause);
      progress.update(done());
    }
  } finally {
    progress.stop();
  }
}

/** Submits what is missing and, unless detached, waits. Returns whether all runs are done. */
export async function runOnSlurm(
  experiment: Experiment,
  relativeFolder: string,
  options: RunOptions,
  label: string,
): Promise<boolean> {
  const folder = resolve(relativeFolder);
  const { runs } = experiment.study;
  await withLock(folder, SET_UP, 20_000, () => submitMissing(experiment, folder, options));
  if (!options.detach) await waitForTasks(folder, runs, options, label);
  const missing = runs - countRuns(readJournal(folder));
  if (missing > 0 && !options.detach) {
    throw new Error(
      `Slurm's tasks ended with ${counted(missing, "run")} missing: they were cancelled, ran out of time or memory, or could not start. Their logs are in ${slurmFolder(relativeFolder)}. Run the same command to submit only what is missing.`,
    );
  }
  return missing === 0 && activeShards(folder).length === 0;
}
