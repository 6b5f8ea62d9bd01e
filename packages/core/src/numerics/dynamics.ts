import type { LinearMap } from "./vectors.js";

/** Differential equations whose state lists all patches of the first species, then the second's. */
export interface Dynamics {
  /** The length of the state. */
  size: number;
  /** The lowest and the highest abundance at which crowding matters. They set the tolerances. */
  scale: { low: number; high: number };
  derivative(state: Float64Array, change: Float64Array): void;
  /** A generous estimate of the size of the Jacobian's largest eigenvalue. */
  fastestRate(state: Float64Array): number;
  /**
   * Takes the Jacobian J at `state`, for `multiply` and `precondition`. With `dormant`, an empty
   * population is taken not to grow: it never will, and so need not limit the length of a step.
   */
  linearize(state: Float64Array, dormant: boolean): void;
  /** Multiplies by J. */
  multiply: LinearMap;
  /** Roughly inverts `shift − J`. Undefined if some population grows faster than `shift`. */
  precondition(shift: number): LinearMap | undefined;
}

/** A solution that is advanced one step at a time. */
export interface Stepper {
  time: number;
  readonly state: Float64Array;
  stepSize: number;
  step(until: number): void;
  interpolate(time: number, into: Float64Array): Float64Array;
  /** To be called after `state` is changed. */
  restart(): void;
}
