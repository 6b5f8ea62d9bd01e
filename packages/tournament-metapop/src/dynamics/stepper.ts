/** Integrates a community's log occupancies from time 0. Lists follow the order of its species. */
export interface Stepper {
  readonly time: number;
  /** The number of steps taken. */
  readonly steps: number;
  /** Steps until `time` has reached `pause`, but never past `until`. Only `until` shortens a step. */
  advance(until: number, pause: number): void;
  /** Log occupancies at `time`, or at a moment within the last step. */
  logOccupancy(moment?: number): Float64Array;
  /** Each species' lowest log occupancy since the last call of `trackFromHere`. */
  lowest(): Float64Array;
  trackFromHere(): void;
  /** Adds these to the species' per-capita growth from now on, in place of the last ones. */
  setNoise(noise: Float64Array): void;
  /** Hands back its memory. It must not be used afterwards. */
  release(): void;
}
