import { KernelPool } from "@coexist/core";
import { kernelBase64 } from "../kernel.generated.js";

/** The vectors that assembly/layout.ts places in the kernel's memory. */
export type VectorName =
  "species" | "colonization" | "intrinsic" | "current" | "lowest" | "scratch" | "matrix";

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

export const kernels = new KernelPool<Kernel>(kernelBase64);
