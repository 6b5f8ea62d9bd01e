import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lattice, repository, unreliable, workspace } from "./workspace.js";

const probe =
  'PATH="$PATH:/usr/sbin"; for p in slurmctld slurmd sbatch munged ip; do command -v $p || exit 1; done; unshare --net --uts true';
const skipped = spawnSync("sh", ["-c", probe]).status !== 0 && !process.env.COEXIST_REQUIRE_TOOLS;
if (skipped)
  process.stderr.write(
    "Skipping the Slurm tests: they need root, and slurmctld, slurmd, slurm-client, munge and iproute2.\n",
  );

describe.skipIf(skipped)("on a real one-node Slurm", () => {
  const script = join(repository, "scripts/slurm-cluster.sh");
  let cluster: string;
  const inCluster = () => [script, "exec", cluster];
  beforeAll(
    () => void execFileSync(script, ["start", (cluster = mkdtempSync(join(tmpdir(), "slurm-")))]),
  );
  afterAll(() => {
    execFileSync(script, ["stop", cluster]);
    rmSync(cluster, { recursive: true, force: true });
  });

  test("a cancelled task alone is submitted again, and the tables equal a local run's", async () => {
    const scenario = {
      model: "unreliable",
      seed: 5,
      replicates: 60,
      params: { milliseconds: 20 },
      sweep: { level: [1, 2] },
    };
    const here = workspace({ "s.json": scenario }, inCluster());
    const out = "it's $(touch made) `touch made` 100%j";
    const command = [
      "run",
      "s.json",
      "--out",
      out,
      "--no-report",
      ...unreliable,
      "--executor",
      "slurm",
      "--shards",
      "6",
      "--partition",
      "main",
      "--time",
      "5",
      "--memory",
      "500M",
    ];
    const { stderr } = await here.coexist(...command, "--detach");
    // The cluster takes arrays of four at most.
    const [, job] = /Submitted 4 tasks[^]*Submitted 2 tasks as Slurm job (\d+)/.exec(stderr)!;
    expect(
      execFileSync(script, ["exec", cluster, "squeue", "-h", "-j", job, "-o", "%P %l %m %C"], {
        encoding: "utf8",
      }),
    ).toMatch(/^main 5:00 500M 1/);
    execFileSync(script, ["exec", cluster, "scancel", `${job}_1`]);
    expect(await here.progressPast(out, 0)).toMatchObject({ state: "running", runs: 120 });

    const again = await here.coexist(...command);
    expect([again.status, again.stderr.match(/Submitted \d+ tasks?/g)]).toEqual([
      0,
      ["Submitted 1 task"],
    ]);
    await here.coexist("run", "s.json", "--out", "local", "--no-report", ...unreliable);
    expect(here.table("local/runs.csv")).toHaveLength(120);
    expect(here.tables(out)).toEqual(here.tables("local"));
    expect(readdirSync(here.path("")).sort()).toEqual([out, "local", "s.json"]);
  });

  test("tasks need nothing but the output folder", async () => {
    const here = workspace(
      {
        "s.json": { ...lattice, params: { ...lattice.params, landscape: { file: "map.csv" } } },
        "map.csv": "1,2\n3,4\n",
      },
      inCluster(),
    );
    await here.coexist(
      "run",
      "s.json",
      "--out",
      "out",
      "--executor",
      "slurm",
      "--workers",
      "2",
      "--detach",
    );
    for (const name of ["s.json", "map.csv"]) rmSync(here.path(name));
    expect((await here.coexist("run", "out/manifest.json", "--executor", "slurm")).stdout).toMatch(
      /Report: out\/report.html/,
    );
  });

  test("a partition that does not exist is refused before anything is written", async () => {
    const here = workspace({ "s.json": lattice }, inCluster());
    const { status, stderr } = await here.coexist(
      "run",
      "s.json",
      "--executor",
      "slurm",
      "--partition",
      "absent",
    );
    expect([status, stderr, here.exists("results")]).toEqual([
      2,
      expect.stringMatching(/invalid partition/i),
      false,
    ]);
  });
});

test("a task uses the CPUs granted to it, not the node's", async () => {
  const here = workspace({ "s.json": { ...lattice, replicates: 9 } }, [
    "env",
    "SLURM_CPUS_PER_TASK=7",
  ]);
  expect(JSON.parse((await here.coexist("check", "s.json", "--json")).stdout).workers).toBe(7);
});
