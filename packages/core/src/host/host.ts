import { alone, type Job, type Phases, type Team } from "./team.js";

/** What the program around a run offers it. Nothing here may change a result. */
export interface Host {
  /** Says how far a loop is, in words such as "generation". May throw, which stops the run. */
  progress(unit: string, done: number, total?: number): void;
  /** Offers a loop's state for a checkpoint. `state` is called only when one is due. */
  save(name: string, state: () => object): void;
  /** The state that an interrupted attempt at this run last saved under `name`, once. */
  restore<State extends object>(name: string): State | undefined;
  /**
   * The results, as small plain data, of items that do not depend on each other and warn of nothing.
   * Other threads may compute some in a run of their own, and a checkpoint keeps those that are done.
   */
  each<Result>(unit: string, count: number, compute: (item: number) => Result): Result[];
  /** How many threads a team has. With more than one, its input must lie in shared memory. */
  threads: number;
  /** Puts the run's threads to a job that the model lists under `jobs`. */
  team<Input, Own extends Phases>(job: Job<Input, Own>, input: Input): Team<Own>;
}

/** One thread, no checkpoints and nobody watching: a plain function's call, or a browser. */
export const plainHost: Host = {
  progress: () => {},
  save: () => {},
  restore: () => undefined,
  each: (_unit, count, compute) => Array.from({ length: count }, (_, item) => compute(item)),
  threads: 1,
  team: alone,
};

// A registered symbol survives a spread, and is the same in a plugin's own copy of this package.
const HOST = Symbol.for("coexist.host");

/** The host of the run that has this `RunContext`. */
export function hostOf(context: object): Host {
  return (context as { [HOST]?: Host })[HOST] ?? plainHost;
}

export function withHost<Context extends object>(context: Context, host: Host): Context {
  (context as { [HOST]?: Host })[HOST] = host;
  return context;
}

/** What a simulation may state as its `size`, so that memory and disk are known beforehand. */
export interface RunSize {
  /** Cells of the grid, or patches. */
  patches: number;
  /** The most memory that one run holds at a time, and that one item of its analyses does. */
  bytes: number;
  analysisBytes?: number;
}

/** A run that holds this much is worth sharing between threads. */
export const LARGE_RUN_BYTES = 1e7;

export function sizeOf(simulation: object): RunSize | undefined {
  return (simulation as { size?: RunSize }).size;
}

export type RunStage = "analyses" | "run" | "rows";

/** What a listener of runs adds in order to be their host. */
export interface Hosting {
  /**
   * Called as a run starts. Such a listener gets the rows of a series as they arise, and must drop
   * them if the run then fails.
   */
  hostFor(run: number): Host & { enter(stage: RunStage): void };
  /** Whether an error is the host's, such as a full disk, so that no run is to be blamed. */
  isOwnFault?(error: unknown): boolean;
  /** Whether runs are so few that progress within each is worth an observer. */
  watches: boolean;
}
