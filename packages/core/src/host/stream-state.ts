import type { Random } from "../random/random.js";

/** A stream's own state, to save in a checkpoint or to set from one. */
export function stateOf(random: Random): Int32Array {
  return random["state"];
}
