import { spawn } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { InputError } from "@coexist/core";

export interface Reply {
  ok: boolean;
  output: string;
  complaint: string;
}

/** A user's defaults for these would hide tasks, spare them, or keep sbatch from returning. */
const MISLEADING = /^(SQUEUE_|SCANCEL_|SINFO_|SBATCH_(WAIT|ARRAY_INX)$)/;
/** What sbatch says when the cluster holds MaxJobCount jobs. It would go on trying for minutes. */
const STALLED = /sleeping and retrying/i;
/** Refusals that pass once some jobs have ended. */
const QUEUE_FULL = /sleeping and retrying|temporarily unavailable|MaxSubmit|GrpSubmit/i;
const CONTROLLER_BUSY = /timed? ?out|unable to contact|try again|zero bytes/i;
const MOST_TRIES = 8;

function call(program: string, args: string[]): Promise<Reply> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !MISLEADING.test(name)),
  );
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "pipe"] });
    let [output, complaint] = ["", ""];
    const finish = (status: number | null): void =>
      resolve({ ok: status === 0, output, complaint: complaint.trim() });
    child.stdout.on("data", (piece) => (output += piece));
    child.stderr.on("data", (piece) => {
      if (STALLED.test((complaint += piece))) child.kill("SIGKILL");
    });
    child.on("close", finish).on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "ENOENT") return reject(error);
      reject(
        new InputError(
          `--executor slurm needs ${program}, which is not on the PATH; run this on the cluster's login node, or use --shard K/N with another scheduler`,
        ),
      );
    });
  });
}

/** For a call that does no harm twice. A busy controller times out now and then. */
export async function callPatiently(program: string, args: string[]): Promise<Reply> {
  for (let tries = 1; ; await setTimeout(100 * 2 ** tries++)) {
    const reply = await call(program, args);
    if (reply.ok || tries === MOST_TRIES || !CONTROLLER_BUSY.test(reply.complaint)) return reply;
  }
}

export const isQueueFull = ({ complaint }: Reply): boolean => QUEUE_FULL.test(complaint);

/** Where a job is. It has a cluster if it was sent to a named one. */
export interface JobAddress {
  id: string;
  cluster?: string;
}

export const onCluster = (cluster?: string): string[] => (cluster ? [`--clusters=${cluster}`] : []);

/** Undefined if the queue has no room for so many tasks just now. */
export async function submit(args: string[]): Promise<JobAddress | undefined> {
  const reply = await call("sbatch", ["--parsable", ...args]);
  const [, id, cluster] = /^(\d+)(?:;(\S+))?$/m.exec(reply.output) ?? [];
  if (id) return { id, cluster };
  if (isQueueFull(reply)) return undefined;
  throw new Error(
    `sbatch failed: ${reply.complaint}. Run the same command again to submit what is missing.`,
  );
}
