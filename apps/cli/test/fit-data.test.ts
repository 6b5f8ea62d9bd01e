import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bhLocal } from "@coexist/bh-spatial";
import { checkFitScenario, fitScenarios, fitTables, planFit, runFit } from "@coexist/fitting";
import { createFiles, csvLine } from "@coexist/formats";
import { createStudy, runStudy } from "@coexist/studies";
import { describe, expect, test } from "vitest";

const filesOf = (texts) => createFiles(async (path) => new TextEncoder().encode(texts[path]));
const plan = (text, { data = {}, ...rest } = {}, others = {}) =>
  planFit(
    checkFitScenario({ data: { file: "p.csv", ...data }, ...rest }),
    filesOf({ "p.csv": text, ...others }),
  );
const designs = async (...args) => (await plan(...args)).samples.map(({ design }) => design);

describe("layouts", () => {
  const long =
    "focal,seeds,neighbour,density\nA,9,,0\nA,5,A,2\nA,7,B,3\nB,4,A,1\nB,3,B,6\nB,8,NA,NA\n";
  test.each([
    ["wide", "focal,seeds,A,B\nA,9,0,0\nA,5,2,0\nA,7,0,3\nB,4,1,0\nB,3,0,6\nB,8,0,0\n", {}],
    [
      "renamed and added up",
      "focal,seeds,x,y,z\nA,9,0,0,0\nA,5,2,0,0\nA,7,0,1,2\nB,4,1,0,0\nB,3,0,6,0\nB,8,0,0,0\n",
      { neighbours: { A: "x", B: ["y", "z"] } },
    ],
    [
      "with its own species apart",
      "focal,seeds,own,A,B\nA,9,0,NA,0\nA,5,2,NA,0\nA,7,0,NA,3\nB,4,0,1,NA\nB,3,6,0,NA\nB,8,0,0,NA\n",
      { neighbours: { self: "own", A: "A", B: "B" } },
    ],
    [
      "long, renamed",
      long.replace("5,A", "5,same").replace("3,B", "3,same"),
      { neighbours: { self: "same" } },
    ],
    [
      "long, from a European spreadsheet",
      long.replaceAll(",", ";").replace("neighbour", "Neighbor").replace(";2\n", ";2,0\n"),
      {},
    ],
  ])("%s reads like the long table", async (_, text, data) => {
    expect(await designs(text, { data })).toEqual(await designs(long));
  });

  test("a species that is filtered out as a focal still counts as a neighbour", async () => {
    const [design] = await designs("focal,seeds,A,B\nA,9,1,2\nB,4,1,0\n", {
      data: { where: { focal: "A" } },
    });
    expect(design.neighbours).toEqual(["A", "B"]);
  });

  test("rows with a missing value are counted", async () => {
    const { warnings, samples } = await plan(`${long}A,NA,B,2\nA,3,B,\n,3,B,1\n`);
    expect(warnings[0]).toBe(
      "3 rows of 9 have a missing value and are left out (first: p.csv, line 8)",
    );
    expect(samples.map(({ design }) => design.rows)).toEqual([3, 3]);
  });

  test("whole numbers choose the negative binomial, and others the lognormal", async () => {
    const broken = long.replace("A,9", "A,9.5");
    const plans = await Promise.all([plan(long), plan(broken), plan(broken, { round: true })]);
    expect(plans.map(({ errors }) => errors)).toEqual([
      "negative-binomial",
      "lognormal",
      "negative-binomial",
    ]);
  });

  test.each([
    [
      long.replace("A,7", "A,-7"),
      {},
      /p.csv, line 4: the seeds are -7; a count cannot be negative/,
    ],
    [long.replace("B,6", "B,-6"), {}, /line 6: the density of "B" is -6/],
    [
      long.replace("A,7", "A,0"),
      { errors: "lognormal" },
      /line 4: the seeds are 0.*negative-binomial/,
    ],
    [
      long.replace("A,7", "A,7.5"),
      { errors: "poisson" },
      /line 4: .*not a whole number; add "round: true"/,
    ],
    ["focal,seeds,A,exposure\nA,3,1,0\n", {}, /line 2: the exposure is 0/],
    ["focal,seeds,crowd\nA,3,1\n", {}, /no column named like a focal species/],
    [long, { by: "rain" }, /has no column "rain"/],
    [long, { species: [{ name: "A" }] }, /no germination and seed survival for "B"/],
  ])("bad data are refused with the place and the fix (%#)", async (text, settings, message) => {
    await expect(plan(text, settings)).rejects.toThrow(message);
  });
});

test("under each curve, a pair's scenario has mutual invasion in just the draws that the fit counted", async () => {
  const text = readFileSync(join(import.meta.dirname, "fixtures/fit-1/plants.csv"), "utf8")
    .replaceAll("Avena", "A. fatua")
    .replace("avena", "A. fatua");
  const species = [
    { name: "A. fatua", germination: 0.9, seedSurvival: 0.2 },
    { name: "Erodium", germination: 0.6, seedSurvival: 0.7 },
  ];
  const data = { columns: { seeds: "count" }, where: { soil: "sand" } };
  const fit = await runFit(await plan(text, { data, species, draws: 200 }));
  const scenarios = fitScenarios(fit);
  expect(scenarios).toHaveLength(3);
  for (const { curve, scenario, draws } of scenarios) {
    const rows = Array.from({ length: 200 }, (_, k) =>
      csvLine([...draws.values()].map((values) => values[k])),
    );
    const files = filesOf({ "d.csv": csvLine([...draws.keys()]) + rows.join("") });
    const study = await createStudy(
      { ...scenario, analyses: ["invasion"], draws: { file: "d.csv" } },
      bhLocal,
      files,
    );
    const { invasion } = (await runStudy(study)).tables;
    const failing = new Set(invasion.filter((row) => !(row.growth_rate > 0)).map((row) => row.run));
    const { coexistence } = fitTables(fit).outcomes.find((row) => row.curve === curve)!;
    expect(coexistence * (1 - coexistence)).toBeGreaterThan(0);
    expect(1 - failing.size / 200, curve).toBeCloseTo(coexistence, 9);
  }
});
