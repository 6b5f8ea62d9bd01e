import { KernelPool } from "../numerics/kernel-pool.js";
import type { Host } from "./host.js";
import { MOST_PAGES, withSharedMemory } from "./shared-module.js";
import { type Job, type Team, teamNumbers } from "./team.js";

/** A shorter phase is over before another thread has woken. */
const LEAST_SHARED_MS = 0.25;
/** Helpers are called once there has been this much work that they could have shared. */
const WORK_BEFORE_HELP_MS = 20;

/** It does items `first` to before `end` of the work that a record in memory describes. */
type Phase = (first: number, end: number, record: number, thread: number) => number;
type Exports = Record<string, Phase> & { memory: WebAssembly.Memory };

/** A WebAssembly kernel whose exports are phases, on however many threads its run has. */
export interface PhaseKernel {
  memory: WebAssembly.Memory;
  /** Phases get a thread's number below this, for their scratch memory. */
  threads: number;
  /** What does a phase's items, and returns the highest number that any of them gave. */
  task(phase: string, items: number, record: number): () => number;
  release(): void;
}

interface Shared {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
}

const instanceOf = ({ module, memory }: Shared): Exports =>
  new WebAssembly.Instance(module, { env: { memory } }).exports as Exports;

/** What a model that uses `PhaseKernels` lists under `jobs`. */
export const kernelJob: Job<Shared & { highest: Float64Array }> = {
  name: "kernel",
  prepare(input, thread) {
    const { memory, highest } = input;
    const phases = Object.entries(instanceOf(input)).filter(([name]) => name !== "memory");
    let known = 0;
    return Object.fromEntries(
      phases.map(([name, phase]) => [
        name,
        (first: number, end: number, record: number, bytes: number): void => {
          // A thread may learn late that another has grown the memory, unless it asks.
          if (bytes > known) memory.grow(0);
          known = bytes;
          highest[thread] = Math.max(highest[thread], (phase as Phase)(first, end, record, thread));
        },
      ]),
    );
  },
};

function onThreads(
  shared: Shared & { exports: Exports },
  host: Host,
  onRelease: () => void,
): PhaseKernel {
  const { module, memory, exports } = shared;
  const { threads } = host;
  const highest = teamNumbers(threads, threads);
  const soloMs = new Map<string, number>();
  let [team, worked]: [Team | undefined, number] = [undefined, 0];
  return {
    memory,
    threads,
    task: (phase, items, record) => () => {
      if (team && (soloMs.get(phase) ?? 0) >= LEAST_SHARED_MS) {
        highest.fill(-Infinity);
        team.run(phase, items, record, memory.buffer.byteLength);
        return Math.max(...highest);
      }
      const start = performance.now();
      const result = exports[phase](0, items, record, 0);
      const took = performance.now() - start;
      soloMs.set(phase, took);
      if (took >= LEAST_SHARED_MS && (worked += took) > WORK_BEFORE_HELP_MS)
        team ??= host.team(kernelJob, { module, memory, highest });
      return result;
    },
    release() {
      team?.end();
      onRelease();
    },
  };
}

/** Instances of a kernel that keeps all its state in memory, so that threads can share its phases. */
export class PhaseKernels {
  private readonly pool: KernelPool<Exports>;
  private sharable?: { module: WebAssembly.Module; pages: number };
  /** Weak, so that a large memory serves the whole of one run and is then freed. */
  private spare?: WeakRef<Shared & { exports: Exports }>;

  constructor(private readonly base64: string) {
    this.pool = new KernelPool(base64);
  }

  /** Undefined where WebAssembly SIMD cannot run. */
  borrow(host: Host): PhaseKernel | undefined {
    const shared = host.threads > 1 && (this.spare?.deref() ?? this.share());
    if (!shared) {
      const own = this.pool.borrow();
      return (
        own && {
          memory: own.memory,
          threads: 1,
          task: (phase, items, record) => own[phase].bind(undefined, 0, items, record, 0),
          release: () => this.pool.release(own),
        }
      );
    }
    this.spare = undefined;
    return onThreads(shared, host, () => (this.spare = new WeakRef(shared)));
  }

  private share(): (Shared & { exports: Exports }) | undefined {
    if (typeof WebAssembly === "undefined") return undefined;
    if (!this.sharable) {
      const { bytes, pages } = withSharedMemory(
        Uint8Array.from(atob(this.base64), (c) => c.charCodeAt(0)),
      );
      if (!WebAssembly.validate(bytes)) return undefined;
      this.sharable = { module: new WebAssembly.Module(bytes), pages };
    }
    const { module, pages } = this.sharable;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: MOST_PAGES, shared: true });
    return { module, memory, exports: instanceOf({ module, memory }) };
  }
}
