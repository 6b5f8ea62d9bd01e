import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { journalWriter } from "../src/folder/journal-writer.js";
import { partFile, readJournal } from "../src/folder/journal.js";
import { workspace } from "./workspace.js";

// The fixtures were saved in format version 1. Every later version must open them as they are.
function withFixtures() {
  const here = workspace();
  cpSync(join(import.meta.dirname, "fixtures/format-1"), here.path(""), { recursive: true });
  const expectSavedTables = (out: string) => {
    const names = Object.keys(here.tables("output"));
    expect(names).toHaveLength(7);
    for (const name of names) {
      // Later versions may add columns, and round differently.
      const saved = here
        .table(`output/${name}`)
        .map((row) =>
          Object.fromEntries(
            Object.entries(row).map(([key, value]) => [
              key,
              Number.isFinite(value) ? expect.closeTo(Number(value), 5) : value,
            ]),
          ),
        );
      expect(here.table(`${out}/${name}`)).toMatchObject(saved);
    }
  };
  return { ...here, expectSavedTables };
}

test.each(["scenario.yaml", "output/manifest.json"])("%s gives the saved tables", async (file) => {
  const here = withFixtures();
  expect((await here.coexist("run", file, "--out", "again", "--no-report")).status).toBe(0);
  here.expectSavedTables("again");
});

test("the saved folder shows its status and gets a report", async () => {
  const here = withFixtures();
  expect((await here.coexist("status", "output")).stdout).toMatch(/complete, 4 of 4 runs/);
  expect((await here.coexist("merge", "output")).status).toBe(0);
  expect(here.read("output/report.html")).toContain("A and B persist in all 4 runs");
});

test("saved shards merge into the saved tables", async () => {
  const here = withFixtures();
  expect((await here.coexist("merge", "shards", "--no-report")).status).toBe(0);
  here.expectSavedTables("shards");
});

test("a saved folder that lacks runs is continued", async () => {
  const here = withFixtures();
  rmSync(here.path("shards/unfinished/from-run-3"), { recursive: true });
  const { stderr } = await here.coexist("run", "shards/manifest.json", "--no-report");
  expect(stderr).toMatch(/Resuming: 2 of 4/);
  here.expectSavedTables("shards");
  for (const text of Object.values(here.tables("shards")))
    expect(
      new Set(
        text
          .trim()
          .split("\n")
          .map((line) => line.split(",").length),
      ).size,
    ).toBe(1);
});

test("saved runs that lack one of today's columns are done again, not joined to new ones", async () => {
  const here = withFixtures();
  rmSync(here.path("shards/unfinished/from-run-3"), { recursive: true });
  // The same journal, as a release without the last column of runs.csv would have written it.
  const [part] = readJournal(here.path("shards"));
  const chunks = Object.keys(part.bytes).map((table) => {
    const text = readFileSync(partFile(part.folder, table), "utf8");
    return [table, [Buffer.from(table === "runs" ? text.replace(/,[^,\n]*$/gm, "") : text)]];
  });
  await journalWriter(here.path("shards"), part)({ ...part, chunks: Object.fromEntries(chunks) });
  const { stderr } = await here.coexist("run", "shards/manifest.json", "--no-report");
  expect(stderr).toMatch(/done again, since a table has gained a column/);
  here.expectSavedTables("shards");
});

test("a folder from a later format is refused with the fix", async () => {
  const here = withFixtures();
  here.write("output/manifest.json", {
    ...JSON.parse(here.read("output/manifest.json")),
    formatVersion: 99,
  });
  expect(await here.coexist("status", "output")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/upgrade/),
  });
});
