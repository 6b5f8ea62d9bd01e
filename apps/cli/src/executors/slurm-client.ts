import { spawnSync } from "node:child_process";
import { InputError } from "@coexist/core";

const DEFAULT_ARRAY_SIZE = 1001;

function call(program: string, args: string[]): { ok: boolean; output: string; complaint: string } {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    maxBuffer: 1e8,
  });
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT") {
    throw new InputError(
      `--executor slurm needs ${program}, which is not on the PATH; run this on the cluster's login node, or use --shard K/N with another scheduler`,
    );
  }
  return { ok: status === 0, output: stdout, complaint: (stderr || error?.message || "").trim() };
}

/** The most tasks that the cluster takes in one array. */
export function largestArray(): number {
  const { output } = call("scontrol", ["show", "config"]);
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(output)?.[1] ?? DEFAULT_ARRAY_SIZE);
  if (size === 0)
    throw new InputError(
      "this cluster has job arrays turned off; submit each part yourself with --shard K/N",
    );
  return Math.min(size, Number(/max_array_tasks=(\d+)/.exec(output)?.[1] ?? Infinity));
}

/** Asks whether Slurm would take a job with these options, without submitting one. */
export function requireAcceptable(options: string[]): void {
  const { ok, complaint } = call("sbatch", ["--test-only", ...options, "--wrap", "true"]);
  if (!ok)
    throw new InputError(
      `Slurm refuses the job; check --partition, --time, --account, --memory and --workers. It says: ${complaint}`,
    );
}

/** Returns the job's id. */
export function submit(args: string[]): string {
  const { ok, output, complaint } = call("sbatch", ["--parsable", ...args]);
  const id = /^(\d+)(;.*)?$/m.exec(output)?.[1];
  if (!ok || !id)
    throw new Error(
      `sbatch failed: ${complaint}. Run the same command again to submit what is missing.`,
    );
  return id;
}

/** The array tasks of these jobs that are waiting or running, as "JOB_TASK". */
export function activeTasks(jobs: readonly string[]): Set<string> {
  if (jobs.length === 0) return new Set();
  const { ok, output, complaint } = call("squeue", [
    "--noheader",
    "--array",
    "--format=%i",
    `--jobs=${jobs.join(",")}`,
  ]);
  // Slurm forgets a job some minutes after its end.
  if (!ok && !/invalid job id/i.test(complaint)) throw new Error(`squeue failed: ${complaint}`);
  return new Set(output.split(/\s+/));
}
