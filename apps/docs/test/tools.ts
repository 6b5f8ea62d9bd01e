import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Every place on the PATH that has the program. */
export function onPath(program: string): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, program)).filter((path) => existsSync(path));
}

/** Says that tests are skipped for want of a tool. Under COEXIST_REQUIRE_TOOLS=1 that is a failure. */
export function reportMissing(what: string): void {
  if (process.env.COEXIST_REQUIRE_TOOLS === "1") throw new Error(`${what} is required and missing`);
  process.stderr.write(`Skipped the tests that need ${what}, which is missing.\n`);
}
