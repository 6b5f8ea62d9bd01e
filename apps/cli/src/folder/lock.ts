import { randomInt, randomUUID } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimes } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError } from "@coexist/core";
import { printable } from "../terminal/messages.js";
import { writeAtomically } from "./atomic-write.js";
import { overlap, type RunRange } from "./run-range.js";

const HEARTBEAT_MS = 10_000;
/** A process on another machine cannot be asked, so it counts as dead after this long a silence. */
const SILENCE_MS = 120_000;

/** Locks that stand for no runs: one for changing the manifest, and one that excludes all others. */
export const SET_UP: RunRange = { first: 0, last: 0 };
export const EVERYTHING: RunRange = { first: 0, last: Number.MAX_SAFE_INTEGER };

export interface Holder extends RunRange {
  host: string;
  pid: number;
  started?: string;
  file: string;
  /** When it last showed a sign of life. */
  beat: number;
}

/** Where /proc exists, tells a process from a later one with its number, and from a zombie. */
function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return fields[0] === "Z" ? "ended" : fields[19];
  } catch {
    return undefined;
  }
}

function isAlive({ host, pid, started, beat }: Holder): boolean {
  if (host !== hostname()) return Date.now() - beat < SILENCE_MS;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return false;
  }
  return (startOf(pid) ?? started) === started;
}

function lockFiles(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => /^\.lock-[\da-f-]{36}$/.test(name))
    .map((name) => join(folder, name));
}

/** The live processes that hold a lock on the folder. */
export function lockHolders(folder: string): Holder[] {
  return lockFiles(folder).flatMap((file) => {
    try {
      const holder = {
        ...(JSON.parse(readFileSync(file, "utf8")) as Holder),
        file,
        beat: statSync(file).mtimeMs,
      };
      return isAlive(holder) ? [holder] : [];
    } catch {
      return [];
    }
  });
}

/**
 * Does `work` as the only process with a claim on `range`. Each contender announces itself and then
 * looks for others, which needs nothing of a network file system but that files become visible.
 */
export async function withLock<T>(
  folder: string,
  range: RunRange,
  patienceMs: number,
  work: () => T | Promise<T>,
): Promise<T> {
  const file = join(folder, `.lock-${randomUUID()}`);
  const release = (): void => rmSync(file, { force: true });
  const firstBeats = new Map<string, number>();
  for (const deadline = Date.now() + patienceMs; ; await setTimeout(randomInt(10, 80))) {
    const present = lockFiles(folder);
    writeAtomically(
      file,
      JSON.stringify({
        ...range,
        host: hostname(),
        pid: process.pid,
        started: startOf(process.pid),
      }),
    );
    const holders = lockHolders(folder);
    for (const stale of present)
      if (!holders.some((holder) => holder.file === stale)) rmSync(stale, { force: true });
    const rival = holders.find((holder) => holder.file !== file && overlap(holder, range));
    if (!rival) break;
    release();
    if (rival.host !== hostname() && (firstBeats.get(rival.file) ?? rival.beat) === rival.beat) {
      // It may be a task that was killed. Wait until it beats again, or has been silent too long.
      if (!firstBeats.has(rival.file))
        console.error(
          `Waiting to see whether process ${rival.pid} on ${printable(rival.host)} is still alive ...`,
        );
      firstBeats.set(rival.file, rival.beat);
      await setTimeout(1000);
    } else if (Date.now() > deadline) {
      throw new InputError(
        `${folder} is being written by process ${rival.pid} on ${rival.host}; wait for it, stop it, or choose another folder with --out`,
      );
    }
  }
  const heartbeat = setInterval(
    () => utimes(file, new Date(), new Date(), () => {}),
    HEARTBEAT_MS,
  ).unref();
  process.on("exit", release);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    process.off("exit", release);
    release();
  }
}
