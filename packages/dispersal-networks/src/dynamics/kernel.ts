import { KernelPool } from "@coexist/core";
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

const kernels = new KernelPool<Kernel>(kernelBase64);

/** Lends `work` the community in its fastest form. The arrays are not valid after it returns. */
export function withMetacommunity<Result>(
  community: Community,
  work: (state: Metacommunity) => Result,
): Result {
  const kernel = kernels.borrow();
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
  kernels.release(kernel);
  return result;
}
