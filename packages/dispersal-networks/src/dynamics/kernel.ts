import { compileKernel } from "@coexist/core";
import { kernelBase64 } from "../kernel.generated.js";
import type { Community } from "./community.js";
import { type KernelMemory, layOut } from "./kernel-memory.js";
import type { Metacommunity } from "./metacommunity.js";
import { referenceMetacommunity } from "./reference-step.js";

/** What assembly/kernel.ts exports. */
interface Kernel extends KernelMemory {
  seed(high: number, low: number): void;
  adoptOccupants(): void;
  step(): void;
}

let compiled: { module: WebAssembly.Module | undefined } | undefined;
/** A new instance costs more than a small run, so one is kept, unless it has grown large. */
let idle: Kernel | undefined;
const mostIdleBytes = 64e6;

function takeKernel(): Kernel | undefined {
  const { module } = (compiled ??= { module: compileKernel(kernelBase64) });
  const kernel =
    idle ?? (module && (new WebAssembly.Instance(module).exports as unknown as Kernel));
  idle = undefined;
  return kernel;
}

/** Lends `work` the community in its fastest form. The arrays are not valid after it returns. */
export function withMetacommunity<Result>(
  community: Community,
  work: (state: Metacommunity) => Result,
): Result {
  const kernel = takeKernel();
  if (!kernel) return work(referenceMetacommunity(community));
  const { occupants, counts } = layOut(kernel, community);
  const result = work({
    occupants,
    counts,
    step: kernel.step,
    restart(from, random) {
      occupants.set(from);
      counts.fill(0);
      kernel.adoptOccupants();
      kernel.seed(random.int32(), random.int32());
    },
  });
  if (kernel.memory.buffer.byteLength <= mostIdleBytes) idle = kernel;
  return result;
}
