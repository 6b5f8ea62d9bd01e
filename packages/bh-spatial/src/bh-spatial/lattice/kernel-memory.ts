import { KernelPool } from "@coexist/core";
import { kernelBase64 } from "../../kernel.generated.js";

const PAGE_BYTES = 65_536;

interface Exports {
  memory: WebAssembly.Memory;
  setLayout(...layout: number[]): void;
  step(): void;
}

/** An instance of assembly/kernel.ts, with views of its memory. */
export class Kernel {
  numbers = new Float64Array();
  addresses = new Uint32Array();

  constructor(readonly exports: Exports) {}

  /** Makes room for `count` numbers. Growing replaces the views. */
  reserve(count: number): void {
    if (count <= this.numbers.length) return;
    const { memory } = this.exports;
    memory.grow(Math.max(0, Math.ceil((8 * count - memory.buffer.byteLength) / PAGE_BYTES)));
    this.numbers = new Float64Array(memory.buffer);
    this.addresses = new Uint32Array(memory.buffer);
  }
}

export const kernels = new KernelPool<Exports>(kernelBase64);
