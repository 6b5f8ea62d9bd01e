import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { FitTaskResult } from "@coexist/fitting";
import { writeAtomically } from "../folder/atomic-write.js";
import { UNFINISHED } from "../folder/journal.js";

const fileOf = (folder: string, task: number): string => join(folder, UNFINISHED, `task-${task}`);

export function finishedTasks(folder: string): number {
  const journal = join(folder, UNFINISHED);
  return existsSync(journal)
    ? readdirSync(journal).filter((name) => /^task-\d+$/.test(name)).length
    : 0;
}

export function keepResult(folder: string, task: number, result: FitTaskResult): void {
  writeAtomically(fileOf(folder, task), serialize(result));
}

/** Undefined if the task is still to do. One that cannot be read is simply done again. */
export function keptResult(folder: string, task: number): FitTaskResult | undefined {
  try {
    return deserialize(readFileSync(fileOf(folder, task))) as FitTaskResult;
  } catch {
    return undefined;
  }
}
