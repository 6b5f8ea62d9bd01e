import { spawn } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { readOutputTable } from "@coexist/formats";
import { onTestFinished } from "vitest";
import { readJournal } from "../src/folder/journal.js";
import { countRuns } from "../src/folder/run-range.js";

export const repository = resolve(import.meta.dirname, "../../..");
export const unreliable = ["--plugin", join(import.meta.dirname, "unreliable-model.js")];
const program = join(import.meta.dirname, "../dist/coexist.js");

export const lattice = {
  model: "bh-spatial",
  seed: 1,
  params: {
    steps: 20,
    landscape: { rows: 4, columns: 5, quality: { distribution: "uniform", min: 1, max: 10 } },
    dispersal: 0.01,
    initial: 100,
    species: [
      { name: "A", fecundity: 1, sensitivity: 0.012 },
      { name: "B", fecundity: 0.9, sensitivity: 0.011 },
    ],
  },
};

/** A folder of the test's own, in which to run the built command line, after `prefix` if any. */
export function workspace(files: Record<string, unknown> = {}, prefix: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), "coexist-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string) => join(folder, name);
  const read = (name: string) => readFileSync(path(name), "utf8");
  const write = (name: string, contents: unknown) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof contents === "string" || contents instanceof Uint8Array
        ? contents
        : JSON.stringify(contents, null, 1),
    );
  };
  for (const [name, contents] of Object.entries(files)) write(name, contents);

  const launch = (before: string[], args: string[]) => {
    const [command, ...words] = [...before, process.execPath, program, ...args];
    const child = spawn(command, words, { cwd: folder });
    onTestFinished(() => void child.kill("SIGKILL"));
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const)
      child[stream].on("data", (piece) => (output[stream] += piece));
    const ended = new Promise<typeof output & { status: number | null }>((done) =>
      child.on("close", (status) => done({ ...output, status })),
    );
    return Object.assign(ended, { child });
  };
  const coexist = (...args: string[]) => launch(prefix, args);
  return {
    path,
    read,
    write,
    launch,
    coexist,
    exists: (name: string) => existsSync(path(name)),
    table: (name: string) => readOutputTable(read(name)),
    /** Every table of an output folder, byte for byte. */
    tables: (out: string) =>
      Object.fromEntries(
        readdirSync(path(out))
          .filter((name) => name.endsWith(".csv"))
          .map((name) => [name, read(join(out, name))]),
      ),
    /** Waits until the folder has more than `runs` runs done, and returns its status. */
    async progressPast(out: string, runs: number) {
      while (countRuns(readJournal(path(out))) <= runs) await setTimeout(30);
      return JSON.parse((await coexist("status", out, "--json")).stdout);
    },
  };
}
