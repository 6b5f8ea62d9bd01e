import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, readFileSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { lattice, unreliable, workspace } from "./workspace.js";

const scenario = {
  model: "unreliable",
  seed: 5,
  replicates: 500,
  params: {},
  sweep: { level: [1, 2] },
};
const slow = { ...scenario, params: { milliseconds: 25 } };
const into = (out: string, file = "s.json") => [
  "run",
  file,
  "--out",
  out,
  "--no-report",
  ...unreliable,
];

/** The pause changes no number, so a quick run gives the tables to expect. */
async function withReference(files) {
  const here = workspace({ "quick.json": scenario, ...files });
  await here.coexist(...into("reference", "quick.json"), "--workers", "1");
  expect(here.table("reference/runs.csv")).toHaveLength(1000);
  return here;
}

test("Ctrl-C, repeated kill -9 and damaged files leave the same tables", async () => {
  const here = await withReference({ "s.json": slow });
  let done = 0;
  for (const signal of ["SIGINT", "SIGKILL", "SIGKILL"] as const) {
    const running = here.coexist(...into("out"), "--workers", "1");
    expect(await here.progressPast("out", done)).toMatchObject({ state: "running" });
    running.child.kill(signal);
    expect((await running).status).toBe(signal === "SIGINT" ? 130 : null);
    const stopped = await here.progressPast("out", done);
    expect([stopped.state, here.tables("out")]).toEqual(["stopped", {}]);
    done = stopped.done;
  }
  // What a power cut may leave: a cut-off checkpoint, and bytes that never reached the disk.
  const part = "out/unfinished/from-run-1";
  appendFileSync(here.path(`${part}/checkpoints.jsonl`), '{"last":99');
  const bytes = readFileSync(here.path(`${part}/results.part`));
  here.write(`${part}/results.part`, bytes.fill(0, bytes.length - 20));

  expect(await here.coexist(...into("out"), "--workers", "8")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Resuming/),
  });
  expect(here.tables("out")).toEqual(here.tables("reference"));
  expect(here.exists("out/unfinished")).toBe(false);
});

test("running out of room stops the run, and the same command finishes it", async () => {
  const here = await withReference({ "s.json": scenario });
  const stopped = await here.launch(["sh", "-c", 'ulimit -f 40 && exec "$@"', "sh"], into("out"));
  expect(stopped).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/continues where it stopped/),
  });
  expect(here.tables("out")).toEqual({});
  expect((await here.coexist(...into("out"))).stderr).toMatch(/Resuming/);
  expect(here.tables("out")).toEqual(here.tables("reference"));
});

test("a second process is refused while the first writes, even with --force", async () => {
  const here = workspace({ "s.json": { ...scenario, params: { milliseconds: 500 } } });
  void here.coexist(...into("out"));
  await here.progressPast("out", 0);
  for (const extra of [[], ["--force"], ["--shard", "1/2"]]) {
    expect(await here.coexist(...into("out"), ...extra)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/being written by process/),
    });
  }
});

test("the lock of a process that died on another machine is waited out", async () => {
  const lock = `out/.lock-${randomUUID()}`;
  const here = workspace({
    "s.json": scenario,
    [lock]: { first: 1, last: 10, host: "elsewhere", pid: 1 },
  });
  const running = here.coexist(...into("out"));
  await once(running.child.stderr, "data");
  utimesSync(here.path(lock), 0, 0);
  expect(await running).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Waiting.*elsewhere/),
  });
  expect(here.exists(lock)).toBe(false);
});

test("shards that start together without a seed merge into the tables of one run", async () => {
  const here = workspace({ "s.json": { ...scenario, seed: undefined } });
  await Promise.all(["1/3", "3/3"].map((shard) => here.coexist(...into("out"), "--shard", shard)));
  expect(await here.coexist("merge", "out", ...unreliable)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/lacks 333 runs of 1000, starting at run 334/),
  });
  await here.coexist(...into("out"), "--shard", "2/3");
  expect((await here.coexist("status", "out")).stdout).toMatch(/ready to merge, 1,000 of 1,000/);
  expect((await here.coexist("merge", "out", ...unreliable)).stdout).toMatch(/Report/);
  await here.coexist(...into("whole", "out/manifest.json"));
  expect(here.tables("out")).toEqual(here.tables("whole"));
});

test("a changed scenario, input file or version is refused with the choices", async () => {
  const onMap = {
    ...lattice,
    replicates: 2,
    params: { ...lattice.params, landscape: { file: "map.csv" } },
  };
  const here = workspace({ "s.json": onMap, "map.csv": "1,2\n3,4\n" });
  await here.coexist(...into("out"), "--shard", "1/2");
  const expectRefusal = async (cause: RegExp, ...extra: string[]) => {
    const { status, stderr } = await here.coexist(...into("out"), ...extra);
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
    expect(stderr).toMatch(/--out.*--force.*undo the change/);
  };
  await expectRefusal(/differs in "steps"/, "--set", "steps=21");
  here.write("map.csv", "1,2\n3,5\n");
  await expectRefusal(/map.csv has changed/);
  here.write("map.csv", "1,2\n3,4\n");
  const manifest = JSON.parse(here.read("out/manifest.json"));
  here.write("out/manifest.json", {
    ...manifest,
    packages: { ...manifest.packages, "@coexist/bh-spatial": "0.0.0-old" },
  });
  await expectRefusal(/version 0.0.0-old of @coexist\/bh-spatial/);
});

test("a run that throws and one that kills its worker are recorded, and the rest go on", async () => {
  const here = workspace({
    "s.json": { model: "unreliable", seed: 1, replicates: 40, params: { throwAt: 1, dieAt: 17 } },
  });
  expect(await here.coexist("run", "s.json", "--out", "out", ...unreliable)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/run 1 failed: bad luck/),
  });
  expect(here.table("out/failures.csv")).toEqual([
    { run: 1, replicate: 1, message: "bad luck" },
    { run: 17, replicate: 17, message: expect.stringMatching(/worker died/) },
  ]);
  expect(here.table("out/runs.csv")).toHaveLength(38);
  expect(here.read("out/report.html")).toContain("2 of 40 runs failed");
});
