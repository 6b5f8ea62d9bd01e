import type { Random } from "@coexist/core";
import { type Host, stateOf } from "@coexist/core/internal";
import type { Lattice } from "./lattice.js";

/** A run may be saved after about this many updates of a population, within these many steps. */
const [UPDATES_APART, FEWEST_STEPS, MOST_STEPS] = [1e8, 4, 1000];

interface Saved {
  time: number;
  densities: Float64Array[];
  streams: Int32Array[];
}

/**
 * Puts the lattice where an interrupted run had got to, if anywhere. Returns the time to go on from,
 * and what to call after each step but the last.
 */
export function withCheckpoints(
  lattice: Lattice,
  species: number,
  streams: readonly Random[],
  host: Host,
): { first: number; offer(time: number): void } {
  const densities = (): Float64Array[] =>
    Array.from({ length: species }, (_, s) => lattice.density(s));
  const saved = host.restore<Saved>("lattice");
  if (saved) {
    densities().forEach((density, s) => density.set(saved.densities[s]));
    streams.forEach((stream, s) => stateOf(stream).set(saved.streams[s]));
    saved.densities.length = 0;
    lattice.forget?.();
  }
  const steps = Math.ceil(UPDATES_APART / (species * lattice.density(0).length));
  const apart = Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, steps));
  let due = (saved?.time ?? 0) + apart;
  return {
    first: saved ? saved.time + 1 : 0,
    offer(time) {
      if (time < due) return;
      due += apart;
      // Saved or not, so that a run that continues from here gives the same bytes.
      lattice.forget?.();
      host.save("lattice", (): Saved => ({
        time,
        densities: densities(),
        streams: streams.map(stateOf),
      }));
    },
  };
}
