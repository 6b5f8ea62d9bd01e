import { InputError, type RunPortrait } from "@coexist/core";
import { assembleTables } from "../folder/assemble-tables.js";
import { checkFolder } from "../folder/check-folder.js";
import { EVERYTHING, withLock } from "../folder/lock.js";
import type { Manifest } from "../folder/manifest.js";
import { openFolder } from "../folder/open-folder.js";
import { hasMachineFaults, reopenFolder } from "../folder/reopen-folder.js";
import { shardRange } from "../folder/run-range.js";
import type { Experiment } from "../input/experiment.js";
import type { RunOptions } from "../options.js";
import { exitOnInterruption } from "../terminal/interruption.js";
import { note, warn } from "../terminal/messages.js";
import { runLocally } from "./local.js";
import { clusterLimits, requireAcceptable, shardCount } from "./slurm-admission.js";
import { cancelJobs } from "./slurm-jobs.js";
import { runOnSlurm, VISIBILITY_MS } from "./slurm.js";

/** Long enough for two processes that start together to settle which goes on. */
const PATIENCE_MS = 500;
const SLURM_OPTIONS = [
  "shards",
  "partition",
  "time",
  "account",
  "memory",
  "qos",
  "constraint",
  "sbatch",
  "detach",
] as const;

export interface Execution {
  /** Not complete after one shard, or after a detached submission. */
  manifest: Manifest;
  /** Whether the folder was complete before. */
  reused: boolean;
  /** Run 1, if this process ran it and a report is wanted. */
  portrait?: RunPortrait;
}

/**
 * Refuses options that contradict each other, or that the cluster would refuse for an experiment of
 * so many `runs`. Writes nothing.
 */
export async function checkExecutor(options: RunOptions, runs: number): Promise<void> {
  if (options.executor === "slurm") {
    if (options.shard)
      throw new InputError("--shard runs one part here; with --executor slurm, use --shards N");
    await requireAcceptable(options);
    return void shardCount(runs, options.shards, await clusterLimits());
  }
  const stray = SLURM_OPTIONS.find((name) => options[name] !== undefined);
  if (stray)
    throw new InputError(
      `--${stray} has no effect without --executor slurm; add that, or remove it`,
    );
  if (options.shard && options.force)
    throw new InputError(
      "--force with --shard would erase the other shards' work; choose an empty folder with --out",
    );
}

async function cancelEarlierJobs(folder: string, options: RunOptions): Promise<void> {
  const cancelled = await cancelJobs(folder).catch((error: Error) => {
    if (error.name !== "InputError") throw error;
    warn(
      `${folder} was submitted to Slurm, which cannot be seen from here; cancel its jobs there.`,
    );
  });
  for (const id of cancelled ?? []) note(options, `Cancelled Slurm job ${id}.`);
}

/** Brings the folder as near to complete as the options allow. */
export async function execute(
  experiment: Experiment,
  folder: string,
  options: RunOptions,
  label: string = "",
): Promise<Execution> {
  const { study } = experiment;
  const onSlurm = options.executor === "slurm";
  exitOnInterruption();
  if (options.force && checkFolder(folder, experiment, true))
    await cancelEarlierJobs(folder, options);
  let opened = await openFolder(folder, experiment, options.force);
  if (opened.complete && !options.shard && (await hasMachineFaults(folder))) {
    note(options, `${label}Some runs failed for the machine's reasons, and are tried again.`);
    opened = await reopenFolder(folder, experiment);
  }
  opened.warnings.forEach(warn);
  if (opened.complete) return { manifest: opened, reused: true };

  let portrait: RunPortrait | undefined;
  if (onSlurm) {
    if (!(await runOnSlurm(experiment, folder, options, label)))
      return { manifest: opened, reused: false };
  } else {
    const range = shardRange(options.shard ?? { index: 1, count: 1 }, study.runs);
    // Until the lock is held, another process may finish the folder, or replace it.
    portrait = await withLock(folder, range, PATIENCE_MS, () =>
      checkFolder(folder, experiment)?.complete === false
        ? runLocally(experiment, folder, range, options, label)
        : undefined,
    );
    if (options.shard) return { manifest: opened, reused: false };
  }
  const manifest = await withLock(folder, EVERYTHING, 10 * PATIENCE_MS, () =>
    assembleTables(folder, study, options, onSlurm ? VISIBILITY_MS : 0),
  );
  manifest.warnings.forEach(warn);
  if (await hasMachineFaults(folder))
    warn(
      "Some runs failed for the machine's reasons, such as too little memory. The same command tries them again; fewer --workers leave more memory for each.",
    );
  return { manifest, reused: false, portrait };
}
