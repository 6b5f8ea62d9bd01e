import { availableParallelism, totalmem } from "node:os";
import { addressSpace } from "./address-space.js";

/** The address space that a worker gets under `ulimit -v`, for its heap and its kernels. */
const WORKER_ADDRESSES = 7e8;

/** All cores; in a Slurm job, only those granted to it. */
export function defaultWorkers(): number {
  const granted = Number(process.env.SLURM_CPUS_PER_TASK ?? process.env.SLURM_CPUS_ON_NODE);
  return granted >= 1 ? granted : availableParallelism();
}

/** The machine's bytes, or fewer if a container, a Slurm job or `ulimit -v` says so. */
export function usableMemory(): number {
  const granted = Number(process.env.SLURM_MEM_PER_NODE) * 2 ** 20;
  return Math.min(
    ...[totalmem(), process.constrainedMemory(), granted, addressSpace()].filter((n) => n > 0),
  );
}

/** How the workers are used. */
export interface WorkerPlan {
  /** Runs under way at a time. */
  lanes: number;
  /** Threads for each of them. */
  threads: number;
  /** How many of those may each take a part of its analyses, with a run's memory of their own. */
  analysts: number;
}

/** As many runs of `bytes` at a time as there are and as fit; the other workers help them. */
export function planWorkers(
  runs: number,
  asked: number = defaultWorkers(),
  bytes: number = 0,
): WorkerPlan {
  const workers = Math.max(1, Math.min(asked, Math.floor(addressSpace() / WORKER_ADDRESSES)));
  const fitting = Math.max(1, Math.floor((0.8 * usableMemory()) / bytes));
  const lanes = Math.max(1, Math.min(workers, runs, fitting));
  const threads = Math.floor(workers / lanes);
  return { lanes, threads, analysts: Math.min(threads, Math.floor(fitting / lanes)) };
}
