import { join } from "node:path";
import { activeTasks } from "../executors/slurm-jobs.js";
import { finishedTasks } from "../fit/task-journal.js";
import { readJournal } from "../folder/journal.js";
import { lockHolders } from "../folder/lock-holders.js";
import { type Manifest, readManifest, requireManifest } from "../folder/manifest.js";
import { countRuns } from "../folder/run-range.js";
import { savedAnswer } from "../folder/saved-answer.js";
import type { OutputOptions } from "../options.js";
import { answer, counted, warn } from "../terminal/messages.js";

interface Status {
  folder: string;
  state: "complete" | "running" | "ready to merge" | "stopped";
  complete: boolean;
  runs: number;
  done: number;
  failed: number;
  /** Processes writing now, and Slurm tasks that are waiting or running. */
  processes: number;
  slurmTasks: number;
}

async function slurmTasksOf(folder: string): Promise<number> {
  try {
    return (await activeTasks(folder)).length;
  } catch (error) {
    warn(`Slurm's queue cannot be seen from here: ${(error as Error).message}`);
    return 0;
  }
}

async function statusOf(folder: string, manifest: Manifest): Promise<Status> {
  const { kind, complete, runs, overview } = manifest;
  if (complete)
    return {
      folder,
      state: "complete",
      complete,
      runs,
      done: runs,
      failed: overview?.failed ?? 0,
      processes: 0,
      slurmTasks: 0,
    };
  const [processes, slurmTasks] = [lockHolders(folder).length, await slurmTasksOf(folder)];
  const parts = readJournal(folder);
  const done = kind ? finishedTasks(folder) : countRuns(parts);
  const state =
    processes + slurmTasks > 0 ? "running" : done === runs && !kind ? "ready to merge" : "stopped";
  return {
    folder,
    state,
    complete,
    runs,
    done,
    failed: parts.reduce((sum, part) => sum + part.failed, 0),
    processes,
    slurmTasks,
  };
}

function inWords(found: Status, noun: string = "run"): string {
  const { folder, state, runs, done, failed, slurmTasks } = found;
  const counts = `${done.toLocaleString("en-US")} of ${counted(runs, noun)} done (${Math.floor((100 * done) / runs)}%)${failed > 0 ? `, ${failed} failed` : ""}`;
  const next = {
    complete: "",
    running: slurmTasks > 0 ? ` Slurm has ${counted(slurmTasks, "task")} waiting or running.` : "",
    "ready to merge": ` Run "coexist merge ${folder}".`,
    stopped: " Run the same command to continue.",
  }[state];
  return `${folder}: ${state}, ${counts}.${next}`;
}

export async function status(folder: string, options: OutputOptions): Promise<void> {
  const manifest = requireManifest(folder);
  const words = options.json ? await savedAnswer(manifest) : undefined;
  if (!("figures" in manifest)) {
    const found = await statusOf(folder, manifest);
    const { kind } = manifest;
    return answer(options, [inWords(found, kind && "task")], { kind, ...found, answer: words });
  }
  const { figures, complete } = manifest;
  const finished = figures.filter(({ claims }) => claims).length;
  const underWay: Status[] = [];
  for (const name of figures.flatMap(({ folders }) => folders)) {
    const own = readManifest(join(folder, name)) as Manifest | undefined;
    if (own && !own.complete) underWay.push(await statusOf(join(folder, name), own));
  }
  const lines = [
    `${folder}: ${finished} of ${counted(figures.length, "figure")} finished.`,
    ...underWay.map((found) => inWords(found)),
  ];
  answer(options, lines, {
    folder,
    complete,
    figures: figures.length,
    finished,
    underWay,
    answer: words,
  });
}
