import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { lattice, workspace } from "./workspace.js";

const raster =
  "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 30\nNODATA_value -9999\n2 4 -9999\n7 9 3\n";
const withParams = (changes) => ({ ...lattice, params: { ...lattice.params, ...changes } });
const onMap = withParams({ landscape: { file: "map.asc" } });
const tablesOnly = (out: string) => ["--out", out, "--no-report"];

test("a map goes to tables, figures, maps and a self-contained report", async () => {
  const here = workspace({
    "study/s.json": { ...onMap, record: ["series", "patches"], recordEvery: 10 },
    "study/map.asc": raster,
  });
  const { status, stdout } = await here.coexist("run", "study/s.json");
  expect(status).toBe(0);
  expect(stdout).toMatch(/persist[^]*Report: results\/s\/report.html\n$/);
  const headers = Object.entries(here.tables("results/s")).map(
    ([name, text]) => `${name} ${text.split("\n")[0]}`,
  );
  expect(headers).toEqual([
    "patches.csv run,replicate,patch,row,column,species,abundance",
    "results.csv run,replicate,species,abundance,persists",
    "runs.csv run,replicate,richness,survivors,shannon,patches,morans_i,alpha_diversity,beta_diversity,gamma_diversity",
    "series.csv run,replicate,time,species,abundance",
    "summary.csv species,n,mean,sd,ci_low,ci_high,persistence",
  ]);
  const ofA = here.table("results/s/patches.csv").filter(({ species }) => species === "A");
  expect(ofA.map(({ row, column }) => `${row},${column}`)).toEqual([
    "1,1",
    "1,2",
    "2,1",
    "2,2",
    "2,3",
  ]);
  expect(ofA.reduce((sum, row) => sum + Number(row.abundance), 0) / 5).toBeCloseTo(
    Number(here.table("results/s/results.csv")[0].abundance),
    9,
  );
  expect(
    readdirSync(here.path("results/s/figures")).filter((name) => name.startsWith("maps")),
  ).toEqual(["maps.png", "maps.svg", "maps.vl.json"]);
  expect(here.read("results/s/maps/run1-species1-A.asc")).toMatch(
    /xllcorner\s+100\s+yllcorner\s+200\s+cellsize\s+30/,
  );
  const cells = (name: string) =>
    here
      .read(`results/s/maps/run1-${name}.asc`)
      .trim()
      .split("\n")
      .slice(6)
      .join(" ")
      .split(/\s+/)
      .map(Number);
  const [a, b] = [cells("species1-A"), cells("species2-B")];
  expect(cells("dominant")).toEqual(a.map((n, cell) => (n < 0 ? n : n > b[cell] ? 1 : 2)));
  expect(cells("richness")).toEqual(
    a.map((n, cell) => (n < 0 ? n : Number(n > 2) + Number(b[cell] > 2))),
  );
  expect(here.exists("results/s/figures/community.png")).toBe(true);
  expect(here.read("results/s/report.html")).not.toMatch(/(src|href)="(?!data:)/);
  const { files } = JSON.parse(here.read("results/s/manifest.json"));
  const present = readdirSync(here.path("results/s"), { recursive: true }).filter((name) =>
    String(name).includes("."),
  );
  expect([...files, "manifest.json"].sort()).toEqual(present.sort());
});

test("one worker, two workers and a replay give the same bytes", async () => {
  const here = workspace({
    "s.json": {
      ...lattice,
      seed: undefined,
      replicates: 30,
      sweep: { dispersal: [0, 0.1] },
      analyses: ["invasion"],
      record: ["series"],
    },
  });
  const { stdout } = await here.coexist("run", "s.json", ...tablesOnly("one"), "--workers", "1");
  await here.coexist(
    "run",
    "s.json",
    ...tablesOnly("two"),
    "--workers",
    "2",
    "--seed",
    /Seed: (\d+)/.exec(stdout)![1],
  );
  await here.coexist("run", "one/manifest.json", ...tablesOnly("replay"));
  expect(here.table("one/runs.csv")).toHaveLength(60);
  expect(here.tables("two")).toEqual(here.tables("one"));
  expect(here.tables("replay")).toEqual(here.tables("one"));
});

test("a folder replays from its own copy of the inputs, and notices if that was changed", async () => {
  const here = workspace({
    "s.json": { ...onMap, replicates: 2, record: ["maps"] },
    "map.asc": raster,
  });
  await here.coexist("run", "s.json", ...tablesOnly("out"));
  expect(readdirSync(here.path("out/maps"))).toHaveLength(16);
  const before = here.tables("out");
  rmSync(here.path("map.asc"));
  expect(
    (await here.coexist("run", "out/manifest.json", ...tablesOnly("out"), "--force")).status,
  ).toBe(0);
  expect(here.tables("out")).toEqual(before);
  here.write(`out/inputs/${readdirSync(here.path("out/inputs"))[0]}`, raster.replace("7", "8"));
  expect(await here.coexist("run", "out/manifest.json")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/has changed/),
  });
});

test.each([
  [
    withParams({ boundry: "periodic" }),
    [],
    /s.json, line \d+: boundry: unknown key; did you mean "boundary"/,
  ],
  [withParams({ dispersal: 0.3 }), [], /line \d+: dispersal: is 0.3;.*0\.25/],
  [
    withParams({
      species: [
        {
          name: "A",
          fecundity: 1,
          sensitivity: { distribution: "beta", mean: 1, variance: 2, min: 0, max: 2 },
        },
      ],
    }),
    [],
    /species.A.sensitivity.variance: is 2.*less than 1/,
  ],
  [withParams({ landscape: { file: "negative.asc" } }), [], /negative.asc.*row 2.*column 1/],
  [withParams({ landscape: { file: "short.asc" } }), [], /short.asc/],
  [withParams({ landscape: { file: "absent.asc" } }), [], /absent.asc/],
  [{ ...lattice, model: "bh-spacial" }, [], /did you mean "bh-spatial"/],
  [lattice, ["--set", "fecundity=2"], /fecundity has no effect: every species sets its own/],
  [lattice, ["--set", "species.C.fecundity=2"], /no "C"/],
  [lattice, ["--workers", "0"], /whole number from 1/],
  [lattice, ["--partition", "long"], /--executor slurm/],
  [lattice, ["--plugin", "absent.js"], /no such file/],
])(
  "bad input exits 2 with the place and the fix, and writes nothing (%#)",
  async (scenario, options, message) => {
    const here = workspace({
      "s.json": scenario,
      "negative.asc": raster.replace("7", "-7"),
      "short.asc": raster.slice(0, -3),
    });
    const { status, stderr } = await here.coexist("run", "s.json", ...options);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
    expect([status, here.exists("results")]).toEqual([2, false]);
  },
);

test("other results need --force, which removes only what Coexist wrote", async () => {
  const here = workspace({
    "s.json": { ...lattice, record: ["series"] },
    "t.json": lattice,
    "outside.txt": "mine",
  });
  await here.coexist("run", "s.json", "--out", "out");
  const before = here.tables("out");
  for (const name of ["out/notes.txt", "out/figures/mine.png"]) here.write(name, "mine");
  expect(await here.coexist("run", "t.json", "--out", "out")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/differs in "record".*--force/),
  });
  expect(here.tables("out")).toEqual(before);

  const manifest = JSON.parse(here.read("out/manifest.json"));
  here.write("out/manifest.json", { ...manifest, files: [...manifest.files, "../outside.txt"] });
  expect((await here.coexist("run", "t.json", ...tablesOnly("out"), "--force")).status).toBe(0);
  expect(["out/series.csv", "out/report.html"].map(here.exists)).toEqual([false, false]);
  expect(readdirSync(here.path("out/figures"))).toEqual(["mine.png"]);
  expect(["out/notes.txt", "outside.txt"].map(here.read)).toEqual(["mine", "mine"]);
});

test("a finished folder is not run again, unless a table has gone", async () => {
  const here = workspace({ "s.json": lattice });
  await here.coexist("run", "s.json", ...tablesOnly("out"));
  expect(await here.coexist("run", "s.json", "--out", "out")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/already holds/),
  });
  expect(here.exists("out/figures/maps.png")).toBe(true);
  rmSync(here.path("out/runs.csv"));
  expect(await here.coexist("run", "s.json", "--out", "out")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/runs.csv has been removed/),
  });
});

test("a user's own results.csv is never replaced", async () => {
  const here = workspace({ "s.json": lattice, "out/results.csv": "mine" });
  expect((await here.coexist("run", "s.json", "--out", "out", "--force")).status).toBe(2);
  expect([readdirSync(here.path("out")), here.read("out/results.csv")]).toEqual([
    ["results.csv"],
    "mine",
  ]);
});

test("awkward names stay text in tables, figures and the report", async () => {
  const names = ["=1+1", "<script>", 'a,"b"', "__proto__", "Poa × jemtlandica"];
  const species = names.map((name) => ({ name, fecundity: 1, sensitivity: 0.01 }));
  const here = workspace({
    "s.json": { ...withParams({ species }), replicates: 2, analyses: ["invasion"] },
  });
  expect(
    (
      await here.coexist(
        "run",
        "s.json",
        "--out",
        "out",
        "--set",
        "species.__proto__.fecundity=1.1",
      )
    ).status,
  ).toBe(0);
  expect(here.table("out/summary.csv").map((row) => row.species)).toEqual(names);
  for (const text of Object.values(here.tables("out"))) expect(text).not.toMatch(/(^|,)"?=/m);
  for (const file of ["out/report.html", "out/figures/trajectories.svg"]) {
    expect(here.read(file)).not.toContain("<script");
    expect(here.read(file)).toContain("Poa × jemtlandica");
  }
});

test("a scenario saved by Notepad as UTF-16 runs like any other", async () => {
  const text = JSON.stringify(lattice, null, 1).replaceAll("\n", "\r\n");
  const here = workspace({
    "plain.json": text,
    "wide.json": Buffer.from(`\ufeff${text}`, "utf16le"),
  });
  for (const name of ["plain", "wide"])
    await here.coexist("run", `${name}.json`, ...tablesOnly(name));
  expect(here.tables("wide")).toEqual(here.tables("plain"));
});
