import { join } from "node:path";
import { InputError } from "@coexist/core";
import { MANIFEST, requireManifest } from "../folder/manifest.js";
import { prepareExperiment, settingsOf } from "../input/experiment.js";
import { openScenario } from "../input/open-scenario.js";
import type { RunOptions } from "../options.js";
import { conclude } from "../report/conclude.js";
import { exitOnInterruption } from "../terminal/interruption.js";

/** Draws a finished folder again, from its tables. */
export async function report(folder: string, options: RunOptions): Promise<void> {
  const manifest = requireManifest(folder);
  if ("figures" in manifest || manifest.kind) {
    const command = "figures" in manifest ? "reproduce" : "fit";
    throw new InputError(
      `${folder} was written by "coexist ${command}", which draws its own figures; run that again`,
    );
  }
  if (!manifest.complete)
    throw new InputError(
      `${folder} is not finished; "coexist status ${folder}" says what is missing`,
    );
  const settings = settingsOf(options);
  const other = settings.find(({ path }) => !/^report($|\.)/.test(path));
  if (other)
    throw new InputError(
      `--set ${other.path} would change the results; here only report can be set, as in report.italic=true`,
    );
  const experiment = await prepareExperiment(
    openScenario(join(folder, MANIFEST)),
    settings,
    options.plugin,
  );
  exitOnInterruption();
  await conclude(
    experiment,
    folder,
    { manifest, reused: true },
    { ...options, report: true },
    true,
  );
}
