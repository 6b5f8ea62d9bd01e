import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@coexist/core";
import { fitTemplate, meadowTables } from "@coexist/fitting/internal";
import { writeAtomically } from "../folder/atomic-write.js";

const [PLOTS, RATES] = ["example-plots.csv", "example-rates.csv"];

/** Writes a fit file, and beside it the invented tables that it runs on. */
export function initFit(file: string = "fit.yaml", force: boolean = false): void {
  const template = fitTemplate(PLOTS, RATES);
  if (file === "-") return void process.stdout.write(template);
  if (existsSync(file) && !force)
    throw new InputError(`${file} exists; name another file, or replace it with --force`);
  const { plots, rates } = meadowTables();
  const tables = Object.entries({ [PLOTS]: plots, [RATES]: rates });
  // A table that is there may hold the user's own rows by now, so not even --force replaces it.
  const said = tables.map(([name, text]) => {
    const path = join(dirname(file), name);
    if (!existsSync(path)) writeAtomically(path, text);
    return readFileSync(path, "utf8") === text ? name : `${name} (left as it was)`;
  });
  writeAtomically(file, template);
  console.log(`Wrote ${file}, with ${said.join(" and ")}. Run it with: coexist fit ${file}`);
}
