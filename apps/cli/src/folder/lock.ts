import { randomInt, randomUUID } from "node:crypto";
import { rmSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError } from "@coexist/core";
import { printable } from "../terminal/messages.js";
import { writeAtomically } from "./atomic-write.js";
import { isRunning, lockFiles, lockHolders, startOf } from "./lock-holders.js";
import { overlap, type RunRange } from "./run-range.js";

const HEARTBEAT_MS = 3000;

/** Locks that stand for no runs: one for changing the manifest, and one that excludes all others. */
export const SET_UP: RunRange = { first: 0, last: 0 };
export const EVERYTHING: RunRange = { first: 0, last: Number.MAX_SAFE_INTEGER };

/**
 * Each contender announces itself and then looks for others, which needs nothing of a network file
 * system but that files become visible.
 */
async function acquire(
  folder: string,
  file: string,
  range: RunRange,
  patienceMs: number,
): Promise<void> {
  const own = { ...range, host: hostname(), pid: process.pid, started: startOf(process.pid) };
  const firstBeats = new Map<string, number>();
  for (const deadline = Date.now() + patienceMs; ; await setTimeout(randomInt(10, 80))) {
    const present = lockFiles(folder, range);
    writeAtomically(file, JSON.stringify(own));
    const holders = lockHolders(folder, range);
    for (const stale of present)
      if (!holders.some((holder) => holder.file === stale)) rmSync(stale, { force: true });
    const rival = holders.find((holder) => holder.file !== file && overlap(holder, range));
    if (!rival) return;
    rmSync(file, { force: true });
    const who = `process ${rival.pid} on ${printable(rival.host)}`;
    if (!isRunning(rival) && (firstBeats.get(rival.file) ?? rival.beat) === rival.beat) {
      // It may be a task that was killed. Wait until it beats again, or has been silent too long.
      if (!firstBeats.has(rival.file))
        console.error(
          `Waiting to see whether ${who} is still alive. If you know that it is not, remove ${printable(rival.file)}`,
        );
      firstBeats.set(rival.file, rival.beat);
      await setTimeout(1000);
    } else if (Date.now() > deadline) {
      throw new InputError(
        `${folder} is being written by ${who}, which holds ${rival.file}; wait for it, stop it, or choose another folder with --out`,
      );
    }
  }
}

function beat(file: string): void {
  try {
    utimesSync(file, new Date(), new Date());
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") return;
    // This process was suspended for so long that another took its place.
    console.error(`Error: the lock ${printable(file)} was removed, so this process stops.`);
    process.exit(1);
  }
}

/** Does `work` as the only process with a claim on `range`. */
export async function withLock<T>(
  folder: string,
  range: RunRange,
  patienceMs: number,
  work: () => T | Promise<T>,
): Promise<T> {
  const file = join(folder, `.lock-${range.first}-${range.last}-${randomUUID()}`);
  const release = (): void => rmSync(file, { force: true });
  await acquire(folder, file, range, patienceMs);
  const heartbeat = setInterval(beat, HEARTBEAT_MS, file).unref();
  process.on("exit", release);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    process.off("exit", release);
    release();
  }
}
