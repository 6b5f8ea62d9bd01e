import { Piscina } from "piscina";
import { threadLimits } from "../machine/address-space.js";

/**
 * Threads that run a file of the bundle: `least` at once, and up to `most`. Idle threads keep no
 * process alive. A task whose thread dies is rejected, and the thread replaced.
 */
export function createPool<Task, Result>(
  file: string,
  workerData: unknown,
  most: number,
  least: number = most,
): Piscina<Task, Result> {
  return new Piscina<Task, Result>({
    filename: new URL(file, import.meta.url).href,
    minThreads: least,
    maxThreads: most,
    idleTimeout: Infinity,
    recordTiming: false,
    resourceLimits: threadLimits(),
    workerData,
    // An error between tasks belongs to none; the thread is replaced all the same.
  }).on("error", () => {});
}
