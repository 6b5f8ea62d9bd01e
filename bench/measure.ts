import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** One figure, with its target if it has one. A benchmark's default export returns a list of them. */
export interface Measurement {
  name: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

export interface Cost {
  seconds: number;
  /** Peak resident memory of the process. */
  megabytes: number;
  stdout: string;
}

export const commandLine = fileURLToPath(new URL("../apps/cli/dist/coexist.js", import.meta.url));

/** Seconds that `work` takes: the least of several tries, which is the one least disturbed. */
export function bestSeconds(work: () => unknown, tries: number = 3): number {
  let best = Infinity;
  for (let attempt = 0; attempt < tries; attempt++) {
    const start = performance.now();
    work();
    best = Math.min(best, (performance.now() - start) / 1000);
  }
  return best;
}

// On Linux a child inherits its parent's maxRSS, so the kernel's own figure is read where it exists.
const reportMemory = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync } from "node:fs";
  process.on("exit", () => {
    const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
    console.error("peak", Number(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));
  });`)}`;

/** Runs Node with `args` in a new process. */
export function runNode(args: string[]): Cost {
  const start = performance.now();
  const run = spawnSync(process.execPath, ["--import", reportMemory, ...args], {
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${run.stderr}`);
  return {
    seconds,
    megabytes: Number(/peak (\d+)\s*$/.exec(run.stderr)?.[1]) / 1024,
    stdout: run.stdout,
  };
}

/** Calls `work` with a folder that is removed afterwards. */
export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "coexist-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a scenario through the command line, without a report. */
export function runScenario(scenario: object, workers: number = 1): Cost {
  return inScratchFolder((folder) => {
    const file = join(folder, "scenario.json");
    writeFileSync(file, JSON.stringify({ seed: 1, ...scenario }));
    const options = ["--out", join(folder, "out"), "--workers", String(workers), "--no-report"];
    return runNode([commandLine, "run", file, ...options, "--quiet"]);
  });
}
