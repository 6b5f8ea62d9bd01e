import { statfsSync } from "node:fs";
import { jobsOf, LARGE_RUN_BYTES } from "@coexist/core/internal";
import { type Experiment, prepareExperiment, settingsOf } from "../input/experiment.js";
import { openScenario } from "../input/open-scenario.js";
import { fitKernels } from "../machine/address-space.js";
import { planWorkers } from "../machine/capacity.js";
import { fitsMemory, runBytes } from "../machine/demands.js";
import { countPatches, diskNeed, hasReportMaps } from "../machine/footprint.js";
import { timeTrial } from "../machine/trial.js";
import type { RunOptions } from "../options.js";
import { answer, byteSize, counted, duration, note, warn } from "../terminal/messages.js";

const MOST_NAMED = 8;
/** What a worker holds before it has run anything. */
const WORKER_BYTES = 5e7;
/** Roughly how fast a worker turns numbers into text. The trial writes none. */
const WRITTEN_BYTES_A_SECOND = 5e7;

interface Forecast {
  workers: number;
  /** Absent if a run does not fit in memory. */
  seconds?: number;
  /** Set if the analyses are too slow for a trial, and not in `seconds`. */
  withoutAnalyses?: true;
  memoryBytes: number;
  diskBytes: number;
  mapBytes: number;
}

async function forecast(experiment: Experiment, options: RunOptions): Promise<Forecast> {
  const { study, demands } = experiment;
  const stated = runBytes(experiment);
  const { lanes, threads, analysts } = planWorkers(study.runs, options.workers, stated);
  const shared = stated > LARGE_RUN_BYTES && jobsOf(study.model).length > 0;
  const workers = lanes * (shared ? threads : 1);
  const before = process.memoryUsage.rss();
  let seconds: number | undefined;
  let withoutAnalyses: true | undefined;
  if (fitsMemory(experiment)) {
    if (stated > LARGE_RUN_BYTES) note(options, "Timing a short trial ...");
    fitKernels(1, stated);
    const trial = await timeTrial(study, jobsOf(study.model).length > 0);
    seconds = (trial.seconds * study.runs) / workers;
    withoutAnalyses = trial.withoutAnalyses || undefined;
  }
  const ofRun = stated || Math.max(0, process.memoryUsage.rss() - before);
  const needsPatches = study.scenario.record?.length || hasReportMaps(experiment);
  const patches = demands[0].patches ?? (needsPatches ? await countPatches(study) : 1);
  const { tables, maps } = diskNeed(experiment, patches);
  const copies = lanes * (study.analyses.length > 0 ? Math.min(analysts, demands[0].species) : 1);
  if (seconds !== undefined) seconds += (tables + maps) / WRITTEN_BYTES_A_SECOND / lanes;
  const memoryBytes = Math.round(before + workers * WORKER_BYTES + copies * ofRun);
  return {
    workers,
    seconds,
    withoutAnalyses,
    memoryBytes,
    diskBytes: Math.round(tables + maps),
    mapBytes: maps,
  };
}

const about = (words: string): string => (words.startsWith("under") ? words : `about ${words}`);

export async function check(file: string, options: RunOptions): Promise<void> {
  const experiment = await prepareExperiment(
    openScenario(file),
    settingsOf(options),
    options.plugin,
  );
  const { study, inputs, warnings } = experiment;
  warnings.forEach(warn);
  const { runs, replicates, sweep, model } = study;
  const { species } = await study.setUp(sweep.valuesAt(0));
  const expected = await forecast(experiment, options);
  const { workers, seconds, memoryBytes, diskBytes, mapBytes } = expected;
  const { bavail, bsize } = statfsSync(".");
  if (diskBytes > bavail * bsize)
    warn(
      `This disk has ${byteSize(bavail * bsize)} free, which is too little; use --out for another.`,
    );
  const named =
    species.slice(0, MOST_NAMED).join(", ") + (species.length > MOST_NAMED ? ", ..." : "");
  const leaveOut = hasReportMaps(experiment) ? "; --no-maps leaves them out" : "";
  const ofMaps = mapBytes >= 1e6 ? ` (${byteSize(mapBytes)} are maps${leaveOut})` : "";
  const lines = [
    `${file} is valid: ${model.id} with ${species.length} species (${named}).`,
    ...inputs.readings.map((reading) => `${reading.file}: ${reading.description}`),
    `${counted(runs, "run")}: ${counted(sweep.points, "point")} × ${counted(replicates, "replicate")}.`,
    ...(seconds === undefined
      ? []
      : [
          `Expect ${about(duration(seconds))} on ${counted(workers, "worker")}, going by a short trial.${expected.withoutAnalyses ? " The analyses come on top: they are too slow to try, and may take far longer." : ""}`,
        ]),
    `It needs ${about(byteSize(memoryBytes))} of memory, and ${about(byteSize(diskBytes))} of disk for tables and maps${ofMaps}.`,
  ];
  answer(options, lines, {
    valid: true,
    model: model.id,
    species,
    files: inputs.readings,
    runs,
    points: sweep.points,
    replicates,
    ...expected,
    answer: lines,
    warnings,
  });
}
