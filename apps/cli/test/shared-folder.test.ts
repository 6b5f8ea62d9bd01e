import { randomUUID } from "node:crypto";
import { utimesSync } from "node:fs";
import { hostname } from "node:os";
import { expect, onTestFinished, test, vi } from "vitest";
import { journalWriter } from "../src/folder/journal-writer.js";
import { readJournal, verifiedJournal } from "../src/folder/journal.js";
import { EVERYTHING, SET_UP, withLock } from "../src/folder/lock.js";
import { openFolder } from "../src/folder/open-folder.js";
import { countRuns } from "../src/folder/run-range.js";
import { prepareExperiment } from "../src/input/experiment.js";
import { openScenario } from "../src/input/open-scenario.js";
import { lattice, workspace } from "./workspace.js";

const disk = vi.hoisted(() => {
  Object.assign(globalThis, { PACKAGE_VERSIONS: {} });
  return { calls: 0, hasProc: true };
});

// On a slow file system, time goes by the number of calls.
vi.mock("node:fs", async (original) => {
  const counted = Object.entries(await original<object>()).map(([name, member]) => [
    name,
    name.endsWith("Sync")
      ? (path, ...rest) => {
          disk.calls++;
          return member(disk.hasProc || !/^\/proc/.test(path) ? path : "/absent", ...rest);
        }
      : member,
  ]);
  return Object.fromEntries(counted);
});

const batchOf = (first: number, last: number) => ({
  ...{ first, last, failed: 0, warnings: [] },
  chunks: { runs: [Buffer.from(`${first}\n`)] },
});

test("300 shards at once take no common lock, and each makes a few dozen file calls", async () => {
  const here = workspace({ "s.json": { ...lattice, replicates: 300 } });
  const experiment = await prepareExperiment(openScenario(here.path("s.json")), []);
  const out = here.path("out");
  let [started, release] = [0, () => {}];
  const allStarted = new Promise<void>((resolve) => (release = resolve));
  const shard = async (run: number) => {
    const range = { first: run, last: run };
    await openFolder(out, experiment);
    await withLock(out, range, 0, async () => {
      if (++started === 300) release();
      await allStarted;
      expect(await verifiedJournal(out, range)).toEqual([]);
      await journalWriter(out, range)(batchOf(run, run));
    });
  };
  process.setMaxListeners(0);
  disk.calls = 0;
  await withLock(out, SET_UP, 0, () =>
    Promise.all(Array.from({ length: 300 }, (_, k) => shard(k + 1))),
  );
  expect(disk.calls / 300).toBeLessThan(50);
  expect(countRuns(readJournal(out))).toBe(300);
});

test("a later release continues the unfinished folder of version 0.1.0, and of no other", async () => {
  const here = workspace({ "s.json": lattice });
  const experiment = await prepareExperiment(openScenario(here.path("s.json")), []);
  const open = (out: string, version: string) =>
    openFolder(here.path(out), { ...experiment, packages: { "@coexist/core": version } });
  await open("released", "0.1.0");
  expect((await open("released", "0.2.0")).packages["@coexist/core"]).toBe("0.1.0");
  await open("later", "0.3.0");
  await expect(open("later", "0.2.0")).rejects.toThrow(/version 0.3.0/);
});

test("what a killed shard left does not cut short the runs that replace it", async () => {
  const out = workspace().path("out");
  journalWriter(out, { first: 5, last: 10 });
  await journalWriter(out, { first: 1, last: 10 })(batchOf(1, 10));
  expect(countRuns(readJournal(out))).toBe(10);
});

test("without /proc, a lock whose process number was reused is named, and frees itself", async () => {
  const lock = `out/.lock-${randomUUID()}`;
  const here = workspace({ [lock]: { first: 1, last: 10, host: hostname(), pid: process.ppid } });
  const said = vi.spyOn(console, "error").mockImplementation(() => {
    const minuteAgo = new Date(Date.now() - 60_000);
    utimesSync(here.path(lock), minuteAgo, minuteAgo);
  });
  disk.hasProc = false;
  onTestFinished(() => {
    disk.hasProc = true;
    said.mockRestore();
  });
  expect(await withLock(here.path("out"), EVERYTHING, 0, () => here.exists(lock))).toBe(false);
  expect(said.mock.calls).toEqual([[expect.stringContaining(`remove ${here.path(lock)}`)]]);
});
