import type { Dynamics } from "./dynamics.js";
import { Integrator } from "./integrator.js";

const MOST_DOUBLINGS = 60;

/**
 * The state at which the dynamics come to rest, or undefined if they keep moving. Time doubles from
 * `firstLook` until a doubling moves nothing and no population, however rare, is still rising.
 */
export function settle(
  dynamics: Dynamics,
  initial: Float64Array,
  firstLook: number,
  look?: (state: Float64Array) => void,
): Float64Array | undefined {
  const integrator = new Integrator(dynamics, initial);
  // A front may have to cross every patch, one after another.
  const mostSteps = 20_000 + 10 * dynamics.size;
  const before = initial.slice();
  const stillness = 1e-11 * dynamics.scale.low;
  const rests = (now: number, i: number): boolean =>
    now - before[i] <= 1e-8 * now + integrator.negligible &&
    before[i] - now <= 1e-8 * now + stillness;

  for (let doubling = 0; doubling < MOST_DOUBLINGS; doubling++) {
    const until = firstLook * 2 ** doubling;
    while (integrator.time < until) {
      if (integrator.steps >= mostSteps) return undefined;
      integrator.step(until, Infinity);
    }
    look?.(integrator.state);
    if (doubling > 0 && integrator.state.every(rests)) return integrator.state;
    before.set(integrator.state);
  }
  return undefined;
}
