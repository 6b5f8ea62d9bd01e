import { rookNeighbours } from "@coexist/core";
import type { Landscape } from "./landscape.js";

/** The cells that are habitat, as a list of patches, and how seeds move between them. */
export class Habitat {
  /** Where each patch lies in the grid. */
  readonly cells: Int32Array;
  readonly quality: Float64Array;
  /** For each patch, the number of sides by which seeds leave it. */
  readonly exits: Uint8Array;
  /** For each patch, the number of sides by which seeds are lost. */
  readonly leaks: Uint8Array;
  /** The four neighbours of each patch, with −1 where there is none. */
  readonly neighbours: Int32Array;

  constructor({ grid, boundary, patches }: Landscape) {
    this.cells = new Int32Array(patches);
    const patchAt = new Int32Array(grid.values.length);
    for (let cell = 0, patch = 0; cell < patchAt.length; cell++) {
      if (Number.isNaN(grid.values[cell])) continue;
      this.cells[patch] = cell;
      patchAt[cell] = patch++;
    }
    this.quality = this.gather(grid.values);
    this.exits = new Uint8Array(patches).fill(4);
    this.leaks = new Uint8Array(patches);
    this.neighbours = new Int32Array(4 * patches).fill(-1);
    const around = rookNeighbours(grid, boundary);
    for (let slot = 0; slot < this.neighbours.length; slot++) {
      const patch = slot >> 2;
      const cell = around[4 * this.cells[patch] + (slot & 3)];
      if (cell >= 0) this.neighbours[slot] = patchAt[cell];
      else if (boundary === "reflecting") this.exits[patch]--;
      else this.leaks[patch]++;
    }
  }

  /** The patches' values from those of all the grid's cells. */
  gather(values: Float64Array): Float64Array {
    return new Float64Array(this.cells.length).map((_, patch) => values[this.cells[patch]]);
  }

  /** Equation 4a: each patch sends a `share` of its seeds to each neighbour and keeps the rest. */
  disperse(seeds: Float64Array, share: number, landed: Float64Array): void {
    const { neighbours, exits } = this;
    for (let patch = 0; patch < exits.length; patch++) {
      let around = 0;
      for (let slot = 4 * patch; slot < 4 * patch + 4; slot++) {
        const other = neighbours[slot];
        if (other >= 0) around += seeds[other];
      }
      landed[patch] = (1 - share * exits[patch]) * seeds[patch] + share * around;
    }
  }
}
