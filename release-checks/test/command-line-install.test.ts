import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { copyTree, install, pack, readJson, repository, run, scratchFolders } from "./scratch.js";

const emptyFolder = scratchFolders();

test.concurrent.each([
  ["its tarball", () => pack("apps/cli", emptyFolder())],
  ["git", async () => `git+${pathToFileURL(await copyTree(emptyFolder()))}`],
])(
  "the command line installs from %s, and runs and fits with workers and figures",
  { timeout: 600_000 },
  async (_, source) => {
    const folder = emptyFolder();
    const installed = await install(folder, await source());
    expect(
      Object.entries(installed)
        .filter(([name]) => name.includes("coexist"))
        .map(([, from]) => from),
    ).toEqual([expect.stringMatching(/^(git\+)?file:/)]);
    const coexist = join(folder, "node_modules/.bin/coexist");
    await run(
      folder,
      coexist,
      "run",
      join(repository, "examples/habitat-map.yaml"),
      "--replicates",
      "2",
      "--workers",
      "2",
      "--out",
      "out",
    );
    expect(
      ["results.csv", "figures/maps.png", "report.html"].filter(
        (name) => !existsSync(join(folder, "out", name)),
      ),
    ).toEqual([]);

    await run(folder, coexist, "init", "fit");
    await run(folder, coexist, "fit", "fit.yaml", "--set", "draws=200", "--workers", "2");
    expect(existsSync(join(folder, "results/fit/figures/probabilities.png"))).toBe(true);
    const scenario = "results/fit/scenarios/beverton-holt/wet.yaml";
    expect(await run(folder, coexist, "run", scenario, "--no-report")).toContain("Bromus");
  },
);

test("an install from git gets what the bundle leaves out", () => {
  const { dependencies } = readJson(repository, "apps/cli/package.json");
  const external = Object.entries(dependencies).filter(([name]) => !name.startsWith("@coexist/"));
  expect(readJson(repository, "package.json").dependencies).toEqual(Object.fromEntries(external));
});
