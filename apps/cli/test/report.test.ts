import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { lattice, workspace } from "./workspace.js";

test("a change of look redraws a finished folder, and runs nothing", async () => {
  const here = workspace({
    "plain.json": lattice,
    "styled.json": { ...lattice, report: { labels: { A: "Avena" } } },
  });
  await here.coexist("run", "plain.json", "--out", "out");
  const written = () => statSync(here.path("out/results.csv")).mtimeMs;
  const before = written();

  expect((await here.coexist("run", "styled.json", "--out", "out")).status).toBe(0);
  expect(here.read("out/figures/maps.svg")).toContain("Avena");
  const redrawn = await here.coexist("report", "out", "--set", "report.width=85");
  expect(redrawn).toMatchObject({ status: 0, stderr: expect.not.stringContaining("Repeating") });
  expect(here.read("out/figures/maps.svg")).toMatch(/^<svg[^>]* width="85mm"[^]*Avena/);
  expect(written()).toBe(before);
  expect(await here.coexist("report", "out", "--set", "steps=5")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would change the results"),
  });
});
