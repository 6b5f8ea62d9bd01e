import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import type { Study } from "@coexist/studies";
import { writeAtomically } from "../folder/atomic-write.js";
import { settled, verifiedJournal } from "../folder/journal.js";
import { MANIFEST } from "../folder/manifest.js";
import { withTodaysColumns } from "../folder/part-columns.js";
import { missingRuns, overlap, shardRange } from "../folder/run-range.js";
import type { Experiment } from "../input/experiment.js";
import type { RunOptions } from "../options.js";
import { counted, note } from "../terminal/messages.js";
import { sbatchOptions } from "./slurm-admission.js";
import { submit } from "./slurm-client.js";
import { activeTasks, JOB_PREFIX, recordJob, slurmFolder } from "./slurm-jobs.js";

const quote = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
const scriptOf = (folder: string): string => join(slurmFolder(folder), "task.sh");

/** It takes the array's offset and the number of shards, and reads nothing but the output folder. */
export function writeBatchScript(folder: string, { plugins }: Experiment): void {
  const manifest = join(folder, MANIFEST);
  const command = [process.execPath, realpathSync(process.argv[1]), "run", manifest];
  const options = ["--out", folder, ...plugins.flatMap((plugin) => ["--plugin", plugin])];
  const script = `#!/bin/sh
# A shared disk can take a minute to show a new folder. This script is the last file written there.
tries=0
until [ -e ${quote(scriptOf(folder))} ] || [ $((tries += 1)) -gt 90 ]; do sleep 1; done
exec ${[...command, ...options].map(quote).join(" ")} --shard "$(($1 + SLURM_ARRAY_TASK_ID))/$2"
`;
  writeAtomically(scriptOf(folder), script);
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

/** The shards, from 1, that have runs missing and are not in the queue. */
export async function missingShards(
  folder: string,
  study: Study,
  count: number,
): Promise<number[]> {
  const { runs } = study;
  // The queue before the journal: a task that ends in between is then seen in one or the other.
  const queued = (await activeTasks(folder)).map((task) => shardRange(task, runs));
  const all = { first: 1, last: runs };
  const gaps = missingRuns(
    all,
    settled(withTodaysColumns(await verifiedJournal(folder, all), study)),
  );
  return Array.from({ length: count }, (_, k) => k + 1).filter((index) => {
    const range = shardRange({ index, count }, runs);
    return gaps.some((gap) => overlap(gap, range)) && !queued.some((task) => overlap(task, range));
  });
}

/**
 * Submits as many of the `wanted` shards as the queue has room for, and returns the others. Halving
 * finds the room, whichever of its many limits the cluster applies to this user.
 */
export async function submitShards(
  folder: string,
  wanted: readonly number[],
  { shards, array }: { shards: number; array: number },
  options: RunOptions,
): Promise<number[]> {
  // In a log's path Slurm expands % and drops backslashes.
  const log = folder.includes("\\")
    ? "/dev/null"
    : join(slurmFolder(folder).replaceAll("%", "%%"), "task-%A_%a.log");
  const name = JOB_PREFIX + basename(folder).replace(/[^\w.-]/g, "_");
  let left = [...wanted];
  for (let most = array; left.length > 0 && most > 0;) {
    const offset = left[0] - ((left[0] - 1) % array);
    const tasks = left
      .slice(0, most)
      .flatMap((shard) => (shard < offset + array ? [shard - offset] : []));
    const job = await submit([
      ...[`--array=${arrayExpression(tasks)}`, `--job-name=${name}`, `--output=${log}`],
      ...[...sbatchOptions(options), scriptOf(folder), String(offset), String(shards)],
    ]);
    if (!job) {
      most = Math.floor(tasks.length / 2);
      continue;
    }
    recordJob(folder, { ...job, shards, offset, tasks });
    const where = job.cluster ? ` on ${job.cluster}` : "";
    note(options, `Submitted ${counted(tasks.length, "task")} as Slurm job ${job.id}${where}.`);
    left = left.slice(tasks.length);
  }
  return left;
}
