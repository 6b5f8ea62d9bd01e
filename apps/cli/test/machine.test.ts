import { chmodSync, mkdirSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { refusalOfNode } from "../src/machine/node-version.js";
import { lattice, unreliable, workspace } from "./workspace.js";

const run = (out: string) => ["run", "s.json", "--out", out, "--no-report"];
const inShell = (line: string) => ["sh", "-c", line, "sh"];

describe.skipIf(process.platform !== "linux")("on Linux", () => {
  test("WebAssembly runs under ulimit -v of 4 GB, however many workers are asked for", async () => {
    const here = workspace({ "s.json": { ...lattice, replicates: 40 } });
    const limited = inShell('ulimit -v 4000000 && exec "$@"');
    expect(await here.launch(limited, [...run("limited"), "--workers", "64"])).toMatchObject({
      status: 0,
    });
    await here.coexist(...run("free"), "--workers", "1");
    expect(here.tables("limited")).toEqual(here.tables("free"));
  });

  test("an answer that cannot be written is a failure", async () => {
    const { status, stderr } = await workspace().launch(inShell('"$@" >/dev/full'), ["--version"]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/standard output \(its disk is full/),
    ]);
  });

  test("a folder that cannot be written is named, with the fix", async () => {
    const here = workspace({ "s.json": lattice });
    mkdirSync(here.path("out"));
    chmodSync(here.path("out"), 0o555);
    const unprivileged =
      process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [];
    expect(await here.launch(unprivileged, run("out"))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/out cannot be written: you have no permission; .*--out/),
    });
  });
});

test("a closed standard error does not stop the runs", async () => {
  const here = workspace({
    "s.json": { model: "unreliable", params: { throwAt: 2 }, replicates: 3 },
  });
  const running = here.coexist(...run("out"), ...unreliable);
  running.child.stderr.destroy();
  expect((await running).stdout).toMatch(/1 of 3 runs failed/);
});

test("the same command retries the runs that the machine failed, and keeps the others", async () => {
  const scenario = { model: "unreliable", seed: 1, replicates: 400, params: { starveAt: 2 } };
  const here = workspace({ "s.json": scenario, crowded: "" });
  const command = [...unreliable, "--workers", "1"];
  expect(await here.coexist(...run("out"), ...command)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/same command tries them again/),
  });
  expect(here.table("out/runs.csv")).toHaveLength(399);
  rmSync(here.path("crowded"));
  expect(await here.coexist(...run("out"), ...command)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/tried again[^]*Resuming: 39\d of 400/),
  });
  const mended = here.tables("out");
  expect([here.table("out/runs.csv").length, here.exists("out/unfinished")]).toEqual([400, false]);

  // As version 0.1 left such a folder: complete, and without a journal.
  const manifest = JSON.parse(here.read("out/manifest.json"));
  here.write("out/manifest.json", { ...manifest, files: [...manifest.files, "failures.csv"] });
  here.write(
    "out/failures.csv",
    "run,replicate,message\n2,2,WebAssembly.Instance(): Out of memory\n",
  );
  expect((await here.coexist(...run("out"), ...command)).stderr).toMatch(/tried again/);
  expect(here.tables("out")).toEqual(mended);
});

test("only versions of Node that work are accepted", () => {
  const accepted = (version: string) => refusalOfNode(version) === undefined;
  expect(["18.20.8", "20.18.3", "21.7.3", "22.0.0", "22.1.0"].filter(accepted)).toEqual([]);
  expect(["20.19.0", "22.2.0", "23.0.0", "26.1.0"].every(accepted)).toBe(true);
});
