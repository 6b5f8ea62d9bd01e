import { availableParallelism } from "node:os";
import type { RunPortrait } from "@coexist/core";
import { Piscina } from "piscina";
import type { Experiment } from "../input/experiment.js";
import type { Task, TaskResult, WorkerSetUp } from "./worker.js";

export type RunTask = (task: Task) => Promise<TaskResult>;

/** All cores; in a Slurm job, only those granted to it. */
export function defaultWorkers(): number {
  const granted = Number(process.env.SLURM_CPUS_PER_TASK ?? process.env.SLURM_CPUS_ON_NODE);
  return granted >= 1 ? granted : availableParallelism();
}

/** Does `work` with a pool of threads. A task whose thread dies is rejected, and the thread replaced. */
export async function withPool<T>(
  experiment: Experiment,
  folder: string | undefined,
  workers: number,
  work: (runTask: RunTask) => Promise<T>,
): Promise<T> {
  const { scenario, plugins, whereabouts, inputs } = experiment;
  const workerData: WorkerSetUp = { scenario, plugins, whereabouts, cache: inputs.cache, folder };
  const pool = new Piscina<Task, TaskResult>({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: workers,
    maxThreads: workers,
    recordTiming: false,
    workerData,
  });
  // An error between tasks belongs to no run; the thread is replaced all the same.
  pool.on("error", () => {});
  try {
    return await work((task) => pool.run(task));
  } finally {
    await pool.destroy();
  }
}

/** Repeats run 1 in order to draw it. Undefined if it fails. */
export function portrayFirstRun(experiment: Experiment): Promise<RunPortrait | undefined> {
  return withPool(
    experiment,
    undefined,
    1,
    async (runTask) =>
      (await runTask({ first: 1, last: 1, withPortrait: true }).catch(() => undefined))?.portrait,
  );
}
