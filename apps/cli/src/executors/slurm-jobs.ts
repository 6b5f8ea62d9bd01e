import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UNFINISHED } from "../folder/journal.js";
import type { Shard } from "../options.js";
import { activeTasks } from "./slurm-client.js";

/** A submitted array. Its task t runs shard `offset` + t of `shards`. */
export interface Job {
  id: string;
  shards: number;
  offset: number;
  tasks: number[];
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

/** The folder's shards that Slurm has waiting or running. */
export function activeShards(folder: string): Shard[] {
  const jobs = recordedJobs(folder);
  const active = activeTasks(jobs.map(({ id }) => id));
  return jobs.flatMap(({ id, shards, offset, tasks }) =>
    tasks
      .filter((task) => active.has(`${id}_${task}`))
      .map((task) => ({ index: offset + task, count: shards })),
  );
}
