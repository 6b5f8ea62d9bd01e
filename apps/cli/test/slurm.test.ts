import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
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
  const slurm = (...words: string[]) =>
    execFileSync(script, ["exec", cluster, ...words], { encoding: "utf8" });
  beforeAll(() => {
    cluster = mkdtempSync(join(tmpdir(), "slurm-"));
    execFileSync(script, ["start", cluster, "MaxJobCount=60"]);
  });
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

  const onSlurm = ["run", "s.json", "--out", "out", "--no-report", "--executor", "slurm"];

  /** A workspace in which shell `scripts` come before Slurm's own commands, which they then call. */
  function withWrappers(scenario, scripts: Record<string, string>, ...environment: string[]) {
    const prefix = [...inCluster(), "env", ...environment];
    const here = workspace({ "s.json": scenario }, prefix);
    prefix.push(`PATH=${here.path("bin")}:${process.env.PATH}`);
    for (const [name, lines] of Object.entries(scripts)) {
      here.write(`bin/${name}`, `#!/bin/bash\nPATH=\${PATH#*:}\n${lines}\nexec ${name} "$@"\n`);
      chmodSync(here.path(`bin/${name}`), 0o755);
    }
    return here;
  }

  function drainNode() {
    slurm("scontrol", "update", "node=localhost", "state=drain", "reason=test");
    onTestFinished(() => {
      slurm("scancel", "--partition=main");
      slurm("scontrol", "update", "node=localhost", "state=resume");
    });
  }

  test("tasks queue for drained nodes, are seen whatever squeue's defaults, and --force cancels them", async () => {
    drainNode();
    const defaults = ["SQUEUE_PARTITION=other", "SQUEUE_STATES=all", "SCANCEL_STATE=RUNNING"];
    const here = withWrappers({ ...lattice, replicates: 2 }, {}, ...defaults);
    const options = ["--detach", "--constraint", "small", "--sbatch=--comment=a b"];
    const tasks = async () =>
      JSON.parse((await here.coexist("status", "out", "--json")).stdout).slurmTasks;
    const queue = () => slurm("squeue", "-h", "-o", "%F %f %k").trim();
    const first = await here.coexist(...onSlurm, ...options);
    expect(first.stderr).toMatch(/drained or down[^]*Submitted 2 tasks/);
    const [old] = /^\d+(?= small a b$)/.exec(queue())!;
    expect(await tasks()).toBe(2);

    const forced = await here.coexist(...onSlurm, ...options, "--force");
    expect(forced.stderr).toContain(`Cancelled Slurm job ${old}.`);
    expect(queue()).toMatch(new RegExp(`^(?!${old} )\\d+ small a b$`));
    slurm("scancel", "--partition=main");
    expect(await tasks()).toBe(0);
    expect(await here.coexist(...onSlurm, "--workers", "9")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Slurm refuses/),
    });
  });

  test("a limit on submitted jobs, a named cluster and time-outs of squeue are all borne", async () => {
    // The first two need Slurm's accounting database, so the wrappers play its part.
    const here = withWrappers(
      { ...lattice, replicates: 2 },
      {
        sbatch: `echo "$@" >>sbatch.log; set -- "\${@/--qos=long/--comment=long}"
          [[ $1 = --parsable ]] || exec sbatch "$@"
          if [[ $2 = *=0-1 || $(squeue -hr | wc -l) -gt 0 ]]; then
            echo "sbatch: error: QOSMaxSubmitJobPerUserLimit" >&2; exit 1
          fi
          echo "$(sbatch "$@");far"; exit`,
        squeue: `[[ \${@: -1} = --clusters=far ]] || exit 0
          set -- "\${@:1:$#-1}"
          if mkdir timed-out 2>/dev/null; then echo "Socket timed out on send/recv" >&2; exit 1; fi
          rmdir timed-out`,
      },
    );
    const { status, stderr } = await here.coexist(...onSlurm, "--qos", "long");
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/1 task.* on far[^]*no room yet for 1 more[^]*Submitted 1 task/),
    ]);
    expect(here.read("sbatch.log")).toContain("--qos=long");
    expect(here.table("out/runs.csv")).toHaveLength(2);
  });

  test("the merge waits for files that a shared disk shows late", async () => {
    const here = withWrappers(lattice, {
      squeue: `state=$(squeue "$@"); echo "$state"
        if [[ $state = *COMPLETED* ]]; then
          [[ -e polls ]] || mv out/unfinished/from-run-1 hidden; echo >>polls
        fi; exit`,
    });
    const running = here.coexist(...onSlurm);
    await vi.waitUntil(() => here.exists("polls") && here.read("polls").length > 1, 60_000);
    renameSync(here.path("hidden"), here.path("out/unfinished/from-run-1"));
    expect((await running).status).toBe(0);
  });

  test("an array beyond MaxJobCount is refused at once, and a full queue does not hang", async () => {
    const here = workspace({ "s.json": { ...lattice, replicates: 100 } }, inCluster());
    const { status, stderr } = await here.coexist(...onSlurm, "--shards", "60");
    expect([status, stderr, here.exists("out")]).toEqual([
      2,
      expect.stringMatching(/MaxJobCount is 60/),
      false,
    ]);
    drainNode();
    slurm("sbatch", "--array=0-3", "--output=/dev/null", "--wrap", "true");
    expect((await here.coexist(...onSlurm, "--shards", "59", "--detach")).stderr).toMatch(
      /no room yet for \d+ more tasks. Run the same command later/,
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
