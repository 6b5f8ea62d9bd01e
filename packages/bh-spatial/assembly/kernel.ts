// One generation of the lattice, two cells to a vector. src/bh-spatial/lattice/reference-lattice.ts
// is the specification, and kernel-lattice.ts beside it lays out the memory.
import { disperse } from "./disperse";
import { BAND_BYTES, layerBytes, rowBytes, rows, speciesAt, speciesCount } from "./layout";
import { reproduce, sumCrowding } from "./reproduce";

export { setLayout } from "./layout";

function disperseRows(from: usize, to: usize): void {
  for (let s: usize = 0; s < speciesCount; s++) {
    const species = speciesAt(s);
    if (species.alive) disperse(species, from, to);
  }
}

/** Dispersal follows reproduction down the grid band by band, so that both work in the cache. */
export function step(): void {
  for (let s: usize = 0; s < speciesCount; s++) {
    const species = speciesAt(s);
    species.alive = species.peak > 0;
    species.peak = 0;
  }
  let dispersed: usize = 1;
  for (let from: usize = 0; from < layerBytes; from += BAND_BYTES) {
    const to = min(from + BAND_BYTES, layerBytes);
    sumCrowding(from, to);
    for (let s: usize = 0; s < speciesCount; s++) {
      const species = speciesAt(s);
      if (species.alive) reproduce(species, from, to);
    }
    // A row can disperse once the row below it has seeds.
    const ready = to === layerBytes ? rows : max(to / rowBytes, 1) - 1;
    if (ready > dispersed) {
      disperseRows(dispersed, ready);
      dispersed = ready;
    }
  }
  // On a torus the first row needs the seeds of the last.
  disperseRows(0, 1);
}
