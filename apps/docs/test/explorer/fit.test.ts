import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import {
  type Choices,
  guessColumns,
  lacking,
  plotRoles,
  rateRoles,
  scenarioOf,
} from "../../explorer/fit/fit-choices.js";
import { fitPlots } from "../../explorer/fit/fit-plots.js";
import { openTables, type Tables } from "../../explorer/fit/open-tables.js";
import { inScratchFolder } from "../scratch-folder.js";

const choicesFor = ({ plots, rates }: Tables): Choices => ({
  plots: guessColumns(plotRoles, plots.header),
  rates: guessColumns(rateRoles, rates?.header),
  settings: { curve: "beverton-holt", round: false, draws: 200 },
});

it("the fit explorer's words and tables are those of the command line on its downloads", async () => {
  const tables = await openTables({});
  const scenario = scenarioOf(tables, choicesFor(tables));
  const { views, downloads } = await fitPlots(
    { scenario, tables: [tables.plots.file, tables.rates!.file] },
    () => {},
  );
  expect(views.map(({ group }) => group)).toEqual(["wet", "dry"]);
  await inScratchFolder(async (folder) => {
    for (const file of downloads) folder.write(file.name, await file.text());
    await folder.run("coexist", "fit", "fit.yaml", "--out", "out", "--no-report");
    const read = (name: string) => readFileSync(join(folder.path, name), "utf8");
    for (const name of ["fits.csv", "estimates.csv", "outcomes.csv"])
      expect(read(name)).toBe(read(`out/${name}`));
    expect(JSON.parse(read("out/manifest.json")).summary.answer.slice(1)).toEqual(
      views.map(({ answer }) => answer),
    );
  });
});

it("a dropped table takes no invented rates, and waits for the columns that cannot be guessed", async () => {
  const tables = await openTables({
    plots: new File(["focal;yield;A;B\nA;3;1;0\nB;2;0;4\n"], "own.csv"),
  });
  const choices = choicesFor(tables);
  expect(lacking(tables, choices)).toEqual(["Seeds"]);
  choices.plots.seeds = "yield";
  expect(scenarioOf(tables, choices)).toEqual({
    seed: 1,
    data: { file: "own.csv", columns: { focal: "focal", seeds: "yield" } },
    curve: "beverton-holt",
    draws: 200,
  });
});
