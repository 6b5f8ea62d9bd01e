import type { Grid, RunPortrait } from "@coexist/core";
import { LARGE_RUN_BYTES } from "@coexist/core/internal";
import type { Piscina } from "piscina";
import type { Experiment } from "../input/experiment.js";
import { fitKernels } from "../machine/address-space.js";
import { planWorkers, type WorkerPlan } from "../machine/capacity.js";
import { runBytes } from "../machine/demands.js";
import type { RunNews } from "./run-news.js";
import type { StudySource } from "./study-on-thread.js";
import { createPool } from "./threads.js";
import type { Conditions, Task, TaskResult } from "./task.js";
import type { encodeMap } from "./worker.js";

/** With more runs than this for each worker, their count is progress enough. */
const MOST_WATCHED_RUNS = 10;

export type RunTask = (task: Task) => Promise<TaskResult>;

// A command has one set of plugins, and only one scenario if it reads files. So one pool serves all
// its scenarios, and `reproduce` warms its threads up once.
let pool: Piscina<unknown, unknown> | undefined;
let scenariosSeen = 0;

function poolFor(
  { plugins, whereabouts, inputs }: Experiment,
  asked: number | undefined,
  least: number,
): Piscina<unknown, unknown> {
  const setUp: StudySource = { plugins, whereabouts, cache: inputs.cache };
  return (pool ??= createPool("./worker.js", setUp, planWorkers(Infinity, asked).lanes, least));
}

export interface Work extends Partial<Pick<Conditions, "scenario" | "folder" | "interrupted">> {
  runs: number;
  workers?: number;
  onNews(news: RunNews): void;
}

export interface TaskRunner extends Pick<WorkerPlan, "lanes"> {
  runTask: RunTask;
  /** How many tasks to have under way. */
  inFlight: number;
}

/** Runs an experiment's tasks on threads. */
export function taskRunner(experiment: Experiment, work: Work): TaskRunner {
  const { runs, workers, onNews, scenario = experiment.scenario, folder, interrupted = [] } = work;
  const bytes = runBytes({ ...experiment, scenario });
  const { lanes, ...plan } = planWorkers(runs, workers, bytes);
  fitKernels(lanes * (scenario.analyses?.length ? plan.analysts : 1), bytes);
  const used = poolFor(experiment, workers, lanes);
  used.removeAllListeners("message").on("message", ({ news }) => news && onNews(news as RunNews));
  const watches = runs <= MOST_WATCHED_RUNS * lanes;
  const conditions: Conditions = {
    ...plan,
    scenario,
    folder,
    large: bytes > LARGE_RUN_BYTES,
    watches,
    interrupted,
  };
  const scenarioNumber = ++scenariosSeen;
  return {
    lanes,
    // A second task waits for each thread, unless a spare thread would start it.
    inFlight: lanes < used.maxThreads ? lanes : 2 * lanes,
    runTask: (task) => used.run({ ...task, ...conditions, scenarioNumber }) as Promise<TaskResult>,
  };
}

/** Repeats run 1, without its analyses and records, in order to draw it. Undefined if it fails. */
export async function portrayFirstRun(
  experiment: Experiment,
  workers?: number,
  onNews: Work["onNews"] = () => {},
): Promise<RunPortrait | undefined> {
  const scenario = { ...experiment.scenario, analyses: [], record: [], recordEvery: undefined };
  const { runTask } = taskRunner(experiment, { runs: 1, workers, scenario, onNews });
  return (await runTask({ first: 1, last: 1, withPortrait: true }).catch(() => undefined))
    ?.portrait;
}

/** The files of a map, made on a worker. */
export function encodeOnWorker(
  experiment: Experiment,
  workers: number | undefined,
  map: { stem: string; grid: Grid },
): Promise<ReturnType<typeof encodeMap>> {
  const encoding = poolFor(experiment, workers, 1).run(map, { name: "encodeMap" });
  return encoding as Promise<ReturnType<typeof encodeMap>>;
}
