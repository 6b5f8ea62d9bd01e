import { compileKernel } from "@coexist/core";
import { kernelBase64 } from "../kernel.generated.js";

/** The vectors that assembly/layout.ts places in the kernel's memory. */
export type VectorName =
  "species" | "colonization" | "intrinsic" | "current" | "lowest" | "scratch" | "slopes" | "matrix";

/** What assembly/kernel.ts exports. */
export interface Kernel extends Record<
  VectorName | "slots" | "stride" | "steps",
  { value: number }
> {
  memory: WebAssembly.Memory;
  layOut(species: number, higherOrder: boolean): boolean;
  start(tolerance: number, negligible: number): void;
  trackFromHere(): void;
  advance(until: number, pause: number): number;
  interpolate(moment: number): void;
}

let compiled: { module: WebAssembly.Module | undefined } | undefined;
let spare: Kernel | undefined;

/** An instance that nothing else is using, or undefined where the engine lacks SIMD. */
export function borrowKernel(): Kernel | undefined {
  compiled ??= { module: compileKernel(kernelBase64) };
  if (!compiled.module) return undefined;
  const kernel = spare ?? (new WebAssembly.Instance(compiled.module).exports as unknown as Kernel);
  spare = undefined;
  return kernel;
}

/** Keeps an instance for the next run: making one takes longer than a short run. */
export function returnKernel(kernel: Kernel): void {
  spare = kernel;
}
