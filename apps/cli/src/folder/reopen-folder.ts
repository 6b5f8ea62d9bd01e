import { createReadStream, existsSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Experiment } from "../input/experiment.js";
import { isMachineFault } from "../machine/faults.js";
import { EVERYTHING, withLock } from "./lock.js";
import { type Manifest, requireManifest, writeManifest } from "./manifest.js";
import { newManifest } from "./new-manifest.js";
import { requireWritable } from "./open-folder.js";
import { removeListed } from "./owned-files.js";

/** Whether a complete folder has runs that failed for the machine's reasons. */
export async function hasMachineFaults(folder: string): Promise<boolean> {
  const file = join(folder, "failures.csv");
  if (!existsSync(file)) return false;
  const input = createReadStream(file);
  try {
    for await (const line of createInterface({ input })) if (isMachineFault(line)) return true;
    return false;
  } finally {
    input.destroy();
  }
}

/** Makes a complete folder unfinished again. What its journal still holds is not run again. */
export function reopenFolder(folder: string, experiment: Experiment): Promise<Manifest> {
  requireWritable(folder);
  return withLock(folder, EVERYTHING, 500, () => {
    const earlier = requireManifest(folder) as Manifest;
    // Inputs and recorded maps are not in the journal.
    const kept = experiment.scenario.record?.includes("maps") ? /^(inputs|maps)\// : /^inputs\//;
    const outdated = earlier.files.filter((name) => !kept.test(name));
    const reopened = { ...earlier, complete: false, overview: undefined };
    writeManifest(folder, reopened);
    removeListed(folder, outdated);
    const files = earlier.files.filter((name) => kept.test(name));
    reopened.files = [...new Set([...newManifest(experiment, folder).files, ...files])];
    writeManifest(folder, reopened);
    return reopened;
  });
}
