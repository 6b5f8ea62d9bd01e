import { setImmediate } from "node:timers/promises";
import {
  type Fit,
  type FitTask,
  type FitTaskResult,
  performFitTask,
  runFit,
} from "@coexist/fitting";
import { estimateFitSeconds } from "@coexist/fitting/internal";
import { planWorkers } from "../machine/capacity.js";
import type { RunOptions } from "../options.js";
import { counted, note } from "../terminal/messages.js";
import { startProgress } from "../terminal/progress.js";
import type { PreparedFit } from "./prepare-fit.js";
import { finishedTasks, keepResult, keptResult } from "./task-journal.js";

/** A fit this short gains little from threads. A longer one needs them, if only to heed Ctrl-C. */
const SHORT_SECONDS = 2;

type Perform = (task: FitTask) => Promise<FitTaskResult>;

/** One task at a time on this thread, with signals and progress let through in between. */
function onThisThread(): Perform {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(() => setImmediate()).then(() => performFitTask(task));
    last = result;
    return result;
  };
}

async function onThreads(workers: number): Promise<Perform> {
  const { createPool } = await import("../workers/threads.js");
  const pool = createPool<FitTask, FitTaskResult>("./fit-worker.js", undefined, workers);
  return (task) => pool.run(task);
}

/** Does the tasks that the folder's journal lacks. Hold its lock. */
export async function computeFit(
  { plan, runs }: PreparedFit,
  folder: string,
  options: RunOptions,
): Promise<Fit> {
  const workers = planWorkers(runs, options.workers).lanes;
  const short = estimateFitSeconds(plan) < SHORT_SECONDS && (options.workers ?? 1) === 1;
  const perform = short ? onThisThread() : await onThreads(workers);
  let done = finishedTasks(folder);
  if (done > 0) note(options, `Resuming: ${done} of ${counted(runs, "task")} are already done.`);
  const progress = startProgress("", runs, done, options, "task");
  try {
    return await runFit(plan, async (task, number) => {
      const kept = keptResult(folder, number);
      if (kept) return kept;
      const result = await perform(task);
      keepResult(folder, number, result);
      progress.update(Math.min(runs, ++done));
      return result;
    });
  } finally {
    progress.stop();
  }
}
