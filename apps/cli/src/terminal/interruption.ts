import { setImmediate } from "node:timers/promises";

let watching = false;

/**
 * Turns Ctrl-C into an orderly exit, which releases locks. Call it only when the long work that
 * follows leaves the main thread free, or the signal would wait for that work.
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
