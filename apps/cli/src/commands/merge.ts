import { join } from "node:path";
import { InputError } from "@coexist/core";
import { assembleTables } from "../folder/assemble-tables.js";
import { EVERYTHING, withLock } from "../folder/lock.js";
import { MANIFEST, requireManifest } from "../folder/manifest.js";
import { prepareExperiment } from "../input/experiment.js";
import { openScenario } from "../input/open-scenario.js";
import type { RunOptions } from "../options.js";
import { conclude } from "../report/conclude.js";
import { exitOnInterruption } from "../terminal/interruption.js";
import { warn } from "../terminal/messages.js";

export async function merge(folder: string, options: RunOptions): Promise<void> {
  if ("figures" in requireManifest(folder)) {
    throw new InputError(
      `${folder} holds reproduced figures; run the same "coexist reproduce" again, which merges what is done`,
    );
  }
  const experiment = await prepareExperiment(
    openScenario(join(folder, MANIFEST)),
    [],
    options.plugin,
  );
  exitOnInterruption();
  const manifest = await withLock(folder, EVERYTHING, 2000, () =>
    assembleTables(folder, experiment.study, options),
  );
  manifest.warnings.forEach(warn);
  await conclude(experiment, folder, { manifest, reused: false }, options);
}
