import type { RunPortrait, Scenario } from "@coexist/core";
import type { Batch } from "../folder/journal.js";
import type { RunRange } from "../folder/run-range.js";
import type { WorkerPlan } from "../machine/capacity.js";

export interface Task extends RunRange {
  withPortrait: boolean;
}

/** What all tasks of one scenario share. */
export interface Conditions extends Omit<WorkerPlan, "lanes"> {
  scenario: Scenario & { seed: number };
  /** Absent when runs are only wanted for drawing. */
  folder?: string;
  /** Whether the model says that a run is large enough to be shared from its start. */
  large: boolean;
  /** Whether to send news from within runs. */
  watches: boolean;
  /** Runs that may have a checkpoint. */
  interrupted: number[];
}

export interface Assignment extends Task, Conditions {
  /** Tells a worker whether the study that it has set up is still the right one. */
  scenarioNumber: number;
}

export interface TaskResult {
  batch: Batch;
  milliseconds: number;
  portrait?: RunPortrait;
}
