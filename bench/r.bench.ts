import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { commandLine, inScratchFolder, type Measurement } from "./measure.js";

const home = join(import.meta.dirname, "../apps/r");

export default function measure(): Measurement[] {
  const tarball = ["--import", "tsx", join(home, "tools/tarball.ts"), "--no-build-vignettes"];
  execFileSync(process.execPath, tarball, { stdio: "ignore" });
  const built = readdirSync(home).filter((name) => name.endsWith(".tar.gz"));
  return inScratchFolder((library) => {
    execFileSync("R", ["CMD", "INSTALL", "-l", library, ...built], { cwd: home, stdio: "ignore" });
    const script = [join(import.meta.dirname, "r-against-terminal.R"), library, commandLine];
    const printed = execFileSync("Rscript", script, { cwd: library, encoding: "utf8" });
    const [first, tables, report] = printed.trim().split(/\s+/).map(Number);
    const ratio = { unit: "×", atMost: 1.5 };
    return [
      { name: "a small run from R against the terminal", value: tables, ...ratio },
      { name: "the same with its report", value: report, ...ratio },
      { name: "the first run of an R session, which loads the package", value: first, unit: "×" },
    ];
  });
}
