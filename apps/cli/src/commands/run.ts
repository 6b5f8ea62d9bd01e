import { InputError } from "@coexist/core";
import { checkExecutor, execute } from "../executors/execute.js";
import { checkFolder } from "../folder/check-folder.js";
import { readJournal } from "../folder/journal.js";
import { type Manifest, readManifest } from "../folder/manifest.js";
import { openFolder } from "../folder/open-folder.js";
import { countRuns, overlap, shardRange } from "../folder/run-range.js";
import { type Experiment, prepareExperiment, settingsOf } from "../input/experiment.js";
import { type OpenedScenario, openScenario } from "../input/open-scenario.js";
import { defaultFolder, warnOfVersions } from "../input/replay.js";
import type { RunOptions } from "../options.js";
import { conclude } from "../report/conclude.js";
import { answer, counted, note } from "../terminal/messages.js";
import { inPhase } from "../terminal/progress.js";

/** A scenario without a seed takes the folder's, so that it can be resumed, or run in shards. */
async function prepareFor(
  folder: string,
  opened: OpenedScenario,
  options: RunOptions,
): Promise<Experiment> {
  const folderSeed = (): number | undefined =>
    options.force ? undefined : (readManifest(folder) as Manifest | undefined)?.seed;
  const prepare = (): Promise<Experiment> =>
    inPhase("Reading and checking the scenario", options, () =>
      prepareExperiment(opened, settingsOf(options), options.plugin, folderSeed()),
    );
  const experiment = await prepare();
  if (options.maps === false && experiment.scenario.record?.includes("maps"))
    throw new InputError("--no-maps contradicts record: [maps] in the scenario; remove one");
  await checkExecutor(options, experiment.study.runs);
  if (!experiment.seedDrawn || !options.shard) return experiment;
  // Shards that start together each draw a seed. The first to write the manifest decides.
  await openFolder(folder, experiment).catch(() => undefined);
  return (folderSeed() ?? experiment.scenario.seed) === experiment.scenario.seed
    ? experiment
    : prepare();
}

function sayUnfinished(folder: string, { runs, seed }: Manifest, options: RunOptions): void {
  const parts = readJournal(folder);
  const done = countRuns(parts);
  const { shard } = options;
  const lines = [
    `${shard ? `Shard ${shard.index} of ${shard.count} is done` : "Submitted"}; the folder has ${done.toLocaleString("en-US")} of ${counted(runs, "run")}.`,
    `Follow it with "coexist status ${folder}". When all are done, run "coexist merge ${folder}".`,
  ];
  answer(options, lines, { folder, complete: false, seed, runs, done });
  if (shard && parts.some((part) => part.failed > 0 && overlap(part, shardRange(shard, runs))))
    process.exitCode = 1;
}

export async function run(file: string, options: RunOptions): Promise<void> {
  const opened = openScenario(file);
  const folder = options.out ?? defaultFolder(file, opened);
  const experiment = await prepareFor(folder, opened, options);
  checkFolder(folder, experiment, options.force);
  warnOfVersions(file, opened, experiment.packages);
  if (experiment.seedDrawn)
    note(options, `No seed was given, so ${experiment.scenario.seed} is used and recorded.`);

  const execution = await execute(experiment, folder, options);
  if (execution.reused)
    note(options, `${folder} already holds these results; --force runs them again.`);
  if (execution.manifest.complete)
    await conclude(experiment, folder, execution, {
      ...options,
      report: options.report && !options.shard,
    });
  else sayUnfinished(folder, execution.manifest, options);
}
