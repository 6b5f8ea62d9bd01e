import { InputError, type RunPortrait } from "@coexist/core";
import { assembleTables } from "../folder/assemble-tables.js";
import { EVERYTHING, withLock } from "../folder/lock.js";
import { type Manifest, requireManifest } from "../folder/manifest.js";
import { openFolder } from "../folder/open-folder.js";
import { shardRange } from "../folder/run-range.js";
import type { Experiment } from "../input/experiment.js";
import type { RunOptions } from "../options.js";
import { exitOnInterruption } from "../terminal/interruption.js";
import { warn } from "../terminal/messages.js";
import { runLocally } from "./local.js";
import { requireAcceptable } from "./slurm-client.js";
import { runOnSlurm, sbatchOptions } from "./slurm.js";

/** Long enough for two processes that start together to settle which goes on. */
const PATIENCE_MS = 500;

export interface Execution {
  /** Not complete after one shard, or after a detached submission. */
  manifest: Manifest;
  /** Whether the folder was complete before. */
  reused: boolean;
  /** Run 1, if this process ran it and a report is wanted. */
  portrait?: RunPortrait;
}

/** Refuses options that contradict each other, or that the cluster would. Writes nothing. */
export function checkExecutor(options: RunOptions): void {
  if (options.executor === "slurm") {
    if (options.shard)
      throw new InputError("--shard runs one part here; with --executor slurm, use --shards N");
    return requireAcceptable(sbatchOptions(options));
  }
  const stray = (["shards", "partition", "time", "account", "memory", "detach"] as const).find(
    (name) => options[name] !== undefined,
  );
  if (stray)
    throw new InputError(
      `--${stray} has no effect without --executor slurm; add that, or remove it`,
    );
  if (options.shard && options.force)
    throw new InputError(
      "--force with --shard would erase the other shards' work; choose an empty folder with --out",
    );
}

/** Brings the folder as near to complete as the options allow. */
export async function execute(
  experiment: Experiment,
  folder: string,
  options: RunOptions,
  label: string = "",
): Promise<Execution> {
  const { study } = experiment;
  exitOnInterruption();
  const opened = await openFolder(folder, experiment, options.force);
  opened.warnings.forEach(warn);
  if (opened.complete) return { manifest: opened, reused: true };

  let portrait: RunPortrait | undefined;
  if (options.executor === "slurm") {
    if (!(await runOnSlurm(experiment, folder, options, label)))
      return { manifest: opened, reused: false };
  } else {
    const range = shardRange(options.shard ?? { index: 1, count: 1 }, study.runs);
    portrait = await withLock(folder, range, PATIENCE_MS, () =>
      requireManifest(folder).complete
        ? undefined
        : runLocally(experiment, folder, range, options, label),
    );
    if (options.shard) return { manifest: opened, reused: false };
  }
  const manifest = await withLock(folder, EVERYTHING, 10 * PATIENCE_MS, () =>
    assembleTables(folder, study),
  );
  manifest.warnings.forEach(warn);
  return { manifest, reused: false, portrait };
}
