import { estimateRunSeconds } from "@coexist/studies";
import { prepareExperiment, settingsOf } from "../input/experiment.js";
import { openScenario } from "../input/open-scenario.js";
import { planWorkers } from "../machine/capacity.js";
import type { RunOptions } from "../options.js";
import { answer, counted, duration, warn } from "../terminal/messages.js";

const MOST_NAMED = 8;

export async function check(file: string, options: RunOptions): Promise<void> {
  const { study, inputs, warnings } = await prepareExperiment(
    openScenario(file),
    settingsOf(options),
    options.plugin,
  );
  warnings.forEach(warn);
  const { runs, replicates, sweep, model } = study;
  const { species } = await study.setUp(sweep.valuesAt(0));
  const workers = planWorkers(runs, options.workers).lanes;
  const seconds = ((await estimateRunSeconds(study)) * runs) / workers;
  const named =
    species.slice(0, MOST_NAMED).join(", ") + (species.length > MOST_NAMED ? ", ..." : "");
  const lines = [
    `${file} is valid: ${model.id} with ${species.length} species (${named}).`,
    ...inputs.readings.map((reading) => `${reading.file}: ${reading.description}`),
    `${counted(runs, "run")}: ${counted(sweep.points, "point")} × ${counted(replicates, "replicate")}.`,
    `Expect ${seconds < 1 ? "" : "about "}${duration(seconds)} on ${counted(workers, "worker")}, going by a short trial.`,
  ];
  answer(options, lines, {
    valid: true,
    model: model.id,
    species,
    files: inputs.readings,
    runs,
    points: sweep.points,
    replicates,
    workers,
    seconds,
    warnings,
  });
}
