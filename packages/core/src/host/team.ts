/**
 * Each phase does items `first` to before `end`: rows, tiles or species. An item writes only its
 * own part of memory, and its share of a sum into a place of its own, so any split gives the same
 * bytes. Further arguments are numbers.
 */
export type Phases = Record<string, (first: number, end: number, ...numbers: number[]) => void>;

/** Work that several threads can share. */
export interface Job<Input, Own extends Phases = Phases> {
  /** Unique among its model's jobs. */
  name: string;
  /** Called on each thread, counted from 0, with a structured clone of the input. */
  prepare(input: Input, thread: number): Own;
}

export interface Team<Own extends Phases = Phases> {
  /** Does items 0 to before `count` of a phase, and returns when all are done. */
  run(phase: keyof Own & string, count: number, ...numbers: number[]): void;
  /** Frees the threads. */
  end(): void;
}

/** A team of the calling thread alone. */
export function alone<Input, Own extends Phases>(job: Job<Input, Own>, input: Input): Team<Own> {
  const phases = job.prepare(input, 0);
  return { run: (phase, count, ...numbers) => phases[phase](0, count, ...numbers), end: () => {} };
}

/** Zeros that all of a team's `threads` see. */
export function teamNumbers(threads: number, length: number): Float64Array {
  return threads > 1
    ? new Float64Array(new SharedArrayBuffer(8 * length))
    : new Float64Array(length);
}

/** The jobs that a model lists, by which another thread finds their code. */
export function jobsOf(model: object): readonly Job<never>[] {
  return (model as { jobs?: Job<never>[] }).jobs ?? [];
}
