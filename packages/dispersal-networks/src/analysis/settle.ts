import type { Metacommunity } from "../dynamics/metacommunity.js";

const firstLifetimes = 100;
const mostSteps = 200_000;
/** A steady trend moves the mean by √12 = 3.5 deviations from one stretch to the next. */
const allowedDeviations = 1.5;

interface Spread {
  mean: number;
  variance: number;
}

/** Runs on, and returns each species' number of patches over that stretch. */
function watch(state: Metacommunity, steps: number): Spread[] {
  const start = state.counts.slice();
  const [sums, squares] = [0, 1].map(() => new Float64Array(start.length));
  for (let step = 0; step < steps; step++) {
    state.step();
    for (let rank = 0; rank < start.length; rank++) {
      sums[rank] += state.counts[rank] - start[rank];
      squares[rank] += (state.counts[rank] - start[rank]) ** 2;
    }
  }
  return Array.from(start, (count, rank) => ({
    mean: count + sums[rank] / steps,
    variance: Math.max(0, squares[rank] / steps - (sums[rank] / steps) ** 2),
  }));
}

/**
 * Doubles the length of a run until, between its third quarter and its last, no species shifts by
 * much more than it fluctuates. False if that does not happen.
 */
export function settle(state: Metacommunity, lifetime: number): boolean {
  let quarter = Math.ceil((firstLifetimes * lifetime) / 4);
  watch(state, 2 * quarter);
  for (; 4 * quarter <= mostSteps; quarter *= 2) {
    const [third, last] = [watch(state, quarter), watch(state, quarter)];
    const steady = third.every(({ mean, variance }, rank) => {
      const deviation = Math.sqrt((variance + last[rank].variance) / 2);
      return Math.abs(last[rank].mean - mean) <= allowedDeviations * deviation;
    });
    if (steady) return true;
  }
  return false;
}
