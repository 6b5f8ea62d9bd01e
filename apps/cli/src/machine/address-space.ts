import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { setFlagsFromString } from "node:v8";
import type { ResourceLimits } from "node:worker_threads";

/** Node's own code, libraries and main thread take about this much address space. */
const NODE_BYTES = 1e9;
const WASM_PAGE_BYTES = 2 ** 16;
const MOST_WASM_PAGES = 2 ** 16;
/** Without this flag V8 reserves 10 GB around each WebAssembly memory. */
const MODEST = "--disable-wasm-trap-handler";

/** The bytes that `ulimit -v` leaves for the work. Only Linux enforces that limit. */
export function addressSpace(): number {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"));
    return limit ? Math.max(Number(limit[1]) - NODE_BYTES, NODE_BYTES / 4) : Infinity;
  } catch {
    return Infinity;
  }
}

/**
 * V8 reserves all that a WebAssembly memory may ever grow to. This flag gives each of `lanes`
 * threads room for a few kernels, or for one of `bytes`.
 */
function kernelSizeFlag(lanes: number, bytes: number = 0): string {
  const most = Math.max(addressSpace() / lanes / 3, bytes);
  return `--wasm-max-mem-pages=${Math.min(MOST_WASM_PAGES, Math.ceil(most / WASM_PAGE_BYTES))}`;
}

/** Shares the address space out anew, before threads start on runs of `bytes`. */
export function fitKernels(lanes: number, bytes?: number): void {
  if (addressSpace() < Infinity) setFlagsFromString(kernelSizeFlag(lanes, bytes));
}

/** Left to itself, V8 lets a thread's nursery grow, and reserves half a gigabyte for its code. */
export function threadLimits(): ResourceLimits {
  return {
    maxYoungGenerationSizeMb: 16,
    ...(addressSpace() < Infinity && { codeRangeSizeMb: 32 }),
  };
}

/**
 * Under `ulimit -v`, runs this command again in a Node that reserves little, which can only be
 * chosen as it starts, and returns its exit status. Undefined if this process is to do the work.
 */
export async function relaunchWithinLimit(): Promise<number | undefined> {
  if (addressSpace() === Infinity) return undefined;
  if (process.execArgv.includes(MODEST)) {
    // The first process is the one that a user kills.
    process.on("disconnect", () => process.exit(1));
    process.channel?.unref();
    return undefined;
  }
  const words = [...process.execArgv, MODEST, kernelSizeFlag(1), ...process.argv.slice(1)];
  const child = spawn(process.execPath, words, {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
    // The C library would reserve 64 MB for each thread.
    env: { MALLOC_ARENA_MAX: "2", ...process.env },
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
    process.on(signal, () => child.kill(signal));
  const [status, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
  return status ?? 128 + constants.signals[signal];
}
