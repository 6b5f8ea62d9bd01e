import type { Host } from "@coexist/core/internal";
import type { RunSpool, SpoolMark } from "./run-spool.js";
import { readState, writeState } from "./state-file.js";

const LEAST_INTERVAL_MS = 5000;
/** The run goes on for this many times as long as a checkpoint took. */
const WORK_FOR_EACH_SAVE = 20;

interface Saved {
  /** For each call of the host's `each`, the results so far. */
  items: Map<number, unknown>[];
  warnings: string[];
  loop?: { name: string; state: unknown; series: SpoolMark };
}

export interface CheckpointPlace {
  path(): string;
  /** Whether an earlier attempt may have left one. Looking costs more than a short run. */
  earlier: boolean;
  series: RunSpool;
  warnings: Set<string>;
  onResume?(): void;
}

export interface Checkpoints extends Pick<Host, "save" | "restore">, Pick<Saved, "items"> {
  /** Offers the items for a checkpoint. */
  saveItems(): void;
}

/** Keeps one run's latest state in a file, and gives it back to the next attempt at the run. */
export function runCheckpoints(
  { path, earlier, series, warnings, onResume }: CheckpointPlace,
  intervalMs: number = LEAST_INTERVAL_MS,
): Checkpoints {
  const saved = earlier ? (readState(path()) as Saved | undefined) : undefined;
  const items = saved?.items ?? [];
  saved?.warnings.forEach((message) => warnings.add(message));
  if (saved && !saved.loop) onResume?.();
  let due = performance.now() + intervalMs;
  const saveIfDue = (loop: () => Saved["loop"]): void => {
    const start = performance.now();
    // Until the run is back where it was, the file is ahead of it.
    if (start < due || saved?.loop) return;
    writeState(path(), { items, warnings: [...warnings], loop: loop() } satisfies Saved);
    const end = performance.now();
    due = end + (intervalMs && Math.max(intervalMs, WORK_FOR_EACH_SAVE * (end - start)));
  };
  return {
    items,
    saveItems: () => saveIfDue(() => undefined),
    save: (name, state) => saveIfDue(() => ({ name, state: state(), series: series.flush() })),
    restore<State extends object>(name: string): State | undefined {
      const loop = saved?.loop;
      if (!saved || loop?.name !== name) return undefined;
      delete saved.loop;
      if (!series.resume(loop.series)) return undefined;
      onResume?.();
      return loop.state as State;
    },
  };
}
