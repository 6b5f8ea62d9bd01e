import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { defineModel } from "@coexist/core";
import { hostOf } from "@coexist/core/internal";
import { createStudy, runRange } from "@coexist/studies";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { timeTrial } from "../src/machine/trial.js";
import { collectBatch } from "../src/workers/batch-collector.js";
import { runCheckpoints } from "../src/workers/run-checkpoints.js";
import { hostRuns } from "../src/workers/run-hosting.js";
import { RunSpool } from "../src/workers/run-spool.js";
import { lattice, workspace } from "./workspace.js";

const long = ["--plugin", join(import.meta.dirname, "long-model.js")];
const textOf = (chunks) =>
  chunks
    .map((chunk) => Buffer.from(typeof chunk === "string" ? readFileSync(chunk) : chunk))
    .join("");

test("one run shows its progress, uses both workers, and continues from a checkpoint", async () => {
  const here = workspace({
    "s.json": { model: "long", seed: 1, params: {}, record: ["series"] },
    slow: "",
  });
  const run = (out: string, workers: string) =>
    here.coexist("run", "s.json", "--out", out, "--workers", workers, "--no-report", ...long);
  const running = run("out", "2");
  await vi.waitUntil(
    () => here.exists("out/unfinished/run-1/state") && /^1 /m.test(here.read("steps")),
    60_000,
  );
  running.child.kill("SIGINT");
  expect(await running).toMatchObject({
    status: 130,
    stderr: expect.stringMatching(/0 of 1 run, run 1: step \d+ of 1,000/),
  });
  for (const name of ["slow", "steps"]) rmSync(here.path(name));
  expect((await run("out", "1")).stderr).toMatch(/Run 1 continues from its checkpoint/);
  expect(here.read("steps")).not.toMatch(/^0 1\n/);
  await run("whole", "1");
  expect(here.table("whole/series.csv")).toHaveLength(3003);
  expect(here.tables("out")).toEqual(here.tables("whole"));
});

test("the items of an analysis are shared between threads, and come back in order", async () => {
  const here = workspace({
    "s.json": { model: "long", seed: 1, params: {}, analyses: ["invasion"] },
  });
  await here.coexist("run", "s.json", "--out", "out", "--workers", "2", "--no-report", ...long);
  expect(here.table("out/invasion.csv").map((row) => row.growth_rate)).toEqual([1, 2, 3]);
  expect(new Set(here.read("analysts").trim().split("\n")).size).toBe(2);
});

test("a long series goes to disk as it arises, and a run that then fails leaves none of it", async () => {
  const here = workspace();
  const name = "A".repeat(1000);
  let onDisk = 0;
  const model = defineModel({
    ...{ id: "wordy", title: "", citation: "", time: "discrete" as const, examples: [] },
    labels: { time: "Step", abundance: "Abundance" },
    parameters: z.object({}),
    setUp: () => ({
      species: [name],
      duration: 6000,
      run({ replicate, observer }) {
        for (let time = 0; time <= 6000; time++) observer?.observe(time, [replicate]);
        if (replicate !== 2) return { abundance: [1], persists: [true] };
        onDisk = statSync(here.path("unfinished/run-2/series.part")).size;
        throw new Error("bad luck");
      },
    }),
  });
  const scenario = {
    model: "wordy",
    seed: 1,
    replicates: 3,
    params: {},
    record: ["series" as const],
  };
  const study = await createStudy(scenario, model);
  const folder = here.path("");
  const collector = collectBatch(study, 1, folder);
  const conditions = {
    scenario,
    folder,
    threads: 1,
    analysts: 1,
    large: false,
    watches: false,
    interrupted: [],
  };
  await runRange(study, 1, 3, {
    ...collector.listener,
    ...hostRuns(conditions, collector, {} as never),
  });
  const rows = (run: number) =>
    Array.from({ length: 6001 }, (_, time) => `${run},${run},${time},${name},${run}\n`);
  const expected = ["run,replicate,time,species,abundance\n", ...rows(1), ...rows(3)].join("");
  expect(textOf(collector.finish(3).chunks.series) === expected).toBe(true);
  expect(onDisk).toBeGreaterThan(4e6);
});

test("a checkpoint gives back its state, rows and warnings, and a damaged one gives nothing", () => {
  const here = workspace();
  const attempt = () => {
    const [series, warnings] = [new RunSpool(() => here.path("rows")), new Set<string>()];
    const place = { path: () => here.path("state"), earlier: true, series, warnings };
    return { ...place, ...runCheckpoints(place, 0) };
  };
  const state = { time: 7, maps: [Float64Array.of(1, NaN, 3).subarray(1), Uint32Array.of(9)] };
  const first = attempt();
  first.warnings.add("careful");
  first.items.push(new Map([[3, 42]]));
  first.series.add("kept\n");
  first.save("run", () => state);
  first.series.add("after the checkpoint\n");
  first.series.flush();

  const second = attempt();
  expect([second.items[0].get(3), [...second.warnings]]).toEqual([42, ["careful"]]);
  expect([second.restore("other"), second.restore("run")]).toEqual([undefined, state]);
  expect(textOf(second.series.take().chunks)).toBe("kept\n");

  here.write("rows", "lost\n");
  expect(attempt().restore("run")).toBeUndefined();
  const bytes = readFileSync(here.path("state"));
  here.write("state", bytes.fill(1, bytes.length - 6, bytes.length - 5));
  expect(attempt().items).toEqual([]);
});

test("check foresees the disk; Ctrl-C stops the drawing; --no-maps leaves the maps out", async () => {
  const row = (r: number) => Array.from({ length: 60 }, (_, c) => 2 + Math.sin(r * c + c)).join();
  const here = workspace({
    "s.json": {
      ...lattice,
      params: { ...lattice.params, landscape: { file: "map.csv" } },
      record: ["patches", "series"],
    },
    "map.csv": Array.from({ length: 50 }, (_, r) => row(r)).join("\n"),
  });
  const expected = JSON.parse((await here.coexist("check", "s.json", "--json")).stdout);
  const running = here.coexist("run", "s.json", "--out", "out");
  await vi.waitUntil(() => here.exists("out/figures/trajectories.png"), {
    timeout: 60_000,
    interval: 10,
  });
  running.child.kill("SIGINT");
  expect([(await running).status, here.exists("out/report.html")]).toEqual([130, false]);

  await here.coexist("run", "s.json", "--out", "out");
  expect(here.exists("out/maps/run1-species2-B.tif")).toBe(true);
  await here.coexist("run", "s.json", "--out", "out", "--no-maps", "--force");
  expect(["out/report.html", "out/maps"].map(here.exists)).toEqual([true, false]);
  const tables = readdirSync(here.path("out")).filter((name) => name.endsWith(".csv"));
  const written = tables.reduce((sum, name) => sum + statSync(here.path(`out/${name}`)).size, 0);
  expect((expected.diskBytes - expected.mapBytes) / written).toBeCloseTo(1, 0.5);
  expect(expected.mapBytes).toBeGreaterThan(2 * 3000 * 20);
  expect(expected.memoryBytes).toBeGreaterThan(5e7);
});

test("a large lattice with kernels has the same bytes on three threads, under ulimit -v too", async () => {
  const params = { ...lattice.params, dispersal: undefined };
  const landscape = { ...params.landscape, rows: 301, columns: 303 };
  const here = workspace({
    "s.json": {
      ...lattice,
      params: { ...params, landscape, steps: 80, dispersalDistance: 2 },
      record: ["series"],
    },
  });
  const run = (out: string, workers: string) => [
    "run",
    "s.json",
    "--out",
    out,
    "--workers",
    workers,
    "--no-report",
  ];
  await here.coexist(...run("one", "1"));
  await here.launch(["sh", "-c", 'ulimit -v 4000000; exec "$@"', "sh"], run("three", "3"));
  expect(here.table("one/series.csv")).toHaveLength(162);
  expect(here.tables("three")).toEqual(here.tables("one"));
});

test("check stops analyses that are too slow to try, and says that they come on top", async () => {
  const model = defineModel({
    ...{ id: "endless", title: "", citation: "", time: "discrete" as const, examples: [] },
    ...{ labels: { time: "Step", abundance: "Abundance" }, analyses: ["invasion" as const] },
    parameters: z.object({}),
    setUp: () => ({
      species: ["A"],
      duration: 1,
      run: () => ({ abundance: [1], persists: [true] }),
      analyse(context) {
        for (let step = 0; ; step++) {
          vi.advanceTimersByTime(100);
          hostOf(context).progress("step", step);
        }
      },
    }),
  });
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const study = await createStudy(
    { model: "endless", seed: 1, params: {}, analyses: ["invasion"] },
    model,
  );
  expect(await timeTrial(study, true)).toMatchObject({ withoutAnalyses: true });
});
