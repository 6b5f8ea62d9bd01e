import { addScaled, highest, total } from "@coexist/core/internal";
import type { Competitor } from "../competitor.js";
import { Habitat } from "../landscape/habitat.js";
import type { Landscape } from "../landscape/landscape.js";
import { responseAt } from "../response/shorten-rule.js";
import { type Lattice, VANISHING_DENSITY } from "./lattice.js";

/** Equation 4 of Chen et al. (2020) as it is written, with no fit: what the kernel must match. */
export function referenceLattice(
  landscape: Landscape,
  competitors: readonly Competitor[],
): Lattice {
  const habitat = new Habitat(landscape);
  const { patches } = landscape;
  const density = competitors.map(({ initial }) => new Float64Array(patches).fill(initial));
  const crowding = new Float64Array(patches);
  const seeds = new Float64Array(patches);

  function step(): void {
    // C = Σ e·g·n
    crowding.fill(0);
    for (let s = 0; s < density.length; s++) addScaled(crowding, competitors[s].impact, density[s]);

    for (let s = 0; s < density.length; s++) {
      const { fertility, response, dispersal } = competitors[s];
      const n = density[s];
      // L = g·λ·h·n·E[1 / (1 + r·C)]
      for (let x = 0; x < patches; x++) {
        seeds[x] = fertility * habitat.quality[x] * n[x] * responseAt(response.rule, crowding[x]);
      }
      habitat.disperse(seeds, dispersal, n);
      for (let x = 0; x < patches; x++) if (n[x] < VANISHING_DENSITY) n[x] = 0;
    }
  }

  return {
    step,
    peak: (s) => highest(density[s]),
    mean: (s) => total(density[s]) / patches,
    density(s) {
      const cells = new Float64Array(landscape.grid.values.length).fill(NaN);
      habitat.cells.forEach((cell, patch) => (cells[cell] = density[s][patch]));
      return cells;
    },
  };
}
