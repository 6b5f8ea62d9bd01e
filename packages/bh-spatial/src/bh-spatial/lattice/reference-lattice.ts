import { samplePoisson } from "@coexist/core";
import { highest } from "@coexist/core/internal";
import { dormancyOf, fertilityOf, impactsOf, rowOf, sumCrowding, type Year } from "../year.js";
import { type Lattice, tooMuchFacilitation, VANISHING_DENSITY } from "./lattice.js";

/** The equations as they are written, with no fit and no transform: what the kernel must match. */
export function referenceLattice(sites: number, species: number): Lattice {
  const density = Array.from({ length: species }, () => new Float64Array(sites));
  const seeds = density.map(() => new Float64Array(sites));
  const [crowding, landed] = [new Float64Array(sites), new Float64Array(sites)];

  /** L = g·λ·h·n·E[curve(r·C)] */
  function reproduce(year: Year): void {
    const impacts = impactsOf(year);
    year.competitors.forEach((competitor, s) => {
      const { quality, response, name } = competitor;
      if (rowOf(year, s) === s) sumCrowding(impacts[s], density, year.landscape.perArea, crowding);
      for (let x = 0; x < sites; x++) {
        const unchecked = fertilityOf(competitor) * (quality[x] || 0) * density[s][x];
        if (unchecked > 0 && crowding[x] <= response.lowestCrowding)
          throw tooMuchFacilitation(name);
        seeds[s][x] = unchecked && unchecked * response.at(crowding[x]);
      }
    });
  }

  /** n' = s·(1 − g)·n + the seeds that land */
  function disperse({ competitors }: Year): void {
    competitors.forEach((competitor, s) => {
      const n = density[s];
      competitor.dispersal.spread(seeds[s], landed);
      for (let x = 0; x < sites; x++) {
        n[x] = dormancyOf(competitor) * n[x] + landed[x];
        if (n[x] < VANISHING_DENSITY) n[x] = 0;
      }
    });
  }

  return {
    step(year) {
      reproduce(year);
      disperse(year);
    },
    peak: (s) => highest(density[s]),
    density: (s) => density[s],
    changed() {},
    drawCounts: (s, random) =>
      density[s].set(density[s].map((mean) => samplePoisson(random, mean))),
    release() {},
  };
}
