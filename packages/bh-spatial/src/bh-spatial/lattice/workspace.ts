import { type Host, type PhaseKernel, PhaseKernels } from "@coexist/core/internal";
import { kernelBase64 } from "../../kernel.generated.js";

const PAGE_BYTES = 65_536;
/** Address 0 stands for none. */
const START = 64;
/** Numbers in a band: BAND_BYTES in assembly/lanes.ts. */
export const BAND = 512;

export type PhaseName =
  | "reproduce"
  | "toNeighbours"
  | "transformRows"
  | "filterColumns"
  | "restoreRows"
  | "transferDense"
  | "transferSparse"
  | "land"
  | "drawCounts";

const kernels = new PhaseKernels(kernelBase64);

/** An instance of assembly/kernel.ts, and what lies where in its memory. Addresses are in bytes. */
export class Workspace {
  readonly threads: number;
  /** The numbers in a layer: one for each site, and zeros up to a whole block. */
  readonly layer: number;
  readonly bands: number;
  /** Replaced whenever the memory grows. */
  numbers: Float64Array;
  private words: Uint32Array;
  private end = START;
  private held = new Map<object, number>();
  private heldBefore = new Map<object, number>();
  private readonly spares = new Map<string, { address: number; count: number }>();

  /** Undefined where WebAssembly SIMD cannot run. */
  static borrow(sites: number, host: Host): Workspace | undefined {
    const kernel = kernels.borrow(host);
    return kernel && new Workspace(kernel, sites);
  }

  private constructor(
    private readonly kernel: PhaseKernel,
    readonly sites: number,
  ) {
    this.threads = kernel.threads;
    this.layer = 16 * Math.ceil(sites / 16);
    this.bands = Math.ceil(this.layer / BAND);
    this.numbers = new Float64Array(kernel.memory.buffer);
    this.words = new Uint32Array(kernel.memory.buffer);
  }

  /** What does a phase's items, and returns the highest number that any of them gave. */
  task(phase: PhaseName, items: number, record: number): () => number {
    return this.kernel.task(phase, items, record);
  }

  /** Room for `count` numbers, whose values are arbitrary. */
  allocate(count: number): number {
    const address = this.end;
    this.end += 64 * Math.ceil(count / 8);
    // A vector that starts at the last number reads one further.
    const lacking = this.end + 8 - this.numbers.byteLength;
    if (lacking > 0) {
      const { memory } = this.kernel;
      memory.grow(Math.ceil(lacking / PAGE_BYTES));
      this.numbers = new Float64Array(memory.buffer);
      this.words = new Uint32Array(memory.buffer);
    }
    return address;
  }

  zeros(count: number): number {
    const address = this.allocate(count);
    this.numbers.fill(0, address / 8, address / 8 + count);
    return address;
  }

  /** Room that all who ask for it by this name use in turn. */
  spare(name: string, count: number): number {
    let room = this.spares.get(name);
    if (!room || room.count < count) {
      this.spares.set(name, (room = { address: this.allocate(count), count }));
    }
    return room.address;
  }

  /** One copy of values that never change, with zeros up to a whole block, and for any NaN of a map. */
  hold(values: Float64Array | Int32Array, mayHaveGaps: boolean = false): number {
    let address = this.held.get(values);
    if (address !== undefined) return address;
    const count = 16 * Math.ceil(values.byteLength / 128);
    this.held.set(values, (address = this.allocate(count)));
    if (this.heldBefore.get(values) === address) return address;
    this.numbers.fill(0, Math.floor((address + values.byteLength) / 8), address / 8 + count);
    if (values instanceof Int32Array) this.words.set(values, address / 4);
    else if (!mayHaveGaps) this.numbers.set(values, address / 8);
    else for (let x = 0; x < values.length; x++) this.numbers[address / 8 + x] = values[x] || 0;
    return address;
  }

  /** Writes an @unmanaged class of the kernel: its f64 fields, then its 32-bit ones. */
  record(numbers: readonly number[], words: readonly number[], at?: number): number {
    const address = at ?? this.allocate(numbers.length + words.length / 2);
    const [first, firstWord] = [address / 8, address / 4 + 2 * numbers.length];
    for (let k = 0; k < numbers.length; k++) this.numbers[first + k] = numbers[k];
    for (let k = 0; k < words.length; k++) this.words[firstWord + k] = words[k];
    return address;
  }

  /** A layer's sites, until the memory next grows. */
  view(address: number): Float64Array {
    return this.numbers.subarray(address / 8, address / 8 + this.sites);
  }

  /** Frees all from an address on. What is then held again in the same place is not copied again. */
  freeFrom(address: number): void {
    this.end = address;
    [this.heldBefore, this.held] = [this.held, new Map()];
    this.spares.clear();
  }

  /** Hands the instance to the next run. */
  release(): void {
    this.kernel.release();
  }
}
