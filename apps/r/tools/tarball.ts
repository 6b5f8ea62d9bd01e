// Builds coexistr_VERSION.tar.gz from the built command line. Options go to `R CMD build`.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { carryCommandLine } from "./carry-command-line.js";
import { version } from "./version.js";

const SOURCES = ["DESCRIPTION", "LICENSE", "NAMESPACE", "R", "man", "tests", "vignettes"];
const EXAMPLE_DATA = ["meadow/plots.csv", "meadow/rates.csv", "data/island.asc"];

const home = join(import.meta.dirname, "..");
const scratch = mkdtempSync(join(tmpdir(), "coexistr-"));
const staged = join(scratch, "coexistr");
try {
  for (const name of SOURCES) cpSync(join(home, name), join(staged, name), { recursive: true });
  for (const path of EXAMPLE_DATA)
    cpSync(join(home, "../../examples", path), join(staged, "inst/extdata", path.split("/")[1]));
  carryCommandLine(join(staged, "inst/cli"));

  const words = ["CMD", "build", ...process.argv.slice(2), "coexistr"];
  const { status, error } = spawnSync("R", words, { cwd: scratch, stdio: "inherit" });
  if (error) console.error("Building the R package needs R, with knitr, processx and jsonlite.");
  if (status === 0) {
    const tarball = `coexistr_${version}.tar.gz`;
    for (const old of readdirSync(home)) if (old.endsWith(".tar.gz")) rmSync(join(home, old));
    cpSync(join(scratch, tarball), join(home, tarball));
    console.log(`Install it with: R CMD INSTALL apps/r/${tarball}`);
  } else process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
