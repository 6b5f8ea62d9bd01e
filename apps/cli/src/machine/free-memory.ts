import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** Less is not worth a collection. */
const LEAST_FREED_BYTES = 5e8;

let collect: (() => void) | undefined;

/** A thread that goes idle collects nothing, and would hold a large run's memory through the report. */
export async function freeMemory(): Promise<void> {
  if (process.memoryUsage.rss() < LEAST_FREED_BYTES) return;
  if (!collect) {
    setFlagsFromString("--expose-gc");
    collect = runInNewContext("gc") as () => void;
  }
  // A weak reference holds on until the event loop has turned.
  await setImmediate();
  collect();
}
