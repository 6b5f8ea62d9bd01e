import { DormandPrince } from "@coexist/core";
import type { Community } from "./community.js";
import { growthOf, occupancyOf } from "./growth.js";
import type { Stepper } from "./stepper.js";

/** Every species, by another method than the kernel's: its check, and the fallback without SIMD. */
export class PlainStepper implements Stepper {
  steps: number = 0;
  private readonly solver: DormandPrince;
  private readonly noise: Float64Array;
  private readonly low: Float64Array;

  constructor(community: Community, logInitial: readonly number[], tolerance: number) {
    const growth = growthOf(community);
    const occupancy = new Float64Array(logInitial.length);
    this.noise = new Float64Array(logInitial.length);
    this.low = Float64Array.from(logInitial);
    this.solver = new DormandPrince(
      (_, state, change) => {
        for (let i = 0; i < state.length; i++) occupancy[i] = occupancyOf(state[i]);
        growth(occupancy, change);
        for (let i = 0; i < state.length; i++) change[i] += this.noise[i];
      },
      logInitial,
      // An absolute error in the logarithm is a relative error in occupancy, however small it is.
      { absolute: tolerance, relative: 0 },
    );
  }

  get time(): number {
    return this.solver.time;
  }

  advance(until: number, pause: number): void {
    const { solver, low } = this;
    const [before, inside] = [new Float64Array(low.length), new Float64Array(low.length)];
    while (solver.time < Math.min(until, pause)) {
      const start = solver.time;
      before.set(solver.slope);
      solver.step(until);
      this.steps++;
      const after = solver.slope;
      for (let i = 0; i < low.length; i++) {
        low[i] = Math.min(low[i], solver.state[i]);
        if (!(before[i] < 0 && after[i] > 0)) continue;
        // A trough lies inside the step, about where the slope crosses zero.
        const trough = start + ((solver.time - start) * before[i]) / (before[i] - after[i]);
        low[i] = Math.min(low[i], solver.interpolate(trough, inside)[i]);
      }
    }
  }

  logOccupancy(moment: number = this.time): Float64Array {
    const state = this.solver.state.slice();
    return moment === this.time ? state : this.solver.interpolate(moment, state);
  }

  lowest(): Float64Array {
    return this.low.slice();
  }

  trackFromHere(): void {
    this.low.set(this.solver.state);
  }

  setNoise(noise: Float64Array): void {
    this.noise.set(noise);
    this.solver.restart();
  }

  release(): void {}
}
