import { InputError } from "@coexist/core";
import type { RunOptions } from "../options.js";
import { warn } from "../terminal/messages.js";
import { callPatiently, isQueueFull } from "./slurm-client.js";

const DEFAULT_SHARDS = 16;
/** Slurm says the same of nodes that are too small and of nodes that are out of service. */
const NO_NODE =
  /node configuration is not available|node not available|nodes are busy|partition not available/i;

export function sbatchOptions(options: RunOptions): string[] {
  const { partition, time, account, qos, constraint, memory, workers = 1, sbatch = [] } = options;
  const given = {
    partition,
    time,
    account,
    qos,
    constraint,
    mem: memory,
    "cpus-per-task": workers,
  };
  return Object.entries(given)
    .flatMap(([name, value]) => (value === undefined ? [] : [`--${name}=${value}`]))
    .concat(sbatch);
}

export interface ClusterLimits {
  /** The most tasks in one array, and in all. */
  array: number;
  jobs: number;
}

export async function clusterLimits(): Promise<ClusterLimits> {
  const { output } = await callPatiently("scontrol", ["show", "config"]);
  const setting = (name: string, otherwise: number): number =>
    Number(new RegExp(`\\b${name}\\s*=\\s*(\\d+)`).exec(output)?.[1] ?? otherwise);
  const array = Math.min(setting("MaxArraySize", 1001), setting("max_array_tasks", Infinity));
  if (array === 0)
    throw new InputError(
      "this cluster has job arrays turned off; submit each part yourself with --shard K/N",
    );
  return { array, jobs: setting("MaxJobCount", Infinity) - 1 };
}

/** The number of shards, refused if the cluster could never hold them. */
export function shardCount(
  runs: number,
  asked: number | undefined,
  { jobs }: ClusterLimits,
): number {
  const shards = Math.min(runs, asked ?? Math.min(DEFAULT_SHARDS, jobs));
  if (shards <= jobs) return shards;
  throw new InputError(
    `${shards} tasks are more than this cluster holds for all its users (MaxJobCount is ${jobs + 1}); use far fewer --shards`,
  );
}

function megabytes(size: string = "0"): number {
  const [, number, unit] = /^(\d+)([KMGT]?)/i.exec(size) ?? [];
  return Number(number) * 1024 ** ("KMGT".indexOf((unit || "M").toUpperCase()) - 1);
}

/** Whether a node that is large enough, or its partition, is out of service for now. */
async function awaitsNodes({ partition, memory, workers = 1 }: RunOptions): Promise<boolean> {
  const named = (partition ?? process.env.SBATCH_PARTITION)?.split(",");
  const { output } = await callPatiently("sinfo", [
    "--all",
    "--noheader",
    "--Node",
    "--format=%P|%c|%m|%a %T",
  ]);
  return output.split("\n").some((line) => {
    const [name, cpus, mebibytes, state] = line.split("|");
    return (
      (named ? named.includes(name.replace(/\*$/, "")) : name.endsWith("*")) &&
      Number(cpus) >= workers &&
      Number(mebibytes) >= megabytes(memory) &&
      !/^up (idle|mixed|allocated|completing)$/.test(state)
    );
  });
}

/** Refuses options with which a task would never start. Submits nothing. */
export async function requireAcceptable(options: RunOptions): Promise<void> {
  const words = ["--test-only", ...sbatchOptions(options), "--wrap", "true"];
  const reply = await callPatiently("sbatch", words);
  if (reply.ok || isQueueFull(reply)) return;
  if (NO_NODE.test(reply.complaint) && (await awaitsNodes(options)))
    return warn("The nodes for this job are drained or down, so its tasks will wait for them.");
  throw new InputError(
    `Slurm refuses the job; check --partition, --time, --account, --qos, --constraint, --memory and --workers. It says: ${reply.complaint}`,
  );
}
