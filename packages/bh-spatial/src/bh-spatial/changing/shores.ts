import type { Landscape } from "../landscape/landscape.js";
import type { Lattice } from "../lattice/lattice.js";

const gains = new WeakMap<Landscape, WeakMap<Landscape, boolean>>();

/** Whether some site that was no habitat has become one. */
function gainsHabitat(before: Landscape, now: Landscape): boolean {
  const known = gains.get(before) ?? new WeakMap<Landscape, boolean>();
  gains.set(before, known);
  if (!known.has(now))
    known.set(
      now,
      before.values.some((value, x) => Number.isNaN(value) && !Number.isNaN(now.values[x])),
    );
  return known.get(now) as boolean;
}

/** Seeds outside the habitat lie unseen on a lattice. They are removed before their site returns to it. */
export function loseStrandedSeeds(
  lattice: Lattice,
  species: number,
  before: Landscape,
  now: Landscape,
): void {
  const { values, patches } = before;
  if (before === now || patches === values.length || !gainsHabitat(before, now)) return;
  for (let s = 0; s < species; s++) {
    const seeds = lattice.density(s);
    for (let x = 0; x < seeds.length; x++) if (Number.isNaN(values[x])) seeds[x] = 0;
    lattice.changed(s);
  }
}
