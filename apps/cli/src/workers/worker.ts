import { join } from "node:path";
import type { Grid, RunPortrait } from "@coexist/core";
import { runRange, type Study } from "@coexist/studies";
import { move, transferableSymbol, valueSymbol, workerData } from "piscina";
import { writeAtomically } from "../folder/atomic-write.js";
import { UNFINISHED } from "../folder/journal.js";
import { mapFiles, speciesMaps } from "../folder/map-files.js";
import { freeMemory } from "../machine/free-memory.js";
import { collectBatch } from "./batch-collector.js";
import { hostRuns } from "./run-hosting.js";
import { type StudySource, studyOnThread } from "./study-on-thread.js";
import type { Assignment, TaskResult } from "./task.js";

/** A batch ends early after this long, which bounds both its memory and what a crash loses. */
const LONGEST_BATCH_MS = 1000;

const source = workerData as StudySource;
let current: { scenarioNumber: number; study: Study } | undefined;

/** Hands `arrays` to the main thread without a copy. */
function moving<T extends object>(value: T, arrays: readonly unknown[]): T {
  const buffers = arrays.flatMap((array) => (ArrayBuffer.isView(array) ? [array.buffer] : []));
  return move({ [transferableSymbol]: buffers, [valueSymbol]: value }) as T;
}

async function doRuns(assignment: Assignment): Promise<TaskResult> {
  const { first, last, withPortrait, scenario, scenarioNumber, folder } = assignment;
  if (current?.scenarioNumber !== scenarioNumber)
    current = { scenarioNumber, study: await studyOnThread(source, scenario) };
  const { study } = current;
  const collector = collectBatch(study, first, folder);
  const { reporter, ...hosting } = hostRuns(assignment, collector, source);
  const start = performance.now();
  let portrait: RunPortrait | undefined;
  const reached = await runRange(study, first, last, {
    ...collector.listener,
    ...hosting,
    portrait: withPortrait ? (drawn) => (portrait = drawn) : undefined,
    maps(run, species, state) {
      for (const [stem, grid, place] of speciesMaps(run, species, state)) {
        reporter.say(`writing map ${place}`);
        for (const [name, contents] of Object.entries(mapFiles(stem, grid)))
          writeAtomically(join(folder as string, UNFINISHED, "maps", name), contents);
      }
    },
    shouldPause: () => performance.now() - start > LONGEST_BATCH_MS,
  });
  const batch = collector.finish(reached);
  const result = { batch, milliseconds: performance.now() - start, portrait };
  if (assignment.large && result.milliseconds > LONGEST_BATCH_MS) await freeMemory();
  return moving(result, portrait?.patchState?.abundance ?? []);
}

export default function runTask(assignment: Assignment): Promise<TaskResult> {
  return doRuns(assignment).catch((error: NodeJS.ErrnoException) => {
    // An Error loses its code on the way to another thread.
    throw error.syscall ? { ...error, message: error.message } : error;
  });
}

export function encodeMap({
  stem,
  grid,
}: {
  stem: string;
  grid: Grid;
}): ReturnType<typeof mapFiles> {
  const encoded = mapFiles(stem, grid);
  return moving(encoded, Object.values(encoded));
}
