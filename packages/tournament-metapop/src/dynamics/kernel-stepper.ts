import type { Community } from "./community.js";
import { type Kernel, kernels, type VectorName } from "./kernel.js";
import type { Stepper } from "./stepper.js";

/** The log occupancy of the slots that pad the last block. */
const NOBODY = -1e300;

/** Steps in WebAssembly SIMD, where species below the `negligible` log occupancy affect nobody. */
export class KernelStepper implements Stepper {
  time: number = 0;
  private readonly kernel: Kernel;
  private readonly memory: Float64Array;
  /** Where each vector starts in `memory`. */
  private readonly at: Record<VectorName, number>;
  private readonly slots: number;
  /** Growth in an empty landscape, without noise. */
  private readonly intrinsic: number[];

  constructor(
    kernel: Kernel,
    community: Community,
    logInitial: readonly number[],
    tolerance: number,
    negligible: number,
  ) {
    const { tournament: H, colonization: c, mortality: e, habitatLoss, interactions } = community;
    const pairwise = interactions === "pairwise";
    if (!kernel.layOut(c.length, !pairwise)) {
      throw new Error(`there is not enough memory for ${c.length} species`);
    }
    const index = (name: VectorName | "stride"): number => kernel[name].value / 8;
    const stride = index("stride");
    this.kernel = kernel;
    this.slots = kernel.slots.value;
    this.intrinsic = c.map((rate, i) => rate * (1 - habitatLoss) - e[i]);
    const memory = (this.memory = new Float64Array(kernel.memory.buffer));
    const at = (this.at = {
      species: index("species"),
      colonization: index("colonization"),
      intrinsic: index("intrinsic"),
      current: index("current"),
      lowest: index("lowest"),
      scratch: index("scratch"),
      matrix: index("matrix"),
    });
    for (let slot = 0; slot < this.slots; slot++) {
      memory[at.species + slot] = slot;
      memory[at.current + slot] = logInitial[slot] ?? NOBODY;
    }
    memory.set(c, at.colonization);
    memory.set(this.intrinsic, at.intrinsic);
    for (let j = 0; j < c.length; j++) {
      const column = at.matrix + j * stride;
      for (let i = 0; i < c.length; i++) {
        // Equation 1 is linear in p: i takes sites from j, loses some to it, and finds fewer empty.
        memory[column + i] = pairwise ? c[i] * H[i][j] - c[j] * H[j][i] - c[i] : H[i][j];
      }
      // Padding never loses a contest, or its growth would enter the estimate of error.
      if (!pairwise) memory.fill(1, column + c.length, column + this.slots);
    }
    kernel.start(tolerance, negligible);
  }

  get steps(): number {
    return this.kernel.steps.value;
  }

  advance(until: number, pause: number): void {
    const reached = this.kernel.advance(until, pause);
    if (Number.isNaN(reached)) {
      throw new Error(
        `the integration step collapsed after time ${this.time.toPrecision(6)}; check the rates`,
      );
    }
    this.time = reached;
  }

  logOccupancy(moment: number = this.time): Float64Array {
    if (moment === this.time) return this.bySpecies(this.at.current);
    this.kernel.interpolate(moment);
    return this.bySpecies(this.at.scratch);
  }

  lowest(): Float64Array {
    return this.bySpecies(this.at.lowest);
  }

  trackFromHere(): void {
    this.kernel.trackFromHere();
  }

  setNoise(noise: Float64Array): void {
    const { memory, at, intrinsic } = this;
    for (let slot = 0; slot < this.slots; slot++) {
      const species = memory[at.species + slot];
      if (species < noise.length) memory[at.intrinsic + slot] = intrinsic[species] + noise[species];
    }
  }

  release(): void {
    kernels.release(this.kernel);
  }

  private bySpecies(vector: number): Float64Array {
    const values = new Float64Array(this.intrinsic.length);
    for (let slot = 0; slot < this.slots; slot++) {
      const species = this.memory[this.at.species + slot];
      if (species < values.length) values[species] = this.memory[vector + slot];
    }
    return values;
  }
}
