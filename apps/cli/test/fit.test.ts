import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { workspace } from "./workspace.js";

// The fixture is a fit as the first release with `coexist fit` saved it. Every later one must open it.
function withFixture() {
  const here = workspace();
  cpSync(join(import.meta.dirname, "fixtures/fit-1"), here.path(""), { recursive: true });
  const results = (out: string) =>
    readdirSync(here.path(out), { recursive: true, encoding: "utf8" })
      .filter((name) => /\.(csv|yaml)$/.test(name))
      .sort()
      .map((name) => [name, here.read(join(out, name))]);
  return { ...here, results };
}

test("a saved fit shows its status and replays", async () => {
  const here = withFixture();
  const [status, replay] = await Promise.all([
    here.coexist("status", "output"),
    here.coexist(
      "fit",
      "output/manifest.json",
      "--out",
      "one",
      "--no-report",
      "--workers",
      "1",
      "--json",
    ),
  ]);
  expect(status.stdout).toMatch(/complete, 16 of 16 tasks/);
  const { groups, scenarios, answer } = JSON.parse(replay.stdout);
  expect(answer[0]).toMatch(/64 plants of 2 species in 2 groups by soil/);
  expect(groups.map(({ verdicts }) => verdicts.length)).toEqual([1, 1]);
  expect(
    scenarios.filter(
      ({ file, draws }) => here.exists(`one/${file}`) && here.exists(`one/${draws}`),
    ),
  ).toHaveLength(4);

  // A later sampler may take other draws, so what rests on 200 of them need only be near.
  const near = {
    log_likelihood: 1e-5,
    aic: 1e-5,
    coexistence: 0.2,
    species_wins: 0.2,
    competitor_wins: 0.2,
  };
  for (const name of ["fits.csv", "estimates.csv", "outcomes.csv"]) {
    const again = here.table(`one/${name}`);
    here.table(`output/${name}`).forEach((saved, k) => {
      for (const [column, value] of Object.entries(saved)) {
        expect(again[k]).toHaveProperty(column);
        if (typeof value === "string") expect(again[k][column]).toBe(value);
        else if (column in near)
          expect(Math.abs(again[k][column] - value)).toBeLessThan(near[column]);
        else if (column === "median")
          expect(Math.abs(Math.log(again[k][column] / value))).toBeLessThan(0.5);
      }
    });
  }
});

test("an interrupted fit continues on threads to the bytes that one worker gives", async () => {
  const here = withFixture();
  const args = ["fit.yaml", "--no-report", "--set", "draws=2000", "--set", "curve=beverton-holt"];
  const first = here.coexist("fit", ...args, "--out", "out", "--workers", "1");
  while (!here.exists("out/unfinished/task-1")) await setTimeout(5);
  first.child.kill("SIGINT");
  expect((await first).status).toBe(130);
  const [resumed] = await Promise.all([
    here.coexist("fit", ...args, "--out", "out", "--workers", "2"),
    here.coexist("fit", ...args, "--out", "whole", "--workers", "1"),
  ]);
  expect(resumed.stderr).toMatch(/Resuming: \d of 8 tasks/);
  expect(here.results("out")).toEqual(here.results("whole"));
});

test("other settings, and the wrong command, are refused and leave the folder alone", async () => {
  const here = withFixture();
  const before = here.results("output");
  const refusals = await Promise.all([
    here.coexist("fit", "fit.yaml", "--out", "output", "--set", "priors.exponent.logSd=1"),
    here.coexist("run", "output/manifest.json"),
  ]);
  expect(refusals).toMatchObject([
    { status: 2, stderr: expect.stringMatching(/differs in "priors"/) },
    { status: 2, stderr: expect.stringMatching(/use: coexist fit output/) },
  ]);
  expect(here.results("output")).toEqual(before);
});
