import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { install, repository, run, scratchFolders } from "./scratch.js";

const emptyFolder = scratchFolders();
const program = join(repository, "apps/cli/dist/coexist.js");
const example = ["run", join(repository, "examples/habitat-map.yaml"), "--replicates", "2"];

/** Runs the example under `ulimit -v` with a version of Node from npm. Returns its folder. */
async function runWith(version: string): Promise<string> {
  const folder = emptyFolder();
  await install(folder, `node@${version}`);
  const limited = ["-c", 'ulimit -v 4000000; exec "$@"', "sh", "node_modules/node/bin/node"];
  await run(folder, "sh", ...limited, program, ...example, "--workers", "2", "--out", "out");
  return join(folder, "out");
}

test.concurrent.each(["20.19.0", "22.2.0", "latest"])(
  "Node %s runs the example, with workers and figures",
  { timeout: 600_000 },
  async (version) => {
    const out = await runWith(version);
    expect(readFileSync(join(out, "report.html"), "utf8")).toContain("data:image/png");
  },
);
