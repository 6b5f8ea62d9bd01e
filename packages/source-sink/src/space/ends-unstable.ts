import { type Dynamics, restsUnstably } from "@coexist/core/internal";

/** Whether a run has come to rest where a disturbance of the populations that are there would grow. */
export function endsUnstable(dynamics: Dynamics, state: Float64Array, patches: number): boolean {
  const { size, scale } = dynamics;
  const units = state.map((abundance) => abundance + 0.01 * scale.low);
  const scratch = new Float64Array(size);
  dynamics.derivative(state, scratch);
  const drift = scratch.reduce((most, change, i) => Math.max(most, Math.abs(change) / units[i]), 0);
  const fastest = dynamics.fastestRate(state);
  dynamics.linearize(state, true);
  const multiply = (shares: Float64Array, into: Float64Array): void => {
    for (let i = 0; i < size; i++) scratch[i] = shares[i] * units[i];
    dynamics.multiply(scratch, into);
    for (let i = 0; i < size; i++) into[i] /= units[i];
  };
  return restsUnstably({ multiply, size, patches, drift, fastest });
}
