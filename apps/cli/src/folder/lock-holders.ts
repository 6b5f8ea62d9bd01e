import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { overlap, type RunRange } from "./run-range.js";

/** A process that cannot be asked counts as dead after this long without a heartbeat. */
const SILENCE_MS = { here: 30_000, elsewhere: 120_000 };

export interface Holder extends RunRange {
  host: string;
  pid: number;
  started?: string;
  file: string;
  /** When it last showed a sign of life. */
  beat: number;
}

/** Where /proc exists, tells a process from a later one with its number, and from a zombie. */
export function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return fields[0] === "Z" ? "ended" : fields[19];
  } catch {
    return undefined;
  }
}

/** What the system says of the holder. Undefined on another machine, or if its number may be reused. */
export function isRunning({ host, pid, started }: Holder): boolean | undefined {
  if (host !== hostname()) return undefined;
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return false;
  }
  const found = startOf(pid);
  return found === undefined || started === undefined ? undefined : found === started;
}

const isAlive = (holder: Holder): boolean =>
  isRunning(holder) ??
  Date.now() - holder.beat < SILENCE_MS[holder.host === hostname() ? "here" : "elsewhere"];

/** A lock's name gives its runs, so that a shard opens no other shard's. Version 0.1's does not. */
export function lockFiles(folder: string, range?: RunRange): string[] {
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((name) => {
    const [matches, first, last] = /^\.lock-(?:(\d+)-(\d+)-)?[\da-f-]{36}$/.exec(name) ?? [];
    const apart = range && first && !overlap(range, { first: Number(first), last: Number(last) });
    return matches && !apart ? [join(folder, name)] : [];
  });
}

/** The live processes that hold a lock on the folder, or may hold one on `range`. */
export function lockHolders(folder: string, range?: RunRange): Holder[] {
  return lockFiles(folder, range).flatMap((file) => {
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
