import { setImmediate } from "node:timers/promises";
import { runInThisContext } from "node:vm";

let watching = false;

/**
 * Turns Ctrl-C into an orderly exit, which releases locks. The signal then waits for the main
 * thread, so long work there must `breathe` or be done `interruptibly`.
 */
export function exitOnInterruption(): void {
  if (watching) return;
  watching = true;
  for (const [signal, status] of [
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ] as const) {
    process.on(signal, () => {
      console.error("\nInterrupted. Finished runs are kept: run the same command to continue.");
      process.exit(status);
    });
  }
}

let lastBreath = 0;

/** Awaited in a long loop on the main thread, it lets Ctrl-C, progress and heartbeats through. */
export async function breathe(): Promise<void> {
  if (performance.now() - lastBreath < 50) return;
  await setImmediate();
  lastBreath = performance.now();
}

/** Work on fewer numbers than this is over in a moment. */
const FEW_NUMBERS = 5e5;

/**
 * Does work that never pauses in such a way that Ctrl-C can break into it. For an instant at each
 * end Ctrl-C would end the process without a word, so work on few `numbers` is simply done.
 */
export function interruptibly<T>(work: () => T, numbers: number = Infinity): T {
  if (!watching || numbers < FEW_NUMBERS) return work();
  const key = Symbol.for("coexist.work");
  try {
    Object.assign(globalThis, { [key]: work });
    return runInThisContext('globalThis[Symbol.for("coexist.work")]()', {
      breakOnSigint: true,
      displayErrors: false,
    }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_INTERRUPTED")
      process.emit("SIGINT", "SIGINT");
    throw error;
  } finally {
    Object.assign(globalThis, { [key]: undefined });
  }
}
