import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { UNFINISHED } from "../folder/journal.js";
import type { Shard } from "../options.js";
import { callPatiently, type JobAddress, onCluster } from "./slurm-client.js";

/** Starts the name of each job, so that a number which Slurm has given out again is not ours. */
export const JOB_PREFIX = "coexist-";
const ENDED =
  /^(COMPLETED|CANCELLED|FAILED|TIMEOUT|OUT_OF_MEMORY|NODE_FAIL|PREEMPTED|BOOT_FAIL|DEADLINE|REVOKED)/;

/** A submitted array. Its task t runs shard `offset` + t of `shards`. */
export interface Job extends JobAddress {
  shards: number;
  offset: number;
  tasks: number[];
}

export interface SlurmTask extends Shard {
  job: Job;
  /** In Slurm's words: "PENDING", and why. */
  state: string;
  reason: string;
}

export const slurmFolder = (folder: string): string => join(folder, UNFINISHED, "slurm");
const jobsFile = (folder: string): string => join(slurmFolder(folder), "jobs.jsonl");

export function recordJob(folder: string, job: Job): void {
  appendFileSync(jobsFile(folder), `\n${JSON.stringify(job)}`);
}

export function recordedJobs(folder: string): Job[] {
  const lines = existsSync(jobsFile(folder))
    ? readFileSync(jobsFile(folder), "utf8").split("\n")
    : [];
  return lines.filter((line) => line.endsWith("}")).map((line) => JSON.parse(line) as Job);
}

async function tasksOn(cluster: string | undefined, jobs: Job[]): Promise<SlurmTask[]> {
  const { ok, output, complaint } = await callPatiently("squeue", [
    ...["--noheader", "--array", "--all", "--states=all", "--format=%i|%T|%r|%j"],
    ...[`--jobs=${jobs.map(({ id }) => id).join(",")}`, ...onCluster(cluster)],
  ]);
  // Slurm forgets a job some minutes after its end.
  if (!ok && !/invalid job id/i.test(complaint)) throw new Error(`squeue failed: ${complaint}`);
  const rows = new Map(output.split("\n").map((line) => [line.split("|")[0].trim(), line]));
  return jobs.flatMap((job) =>
    job.tasks.flatMap((task) => {
      const [id, state = "", reason = "", name = JOB_PREFIX] =
        rows.get(`${job.id}_${task}`)?.split("|") ?? [];
      const shard = { index: job.offset + task, count: job.shards };
      return id && name.startsWith(JOB_PREFIX) ? [{ ...shard, job, state, reason }] : [];
    }),
  );
}

/** The folder's tasks that Slurm still knows. */
export async function knownTasks(folder: string): Promise<SlurmTask[]> {
  const jobs = recordedJobs(folder);
  const found: SlurmTask[][] = [];
  for (const cluster of new Set(jobs.map((job) => job.cluster)))
    found.push(
      await tasksOn(
        cluster,
        jobs.filter((job) => job.cluster === cluster),
      ),
    );
  return found.flat();
}

export const isActive = ({ state }: SlurmTask): boolean => !ENDED.test(state);

/** Those that are waiting or running. */
export async function activeTasks(folder: string): Promise<SlurmTask[]> {
  return (await knownTasks(folder)).filter(isActive);
}

/** Cancels the folder's jobs, waits until they have stopped writing, and returns their numbers. */
export async function cancelJobs(folder: string): Promise<string[]> {
  const jobs = [...new Set((await activeTasks(folder)).map(({ job }) => job))];
  for (const { id, cluster } of jobs) await callPatiently("scancel", [...onCluster(cluster), id]);
  const deadline = Date.now() + 90_000;
  while (jobs.length > 0 && (await activeTasks(folder)).length > 0) {
    if (Date.now() > deadline)
      throw new Error(
        `Slurm job ${jobs[0].id} was cancelled but has not ended; run the same command once it has`,
      );
    await setTimeout(500);
  }
  return jobs.map(({ id }) => id);
}
