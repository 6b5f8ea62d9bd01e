import { join } from "node:path";
import type { RunPortrait, Scenario } from "@coexist/core";
import { createStudy, runRange, type Study } from "@coexist/studies";
import { workerData } from "piscina";
import { writeAtomically } from "../folder/atomic-write.js";
import { type Batch, UNFINISHED } from "../folder/journal.js";
import { mapFiles } from "../folder/map-files.js";
import type { RunRange } from "../folder/run-range.js";
import { findModel } from "../input/catalogue.js";
import { openInputs, type Whereabouts } from "../input/input-files.js";
import { collectBatch } from "./batch-collector.js";

/** A batch ends early after this long, which bounds both its memory and what a crash loses. */
const LONGEST_BATCH_MS = 1000;

export interface WorkerSetUp {
  plugins: string[];
  whereabouts: Whereabouts;
  /** The files as the main thread read them. */
  cache: Map<string, unknown>;
}

export interface Task extends RunRange {
  withPortrait: boolean;
}

export interface Assignment extends Task {
  scenario: Scenario & { seed: number };
  /** Tells a worker whether the study that it has set up is still the right one. */
  scenarioNumber: number;
  /** Where maps go. Absent when runs are only wanted for drawing. */
  folder?: string;
}

export interface TaskResult {
  batch: Batch;
  milliseconds: number;
  portrait?: RunPortrait;
}

const { plugins, whereabouts, cache } = workerData as WorkerSetUp;
const { files } = openInputs(whereabouts, cache);
let current: { scenarioNumber: number; study: Study } | undefined;

export default async function runTask(assignment: Assignment): Promise<TaskResult> {
  const { first, last, withPortrait, scenario, scenarioNumber, folder } = assignment;
  if (current?.scenarioNumber !== scenarioNumber) {
    const { model, analyses } = await findModel(scenario.model, plugins);
    const added = analyses
      .map(({ analysis }) => analysis)
      .filter(({ name }) => scenario.analyses?.includes(name));
    current = { scenarioNumber, study: await createStudy(scenario, model, files, added) };
  }
  const { study } = current;
  const { listener, finish } = collectBatch(study, first);
  const start = performance.now();
  let portrait: RunPortrait | undefined;
  const reached = await runRange(study, first, last, {
    ...listener,
    portrait: withPortrait ? (drawn) => (portrait = drawn) : undefined,
    maps(run, species, state) {
      if (folder)
        for (const [name, contents] of mapFiles(run, species, state))
          writeAtomically(join(folder, UNFINISHED, "maps", name), contents);
    },
    shouldPause: () => performance.now() - start > LONGEST_BATCH_MS,
  });
  return { batch: finish(reached), milliseconds: performance.now() - start, portrait };
}
