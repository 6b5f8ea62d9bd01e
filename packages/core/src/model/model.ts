import type * as z from "zod";
import type { Files } from "../input/files.js";
import type { Random } from "../random/random.js";
import type { Communities } from "./residents.js";
import type { Analyses, PatchState, RunResult } from "./results.js";
import type { AnalysisName, Scenario } from "./scenario.js";

export interface SetUpContext {
  files: Files;
  /** Tells the user something about their input. Equal messages are shown once. */
  warn(message: string): void;
  /** Declares that a key of `params` has no effect here, so that sweeping it is refused. */
  ignored(key: string, reason: string): void;
}

/** Watches a run. Being watched must not change a run's result. */
export interface Observer {
  /** `observe` is called at time 0, at each multiple of this, and at the end. */
  every: number;
  /** The arguments may be reused memory: copy what you keep. */
  observe(time: number, abundance: ArrayLike<number>, patchState?: () => PatchState): void;
}

export interface RunContext {
  seed: number;
  /** From 1. */
  replicate: number;
  /** A new copy of the stream with this label. It depends on the seed and replicate alone. */
  random(label: string): Random;
  warn(message: string): void;
  observer?: Observer;
}

/** A model with its parameters checked and its files read, ready for any number of replicates. */
export interface Simulation {
  species: string[];
  /** The number of steps, or the length of time. */
  duration: number;
  /** The abundance above which a species persists, so that the answer can name it. */
  threshold?: number;
  /** True if runs count whole individuals, while the analyses describe an infinite population. */
  deterministicLimit?: boolean;
  /**
   * What cannot be asked of these parameters, each with the reason and the fix: an analysis by its
   * name, or the `run` itself, in which case the analyses are given beside results that are missing,
   * and `setUp` should warn why.
   */
  refusals?: Partial<Record<string, string>>;
  /** Where years differ: a function that names the kind of each step of this replicate in turn. */
  yearKinds?(context: RunContext): () => string;
  /** Throws an `Error` that says why if the run cannot be completed. */
  run(context: RunContext): RunResult;
  /** Uses the same streams as `run`, and so meets the same landscape. */
  analyse?(context: RunContext, wanted: readonly AnalysisName[]): Analyses;
  /** Lets any set of the species settle, with the same streams as `run`. */
  communities?(context: RunContext): Communities;
}

/** A case that runs in a moment and needs no file. */
export interface Example {
  title: string;
  params: Scenario["params"];
}

/** Everything that Coexist needs to sweep, tabulate, draw and document a model. */
export interface Model<Params = unknown> {
  /** What a scenario's `model` says, in kebab-case. */
  id: string;
  /** One line on what it models. */
  title: string;
  /** What to cite. */
  citation: string;
  /** For a plugin. A folder is not resumed across a change of it. */
  version?: string;
  time: "discrete" | "continuous";
  /** Set by a model whose patches are cells: its tables get rows and columns, and it can write maps. */
  space?: "grid";
  /** Axis titles. */
  labels: { time: string; abundance: string };
  /** The one description of the parameters: types, validation, manual and controls come from it. */
  parameters: z.ZodType<Params>;
  /** The first is what `coexist init` writes. */
  examples: Example[];
  /** The model's own columns of results.csv and runs.csv, each with its meaning. */
  columns?: { results?: Record<string, string>; runs?: Record<string, string> };
  analyses?: readonly AnalysisName[];
  /** True if the species are not rivals, so that their invasion rates say nothing of coexistence. */
  cooperative?: boolean;
  /** Throws an `InputError` for anything that would make every run fail. */
  setUp(params: Params, context: SetUpContext): Simulation | Promise<Simulation>;
}

/** Infers the type of `params` from the schema. */
export function defineModel<Params>(model: Model<Params>): Model<Params> {
  return model;
}
