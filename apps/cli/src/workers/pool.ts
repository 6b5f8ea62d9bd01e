import { setFlagsFromString } from "node:v8";
import type { RunPortrait } from "@coexist/core";
import { Piscina } from "piscina";
import type { Experiment } from "../input/experiment.js";
import { addressSpace, kernelSizeFlag } from "../machine/address-space.js";
import { planWorkers } from "../machine/capacity.js";
import type { Assignment, Task, TaskResult, WorkerSetUp } from "./worker.js";

export type RunTask = (task: Task) => Promise<TaskResult>;

// A command has one set of plugins, and only one scenario if it reads files. So one pool serves all
// its scenarios, and `reproduce` warms its threads up once. Idle threads keep no process alive.
let pool: Piscina<Assignment, TaskResult> | undefined;
let scenariosSeen = 0;

/** Runs an experiment's tasks on threads. A task whose thread dies is rejected, and the thread replaced. */
export function taskRunner(
  experiment: Experiment,
  folder: string | undefined,
  asked?: number,
): RunTask {
  const { scenario, plugins, whereabouts, inputs, study } = experiment;
  const workerData: WorkerSetUp = { plugins, whereabouts, cache: inputs.cache };
  const workers = planWorkers(Infinity, asked).lanes;
  const limited = addressSpace() < Infinity;
  if (limited) setFlagsFromString(kernelSizeFlag(Math.min(workers, study.runs)));
  const threads = (pool ??= new Piscina<Assignment, TaskResult>({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: Math.min(workers, study.runs),
    maxThreads: workers,
    idleTimeout: Infinity,
    recordTiming: false,
    // Left to itself, V8 lets each thread's nursery grow over a long sweep, and reserves half a
    // gigabyte for its code.
    resourceLimits: { maxYoungGenerationSizeMb: 16, ...(limited && { codeRangeSizeMb: 32 }) },
    workerData,
    // An error between tasks belongs to no run; the thread is replaced all the same.
  }).on("error", () => {}));
  const scenarioNumber = ++scenariosSeen;
  return (task) => threads.run({ ...task, scenarioNumber, scenario, folder });
}

/** Repeats run 1 in order to draw it. Undefined if it fails. */
export async function portrayFirstRun(
  experiment: Experiment,
  workers?: number,
): Promise<RunPortrait | undefined> {
  const task = { first: 1, last: 1, withPortrait: true };
  return (await taskRunner(experiment, undefined, workers)(task).catch(() => undefined))?.portrait;
}
