import type { Phases } from "@coexist/core/internal";

/** Shares of the phase that nobody has taken, shares that are done, and whether one failed. */
export const [OPEN, DONE, FAILED] = [0, 1, 2];
const MOST_NUMBERS = 32;

/** The shared memory in which a team's leader posts each phase. */
export interface Board {
  counters: Int32Array;
  /** The phase's place among the job's, its items, its shares, then the count of its numbers, and those. */
  order: Float64Array;
}

export const newBoard = (): Board => ({
  counters: new Int32Array(new SharedArrayBuffer(4 * 3)),
  order: new Float64Array(new SharedArrayBuffer(8 * MOST_NUMBERS)),
});

/** Takes shares of the posted phase and does them, until none is open. */
export function doShares(
  { counters, order }: Board,
  phases: Phases[string][],
  onError: (error: unknown) => void,
): void {
  for (let open; (open = Atomics.load(counters, OPEN)) > 0;) {
    if (Atomics.compareExchange(counters, OPEN, open, open - 1) !== open) continue;
    // Only now is the order sure to stand still: the leader waits for this share.
    const [phase, items, shares, numbers] = order;
    const [first, end] = [shares - open, shares - open + 1].map((k) =>
      Math.floor((k * items) / shares),
    );
    try {
      phases[phase](first, end, ...order.subarray(4, 4 + numbers));
    } catch (error) {
      onError(error);
      Atomics.store(counters, FAILED, 1);
    }
    if (Atomics.add(counters, DONE, 1) + 1 === shares) Atomics.notify(counters, DONE);
  }
}
