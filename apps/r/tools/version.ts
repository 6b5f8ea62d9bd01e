// Gives the R package the command line's version. `pnpm release:version` runs it.
import { readFileSync, writeFileSync } from "node:fs";

const description = new URL("../DESCRIPTION", import.meta.url);
const manifest = readFileSync(new URL("../../cli/package.json", import.meta.url), "utf8");

/** R's versions have numbers only, so a prerelease loses its label. */
export const version: string = (JSON.parse(manifest) as { version: string }).version.split("-")[0];

const before = readFileSync(description, "utf8");
const after = before.replace(/^Version: .*$/m, `Version: ${version}`);
if (after !== before) writeFileSync(description, after);
