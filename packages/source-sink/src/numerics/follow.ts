import type { Dynamics } from "./dynamics.js";
import { Integrator } from "./integrator.js";

/** Sees the state at time 0, at each multiple of `every`, and at the end. The memory is reused. */
export interface Watcher {
  every: number;
  see(time: number, state: Float64Array): void;
}

/** The state after `duration`. Watching interpolates within steps, and so changes nothing. */
export function follow(
  dynamics: Dynamics,
  initial: Float64Array,
  duration: number,
  watcher?: Watcher,
): Float64Array {
  const integrator = new Integrator(dynamics, initial);
  const between = watcher ? initial.slice() : initial;
  // A multiple of `every` that misses the end only by rounding is the end.
  const lastBeforeEnd = duration * (1 - 1e-12);
  watcher?.see(0, between);
  let seen = 1;
  while (integrator.time < duration) {
    integrator.step(duration);
    while (watcher && seen * watcher.every <= Math.min(integrator.time, lastBeforeEnd)) {
      const time = seen++ * watcher.every;
      watcher.see(time, integrator.interpolate(time, between));
    }
  }
  if (duration > 0) watcher?.see(duration, integrator.state);
  return integrator.state;
}
