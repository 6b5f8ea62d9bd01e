import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { writeGeoTiff } from "@coexist/formats";
import { expect, test, vi } from "vitest";
import { prepareExperiment } from "../src/input/experiment.js";
import { openScenario } from "../src/input/open-scenario.js";
import { repository, workspace } from "./workspace.js";

vi.mock("../src/versions.js", () => ({ versions: {} }));

const examples = readdirSync(join(repository, "examples")).filter(
  (name) =>
    name.endsWith(".yaml") &&
    readFileSync(join(repository, "examples", name), "utf8").includes("file:"),
);

test.each(examples)("the files and names of examples/%s raise no doubt", async (name) => {
  const opened = openScenario(join(repository, "examples", name));
  const { warnings } = await prepareExperiment(opened, []);
  // Two examples show, on purpose, a pair that never met and a network in pieces.
  expect(
    warnings.filter((it) => !/^no contest was observed|falls into 22 pieces/.test(it)),
  ).toEqual([]);
});

test("the files beside a map, and its classes, are copied and serve a replay's workers", async () => {
  const row = (...values: number[]) =>
    writeGeoTiff({ rows: 1, columns: values.length, values: Float64Array.from(values) });
  const here = workspace({
    "in/map.tif.gz": gzipSync(row(41, 255, 82, 41)),
    "in/map.tif.msk": row(1, 1, 1, 0),
    "in/map.tif.aux.xml": `<PAMDataset><PAMRasterBand band="1"><NoDataValue>255</NoDataValue></PAMRasterBand></PAMDataset>`,
    "in/key.csv": "code,quality\n41,8\n82,2\n",
    "in/s.yaml": `{ model: bh-spatial, seed: 1, replicates: 2, record: [patches], params: { steps: 1, dispersal: 0, initial: 1,
      landscape: { file: map.tif.gz, classes: key.csv }, species: [{ name: 01, fecundity: 1, sensitivity: 0 }] } }`,
  });
  const { stderr } = await here.coexist("run", "in/s.yaml", "--out", "a", "--no-report");
  expect(stderr).toContain('turn "01" into 1');
  expect(here.table("a/patches.csv").slice(0, 2)).toMatchObject([
    { column: 1, species: "01", abundance: 8 },
    { column: 3, species: "01", abundance: 2 },
  ]);
  expect(readdirSync(here.path("a/inputs"))).toHaveLength(4);
  rmSync(here.path("in"), { recursive: true });
  await here.coexist("run", "a/manifest.json", "--out", "b", "--workers", "2", "--no-report");
  expect(here.tables("b")).toEqual(here.tables("a"));
});
