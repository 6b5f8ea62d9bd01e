import { compileKernel } from "@coexist/core";
import { kernelBase64 } from "../../kernel.generated.js";

const PAGE_BYTES = 65_536;
/** WebAssembly memory cannot shrink, so a larger one is not kept for the next run. */
const MOST_SPARE_BYTES = 2 ** 27;

interface Exports {
  memory: WebAssembly.Memory;
  setLayout(...layout: number[]): void;
  step(): void;
}

/** An instance of assembly/kernel.ts, with views of its memory. */
export class Kernel {
  readonly exports: Exports;
  numbers = new Float64Array();
  addresses = new Uint32Array();

  constructor(module: WebAssembly.Module) {
    this.exports = new WebAssembly.Instance(module).exports as unknown as Exports;
  }

  /** Makes room for `count` numbers. Growing replaces the views. */
  reserve(count: number): void {
    if (count <= this.numbers.length) return;
    const { memory } = this.exports;
    memory.grow(Math.max(0, Math.ceil((8 * count - memory.buffer.byteLength) / PAGE_BYTES)));
    this.numbers = new Float64Array(memory.buffer);
    this.addresses = new Uint32Array(memory.buffer);
  }
}

let compiled: { module?: WebAssembly.Module } | undefined;
let spare: Kernel | undefined;

/** A kernel that no other run is using, or undefined where WebAssembly SIMD is missing. */
export function borrowKernel(): Kernel | undefined {
  const { module } = (compiled ??= { module: compileKernel(kernelBase64) });
  const kernel = spare ?? (module && new Kernel(module));
  spare = undefined;
  return kernel;
}

export function returnKernel(kernel: Kernel): void {
  if (kernel.numbers.byteLength <= MOST_SPARE_BYTES) spare = kernel;
}
