import type { Dynamics } from "./dynamics.js";
import { Integrator } from "./integrator.js";

/** Is shown the state at the time `next`, and then moves `next` on. */
export interface Watcher {
  next: number;
  see(state: Float64Array): void;
}

/** Watches at each multiple of `every` between 0 and `duration`, both left out. */
export function watchEvery(
  every: number,
  duration: number,
  see: (time: number, state: Float64Array) => void,
): Watcher {
  let seen = 0;
  // A multiple that misses the end only by rounding is the end.
  const following = (): number =>
    ++seen * every < duration * (1 - 1e-12) ? seen * every : Infinity;
  return {
    next: following(),
    see(state) {
      see(this.next, state);
      this.next = following();
    },
  };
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
  while (integrator.time < duration) {
    integrator.step(duration);
    while (watcher && watcher.next <= integrator.time) {
      watcher.see(integrator.interpolate(watcher.next, between));
    }
  }
  return integrator.state;
}
