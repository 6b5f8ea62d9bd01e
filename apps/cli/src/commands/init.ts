import { existsSync } from "node:fs";
import { InputError } from "@coexist/core";
import { scenarioTemplate } from "@coexist/studies";
import { writeAtomically } from "../folder/atomic-write.js";
import { findModel } from "../input/catalogue.js";

export async function init(
  id: string,
  { out, force, plugin }: { out?: string; force?: boolean; plugin?: string[] },
): Promise<void> {
  if (id === "fit") return (await import("../fit/init-fit.js")).initFit(out, force);
  const scenario = scenarioTemplate((await findModel(id, plugin)).model);
  if (out === "-") return void process.stdout.write(scenario);
  const file = out ?? `${id}.yaml`;
  if (existsSync(file) && !force)
    throw new InputError(`${file} exists; name another file, or replace it with --force`);
  writeAtomically(file, scenario);
  console.log(`Wrote ${file}. Run it with: coexist run ${file}`);
}
