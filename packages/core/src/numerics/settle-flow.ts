import type { Dynamics } from "./dynamics.js";
import { Integrator } from "./integrator.js";

export interface Settled {
  state: Float64Array;
  /** Whether it still drifts visibly, as on the very edge of persistence, where decline is as 1/t. */
  creeping: boolean;
  /** For each population, whether it was ever seen above zero. */
  reached: boolean[];
}

/** Over longer times, rounding in the rates outweighs what is left of the motion. */
const MOST_DOUBLINGS = 25;

/**
 * The state at which the dynamics come to rest, or undefined if they keep moving. Time doubles from
 * `firstLook` until a doubling moves nothing and no population, however rare, is still rising.
 */
export function settleFlow(
  dynamics: Dynamics,
  initial: Float64Array,
  firstLook: number,
): Settled | undefined {
  const integrator = new Integrator(dynamics, initial);
  // A front may have to cross every patch, one after another.
  const mostSteps = 20_000 + 10 * dynamics.size;
  const before = initial.slice();
  const reached = Array.from(initial, (value) => value > 0);
  const restsWithin = (share: number): boolean =>
    integrator.state.every(
      (now, i) =>
        now - before[i] <= share * now + integrator.negligible &&
        before[i] - now <= share * (now + 1e-3 * dynamics.scale.low),
    );

  for (let doubling = 0; ; doubling++) {
    const until = firstLook * 2 ** doubling;
    while (integrator.time < until) {
      if (integrator.steps >= mostSteps) return undefined;
      integrator.step(until, Infinity);
    }
    const { state } = integrator;
    state.forEach((value, i) => (reached[i] ||= value > 0));
    // Under very fast dispersal, rounding keeps the strict test from ever being met.
    const stillness = doubling < 10 ? 1e-11 : 1e-8;
    if (doubling === MOST_DOUBLINGS || (doubling > 0 && restsWithin(stillness))) {
      return { state, reached, creeping: !restsWithin(1e-4) };
    }
    before.set(state);
  }
}
