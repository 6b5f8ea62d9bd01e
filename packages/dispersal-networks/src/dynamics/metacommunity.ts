import type { Random } from "@coexist/core";

/** A community in motion. Its arrays change in place at each step. */
export interface Metacommunity {
  /** For each patch, the rank of its species, or `EMPTY`. */
  readonly occupants: Uint16Array;
  /** For each species, the number of patches that it holds. */
  readonly counts: Int32Array;
  /** Starts again from these occupants. The steps that follow depend on them and `random` alone. */
  restart(occupants: Uint16Array, random: Random): void;
  step(): void;
}

/** Every patch given to one of these species, at random. */
export function randomOccupants(
  patches: number,
  ranks: readonly number[],
  random: Random,
): Uint16Array {
  return new Uint16Array(patches).map(() => ranks[random.below(ranks.length)]);
}
