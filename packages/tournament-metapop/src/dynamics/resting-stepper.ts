import type { FixedPoint } from "./fixed-point.js";
import type { Stepper } from "./stepper.js";

/** Takes over at a fixed point, where every log occupancy follows a straight line. */
export class RestingStepper implements Stepper {
  time: number;
  readonly steps: number;
  private readonly point: FixedPoint;
  private readonly arrival: number;
  private low: Float64Array;

  constructor(point: FixedPoint, before: Stepper) {
    this.point = point;
    this.time = this.arrival = before.time;
    this.steps = before.steps;
    this.low = before.lowest();
  }

  advance(until: number): void {
    this.time = until;
  }

  logOccupancy(moment: number = this.time): Float64Array {
    const { logOccupancy, growth } = this.point;
    return logOccupancy.map((x, i) => x + growth[i] * (moment - this.arrival));
  }

  lowest(): Float64Array {
    return this.logOccupancy().map((x, i) => Math.min(x, this.low[i]));
  }

  trackFromHere(): void {
    this.low = this.logOccupancy();
  }

  setNoise(): void {
    throw new Error("a community with noise has no fixed point");
  }

  release(): void {}
}
