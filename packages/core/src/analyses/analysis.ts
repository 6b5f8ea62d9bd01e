import type { StudyChart, StudyView } from "../drawing/study-view.js";
import type { Model, RunContext, Simulation } from "../model/model.js";
import type { Analyses, RunResult } from "../model/results.js";
import type { Overview } from "./overview.js";

/** A cell of an output table. NaN and undefined are missing values. */
export type Cell = string | number | boolean | undefined;

/** One replicate, before it is run. */
export interface Subject {
  model: Model;
  simulation: Simulation;
  context: RunContext;
  /** The model's answer, if any, to each of the `needs` of the run's analyses. */
  answers: Analyses;
}

/** What an analysis found in one run. */
export interface Findings {
  /** The rows of each of its tables. */
  rows: Record<string, Iterable<Cell[]>>;
  /** The values of its `runColumns`. */
  runCells?: Cell[];
  /** Sentences about this run, without the full stop. Equal ones are counted across runs. */
  remarks?: string[];
}

/** Everything that Coexist needs to ask a question of each run, and to tabulate, word and draw it. */
export interface Analysis {
  /** What a scenario's `analyses` says, in kebab-case. */
  name: string;
  /** What a model must list in its own `analyses`. Default: nothing, so that it suits any model. */
  needs?: readonly string[];
  /** The columns of each of its tables, after `run`, `replicate` and the swept paths. */
  tables: Record<string, readonly string[]>;
  /** Columns that it adds to runs.csv. */
  runColumns?: readonly string[];
  /** Called before any run. Throws an `InputError` for a simulation that is beyond it. */
  check?(subject: Omit<Subject, "answers">): void;
  /** Called before the run, whose memory it may reuse. What it returns is called after the run. */
  measure(subject: Subject): (result: RunResult) => Findings;
  /** Its part of the answer. Default: each remark, with the number of runs that it is true of. */
  describe?(overview: Overview, model: Model): string[];
  charts?(view: StudyView): StudyChart[];
}
