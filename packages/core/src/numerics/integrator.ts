import { DormandPrince } from "./dormand-prince.js";
import type { Dynamics, Stepper } from "./dynamics.js";
import { Rosenbrock } from "./rosenbrock.js";
import { MOST_DENSE } from "./shifted-solver.js";

/** The choice of method is reviewed after this many steps. */
const REVIEW_EVERY = 10;
/** Dormand and Prince's method is unstable for steps longer than this over the fastest rate. */
const STABLE_STEP = 3.3;
const EXPLICIT_STAGES = 6;

/**
 * Follows abundances through time, keeping them non-negative. It steps explicitly while accuracy
 * limits the step, and implicitly while stability would and the longer steps repay their cost.
 */
export class Integrator {
  /** Abundances below this are followed to an absolute error, not a relative one. */
  readonly negligible: number;
  /** Accepted steps so far. */
  steps: number = 0;

  private readonly dynamics: Dynamics;
  private readonly explicit: DormandPrince;
  private implicit: Rosenbrock | undefined;
  private active: Stepper;
  /** How many cramped explicit steps are borne before the implicit method is tried. */
  private patience: number;
  private cramped: number = 0;
  private reviewed: { time: number; work: number } = { time: 0, work: 0 };

  constructor(dynamics: Dynamics, initial: Float64Array) {
    const rarest = initial.reduce((low, x) => (x > 0 ? Math.min(low, x) : low), dynamics.scale.low);
    this.negligible = Math.max(1e-16 * rarest, 1e-290);
    this.dynamics = dynamics;
    this.active = this.explicit = new DormandPrince(
      (_, state, change) => dynamics.derivative(state, change),
      initial,
      { relative: 1e-8, absolute: this.negligible },
    );
    this.patience = dynamics.size <= MOST_DENSE ? REVIEW_EVERY : 5 * REVIEW_EVERY;
  }

  get time(): number {
    return this.active.time;
  }

  get state(): Float64Array {
    return this.active.state;
  }

  /** Takes one step, going no further than `until`. `end` is the farthest that will be asked. */
  step(until: number, end: number = until): void {
    if (this.steps > 0 && this.steps % REVIEW_EVERY === 0) this.review(end);
    this.active.step(until);
    this.steps++;
    this.tidy();
  }

  /** Writes the state at a time within the last step into `into`. */
  interpolate(time: number, into: Float64Array): Float64Array {
    this.active.interpolate(time, into);
    for (let i = 0; i < into.length; i++) into[i] = Math.abs(into[i]);
    return into;
  }

  /** Mirrors an overshoot below zero, and ends a dying population before it turns subnormal. */
  private tidy(): void {
    const { state } = this.active;
    const extinct = Math.max(1e-100 * this.negligible, 1e-305);
    let changed = false;
    for (let i = 0; i < state.length; i++) {
      if (state[i] >= extinct || state[i] === 0) continue;
      if (state[i] < -1e-6 * this.dynamics.scale.high) {
        throw new Error(
          `an abundance turned negative by time ${this.time.toPrecision(6)}; a loss must vanish when there is nothing left to lose`,
        );
      }
      state[i] = state[i] < -extinct ? -state[i] : 0;
      changed = true;
    }
    if (changed) this.active.restart();
  }

  private review(end: number): void {
    const stableStep = STABLE_STEP / this.dynamics.fastestRate(this.state);
    if (this.active === this.implicit) {
      const work = this.implicit.work - this.reviewed.work;
      const explicitWork = (EXPLICIT_STAGES * (this.time - this.reviewed.time)) / stableStep;
      const nextWork = (EXPLICIT_STAGES * REVIEW_EVERY * this.implicit.stepSize) / stableStep;
      if (work > Math.max(explicitWork, nextWork)) {
        this.patience *= 2;
        this.handOver(this.explicit, stableStep);
      }
    } else {
      const { stepSize } = this.explicit;
      this.cramped = stepSize > 0.6 * stableStep ? this.cramped + REVIEW_EVERY : 0;
      if (this.cramped >= this.patience && end - this.time > 10 * this.patience * stepSize) {
        this.implicit ??= new Rosenbrock(this.dynamics, {
          relative: 1e-7,
          absolute: this.negligible,
        });
        this.handOver(this.implicit, 10 * stepSize);
      }
    }
    this.reviewed = { time: this.time, work: this.implicit?.work ?? 0 };
  }

  private handOver(next: Stepper, stepSize: number): void {
    next.state.set(this.state);
    next.time = this.time;
    next.stepSize = stepSize;
    next.restart();
    this.active = next;
    this.cramped = 0;
  }
}
