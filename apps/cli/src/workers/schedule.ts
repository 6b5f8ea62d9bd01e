import type { RunPortrait } from "@coexist/core";
import { reportFailure, type Study } from "@coexist/studies";
import type { Batch } from "../folder/journal.js";
import type { RunRange } from "../folder/run-range.js";
import { collectBatch } from "./batch-collector.js";
import type { TaskRunner } from "./pool.js";

const AIMED_BATCH_MS = 150;
const MOST_RUNS_IN_A_BATCH = 5000;
/** Finished batches wait in memory for a slow earlier one, up to this many bytes. */
const MOST_WAITING_BYTES = 64e6;

export interface Schedule extends TaskRunner {
  study: Study;
  /** Called with each batch, in run order. */
  write(batch: Batch): Promise<void>;
  onPortrait?(portrait: RunPortrait): void;
}

function failureOf(study: Study, run: number, error: Error): Batch {
  const { listener, finish } = collectBatch(study, run);
  reportFailure(study, run, `the worker died: ${error.message}`, listener);
  return finish(run);
}

const sizeOf = ({ chunks }: Batch): number =>
  Object.values(chunks)
    .flat()
    .reduce((sum, piece) => sum + piece.length, 0);

/** Spreads a range of runs over the workers, in batches sized by how long the last one took. */
export async function scheduleRuns(
  range: RunRange,
  { study, lanes, inFlight, runTask, write, onPortrait }: Schedule,
): Promise<void> {
  const queue: RunRange[] = [range];
  const waiting = new Map<number, Batch>();
  const running = new Set<Promise<void>>();
  let [nextToWrite, waitingBytes, batchSize] = [range.first, 0, 1];
  const requeue = (...ranges: RunRange[]): void => {
    queue.push(...ranges.filter(({ first, last }) => first <= last));
    queue.sort((a, b) => a.first - b.first);
  };

  const attempt = async ({ first, last }: RunRange): Promise<void> => {
    let batch: Batch;
    try {
      const result = await runTask({
        first,
        last,
        withPortrait: first === 1 && onPortrait !== undefined,
      });
      ({ batch } = result);
      const fitting = Math.floor(((batch.last - first + 1) * AIMED_BATCH_MS) / result.milliseconds);
      batchSize = Math.max(1, Math.min(fitting, 4 * batchSize, MOST_RUNS_IN_A_BATCH));
      if (result.portrait) onPortrait?.(result.portrait);
    } catch (error) {
      // A fault of the disk is not the run's.
      if ((error as NodeJS.ErrnoException).syscall) throw error;
      // Halving finds the one run that kills its worker.
      const middle = Math.floor((first + last) / 2);
      if (first < last) return requeue({ first, last: middle }, { first: middle + 1, last });
      batch = failureOf(study, first, error as Error);
    }
    requeue({ first: batch.last + 1, last });
    waiting.set(first, batch);
    waitingBytes += sizeOf(batch);
  };

  while (nextToWrite <= range.last) {
    while (
      queue.length > 0 &&
      running.size < inFlight &&
      (waitingBytes < MOST_WAITING_BYTES || queue[0].first === nextToWrite)
    ) {
      const { first, last } = queue.shift() as RunRange;
      const end = Math.min(
        last,
        first + Math.min(batchSize, Math.ceil((range.last - first + 1) / (2 * lanes))) - 1,
      );
      requeue({ first: end + 1, last });
      const task: Promise<void> = attempt({ first, last: end }).then(
        () => void running.delete(task),
      );
      running.add(task);
      // It may fail while a batch is being written, and is then met below.
      task.catch(() => {});
    }
    if (!waiting.has(nextToWrite)) await Promise.race(running);
    for (let batch; (batch = waiting.get(nextToWrite)); nextToWrite = batch.last + 1) {
      waiting.delete(nextToWrite);
      waitingBytes -= sizeOf(batch);
      await write(batch);
    }
  }
}
