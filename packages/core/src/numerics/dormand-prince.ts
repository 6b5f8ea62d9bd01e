/** Writes dy/dt at (time, state) into `change`. */
export type Derivative = (time: number, state: Float64Array, change: Float64Array) => void;

export interface Tolerances {
  /** Error allowed in a step, as a share of each value. Default 1e-8. */
  relative?: number;
  /** Error allowed in a step, added to the relative one. Default 1e-10. */
  absolute?: number;
}

const NODES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
const DENSE = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

/**
 * The adaptive Runge-Kutta pair of orders 5 and 4 (Dormand and Prince 1980), with dense output of
 * order 4. The caller drives it a step at a time, so output times never change the solution.
 */
export class DormandPrince {
  time: number;
  /** The solution at `time`. After changing it, or the derivative, call `restart`. */
  readonly state: Float64Array;
  /** The length that the next step tries first. */
  stepSize: number = 1e-3;

  private readonly derivative: Derivative;
  private readonly relative: number;
  private readonly absolute: number;
  private readonly slopes: Float64Array[];
  private readonly previous: Float64Array;
  private lastStep: number = 0;

  constructor(
    derivative: Derivative,
    initial: ArrayLike<number>,
    tolerances: Tolerances = {},
    time: number = 0,
  ) {
    this.derivative = derivative;
    this.time = time;
    this.relative = tolerances.relative ?? 1e-8;
    this.absolute = tolerances.absolute ?? 1e-10;
    this.state = Float64Array.from(initial);
    this.previous = Float64Array.from(initial);
    this.slopes = Array.from({ length: 7 }, () => new Float64Array(initial.length));
    this.restart();
  }

  /** dy/dt at `time`. */
  get slope(): Float64Array {
    return this.slopes[6];
  }

  restart(): void {
    this.derivative(this.time, this.state, this.slopes[6]);
  }

  /** Takes one accepted step, going no further than `until`. Throws if the step collapses. */
  step(until: number): void {
    this.previous.set(this.state);
    this.slopes[0].set(this.slopes[6]);
    for (;;) {
      const arrives = this.stepSize >= until - this.time;
      const size = arrives ? until - this.time : this.stepSize;
      const error = this.attempt(size);
      const factor = Number.isNaN(error) ? 0.2 : Math.min(5, Math.max(0.2, 0.9 * error ** -0.2));
      if (error <= 1) {
        this.stepSize = arrives ? Math.max(this.stepSize, size * factor) : size * factor;
        this.lastStep = size;
        this.time = arrives ? until : this.time + size;
        return;
      }
      this.stepSize = size * factor;
      if (this.stepSize < 1e-14 * Math.max(Math.abs(this.time), 1e-6)) {
        this.state.set(this.previous);
        throw new Error(
          `the integration step collapsed at time ${this.time.toPrecision(6)}: the solution grows without bound there, or a rate is not a number; check the rates and coefficients`,
        );
      }
    }
  }

  /** Steps until `time` is exactly `until`. */
  advance(until: number): void {
    while (this.time < until) this.step(until);
  }

  /** Writes the solution at a time within the last step into `into`. */
  interpolate(time: number, into: Float64Array): Float64Array {
    const { slopes, previous, state, lastStep } = this;
    const rest = lastStep === 0 ? 0 : (this.time - time) / lastStep;
    const done = 1 - rest;
    for (let i = 0; i < state.length; i++) {
      const rise = state[i] - previous[i];
      const bend = lastStep * slopes[0][i] - rise;
      const twist = rise - lastStep * slopes[6][i] - bend;
      let wave = 0;
      for (let stage = 0; stage < 7; stage++) wave += DENSE[stage] * slopes[stage][i];
      into[i] = state[i] - rest * (rise - done * (bend + done * (twist + rest * lastStep * wave)));
    }
    return into;
  }

  /** Tries a step, and returns its largest error as a multiple of the tolerance. */
  private attempt(size: number): number {
    const { slopes, previous, state } = this;
    for (let stage = 0; stage < 6; stage++) {
      state.set(previous);
      for (let earlier = 0; earlier <= stage; earlier++) {
        const weight = size * STAGES[stage][earlier];
        const slope = slopes[earlier];
        for (let i = 0; i < state.length; i++) state[i] += weight * slope[i];
      }
      this.derivative(this.time + NODES[stage] * size, state, slopes[stage + 1]);
    }
    let worst = 0;
    for (let i = 0; i < state.length; i++) {
      let error = 0;
      for (let stage = 0; stage < 7; stage++) error += ERROR[stage] * slopes[stage][i];
      if (!Number.isFinite(state[i])) return NaN;
      const scale =
        this.absolute + this.relative * Math.max(Math.abs(state[i]), Math.abs(previous[i]));
      if (error !== 0) worst = Math.max(worst, Math.abs(size * error) / scale);
    }
    return worst;
  }
}
