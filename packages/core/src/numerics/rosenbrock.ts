import type { Tolerances } from "./dormand-prince.js";
import type { Dynamics, Stepper } from "./dynamics.js";
import { denseSolver, iterativeSolver, MOST_DENSE, type ShiftedSolver } from "./shifted-solver.js";
import { addScaled } from "./vectors.js";

const GAMMA = 0.25;
const FIFTH = [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895];
const STAGES = [
  [],
  [1.544],
  [0.9466785280815826, 0.2557011698983284],
  [3.314825187068521, 2.896124015972201, 0.9986419139977817],
  FIFTH,
  [...FIFTH, 1],
];
const COUPLING = [
  [],
  [-5.6688],
  [-2.430093356833875, -0.2063599157091915],
  [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
  [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
  [
    8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136,
    -6.058818238834054,
  ],
];
const BEND = [
  10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662,
];
const TWIST = [
  -0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872,
];

/**
 * A method for stiff systems: the linearly implicit, L-stable pair of orders 4 and 3 known as RODAS
 * (Hairer and Wanner 1996, section VI.4). Only accuracy limits its step, however fast dispersal is.
 */
export class Rosenbrock implements Stepper {
  time: number = 0;
  stepSize: number = 1e-3;
  readonly state: Float64Array;

  private readonly dynamics: Dynamics;
  private readonly tolerances: Required<Tolerances>;
  private readonly solver: ShiftedSolver;
  private readonly increments: Float64Array[];
  private readonly previous: Float64Array;
  private readonly right: Float64Array;
  private readonly weights: Float64Array;
  private lastStep: number = 0;

  constructor(dynamics: Dynamics, tolerances: Required<Tolerances>) {
    this.dynamics = dynamics;
    this.tolerances = tolerances;
    [this.state, this.previous, this.right, this.weights, ...this.increments] = Array.from(
      { length: 10 },
      () => new Float64Array(dynamics.size),
    );
    this.solver =
      dynamics.size <= MOST_DENSE ? denseSolver(dynamics) : iterativeSolver(dynamics, this.weights);
  }

  /** The effort so far, roughly in evaluations of the derivative. */
  get work(): number {
    return this.solver.work;
  }

  /** Nothing is carried from one step to the next. */
  restart(): void {}

  step(until: number): void {
    const { previous, weights, state } = this;
    const { absolute, relative } = this.tolerances;
    previous.set(state);
    for (let i = 0; i < state.length; i++) weights[i] = 1 / (absolute + relative * state[i]);
    this.dynamics.linearize(previous, true);
    for (let mostGrowth = 6; ; mostGrowth = 1) {
      const size = Math.min(this.stepSize, until - this.time);
      const arrives = size === until - this.time;
      const error = this.attempt(size);
      const factor = Math.min(mostGrowth, Math.max(0.2, 0.9 * error ** -0.25 || 0));
      if (error <= 1) {
        this.stepSize = Math.max(arrives ? this.stepSize : 0, size * factor);
        this.lastStep = size;
        this.time = arrives ? until : this.time + size;
        return;
      }
      this.stepSize = size * factor;
      if (this.time + this.stepSize === this.time) {
        throw new Error(
          `abundances cannot be followed past time ${this.time.toPrecision(6)}, where they grow without bound or a rate is not a number; check the rates and coefficients`,
        );
      }
    }
  }

  interpolate(time: number, into: Float64Array): Float64Array {
    const { increments, previous, state } = this;
    const rest = (this.time - time) / this.lastStep;
    const done = 1 - rest;
    for (let i = 0; i < state.length; i++) {
      let curve = 0;
      for (let k = 0; k < 5; k++) curve += (BEND[k] + done * TWIST[k]) * increments[k][i];
      into[i] = rest * previous[i] + done * (state[i] + rest * curve);
    }
    return into;
  }

  /** Tries a step, and returns its largest error as a multiple of the tolerance. */
  private attempt(size: number): number {
    const { increments, previous, right, solver, state } = this;
    const { absolute, relative } = this.tolerances;
    if (!solver.prepare(1 / (GAMMA * size))) return Infinity;
    for (let stage = 0; stage < 6; stage++) {
      state.set(previous);
      this.addIncrements(STAGES[stage], 1, state);
      this.dynamics.derivative(state, right);
      this.addIncrements(COUPLING[stage], 1 / size, right);
      if (!solver.solve(right, increments[stage])) return Infinity;
    }
    const correction = increments[5];
    let worst = 0;
    for (let i = 0; i < state.length; i++) {
      state[i] += correction[i];
      const allowed = absolute + relative * Math.max(previous[i], state[i]);
      worst = Math.max(worst, Math.abs(correction[i]) / allowed);
    }
    return worst;
  }

  private addIncrements(coefficients: number[], scale: number, into: Float64Array): void {
    for (let k = 0; k < coefficients.length; k++)
      addScaled(into, scale * coefficients[k], this.increments[k]);
  }
}
