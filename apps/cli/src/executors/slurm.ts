import { resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { readJournal } from "../folder/journal.js";
import { SET_UP, withLock } from "../folder/lock.js";
import { countRuns, missingRuns, overlap, shardRange } from "../folder/run-range.js";
import type { Experiment } from "../input/experiment.js";
import type { RunOptions } from "../options.js";
import { counted, note, warn } from "../terminal/messages.js";
import { startProgress } from "../terminal/progress.js";
import { clusterLimits, shardCount } from "./slurm-admission.js";
import { isActive, knownTasks, recordedJobs, slurmFolder, type SlurmTask } from "./slurm-jobs.js";
import { missingShards, submitShards, writeBatchScript } from "./slurm-submission.js";

const LONGEST_POLL_MS = 30_000;
const MOST_FAILED_POLLS = 10;
/** NFS may show a folder as it was up to a minute ago. */
export const VISIBILITY_MS = 90_000;

/** Whether runs are missing although the task that had them says that it did them. */
function isYetToShow(folder: string, runs: number, tasks: readonly SlurmTask[]): boolean {
  const gaps = missingRuns({ first: 1, last: runs }, readJournal(folder));
  return tasks.some(
    (task) =>
      task.state === "COMPLETED" && gaps.some((gap) => overlap(gap, shardRange(task, runs))),
  );
}

/** Waits for the queue to empty. `feed` submits what did not fit, and says if more is to come. */
async function waitForTasks(
  folder: string,
  runs: number,
  feed: () => Promise<boolean>,
  options: RunOptions,
  label: string,
): Promise<void> {
  const done = (): number => countRuns(readJournal(folder));
  const progress = startProgress(label, runs, done(), options);
  let [failedPolls, lastActive] = [0, Date.now()];
  try {
    for (let pause = 500; ; pause = Math.min(LONGEST_POLL_MS, pause * 1.1)) {
      const tasks = await knownTasks(folder).catch((error: unknown) => {
        if (++failedPolls > MOST_FAILED_POLLS) throw error;
      });
      if (tasks) {
        failedPolls = 0;
        const active = tasks.filter(isActive);
        if ((await feed()) || active.length > 0) lastActive = Date.now();
        else if (Date.now() > lastActive + VISIBILITY_MS || !isYetToShow(folder, runs, tasks))
          return;
        const stuck = active.length > 0 && active.every(({ state }) => state === "PENDING");
        progress.update(done(), stuck ? `waiting in the queue (${active[0].reason})` : undefined);
      }
      await setTimeout(pause);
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
  const limits = await clusterLimits();
  const shards = shardCount(runs, options.shards ?? recordedJobs(folder).at(-1)?.shards, limits);
  let left: number[] = [];
  const submitLeft = async (): Promise<void> => {
    left = await submitShards(folder, left, { shards, ...limits }, options);
  };
  await withLock(folder, SET_UP, 20_000, async () => {
    left = await missingShards(folder, experiment.study, shards);
    writeBatchScript(folder, experiment);
    await submitLeft();
  });
  const overflow = `The queue has no room yet for ${counted(left.length, "more task")}`;
  if (options.detach) {
    if (left.length > 0) warn(`${overflow}. Run the same command later to submit them.`);
    if (left.length > 0 || (await knownTasks(folder)).some(isActive)) return false;
    return countRuns(readJournal(folder)) === runs;
  }
  if (left.length > 0) note(options, `${overflow}; they follow as others end.`);
  const feed = async (): Promise<boolean> => {
    if (left.length === 0) return false;
    await submitLeft();
    return true;
  };
  await waitForTasks(folder, runs, feed, options, label);
  const missing = runs - countRuns(readJournal(folder));
  if (missing === 0) return true;
  throw new Error(
    `Slurm's tasks ended with ${counted(missing, "run")} missing: they were cancelled, ran out of time or memory, or could not start. Their logs are in ${slurmFolder(relativeFolder)}. Run the same command to submit only what is missing.`,
  );
}
