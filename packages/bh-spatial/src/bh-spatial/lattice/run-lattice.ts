import type { Observer, Random } from "@coexist/core";
import { type Host, plainHost } from "@coexist/core/internal";
import type { Calendar } from "../../years/years.js";
import { loseStrandedSeeds } from "../changing/shores.js";
import { type Landscape, meanOver, onHabitat } from "../landscape/landscape.js";
import { surveyOf } from "../landscape/quality.js";
import { fertilityOf, type Start, type Year } from "../year.js";
import { withCheckpoints } from "./checkpoints.js";
import { kernelLattice } from "./kernel-lattice.js";
import { type Lattice, UnboundedGrowth } from "./lattice.js";
import { referenceLattice } from "./reference-lattice.js";
import { wholeIndividuals } from "./whole-individuals.js";

export const engines = ["kernel", "reference"] as const;
export type Engine = (typeof engines)[number];

/** Below this density, no product or sum in the next step can overflow. */
function ceilingOf({ competitors, coefficients, landscape }: Year): number {
  let most = 1;
  for (const one of competitors)
    most = Math.max(most, fertilityOf(one) * surveyOf(one.quality).best);
  for (const row of coefficients) most = Math.max(most, Math.max(...row) / landscape.leastArea);
  return 1e290 / most;
}

/** A lattice that holds `start`. It must be released. */
export function latticeFrom(
  { values }: Landscape,
  start: readonly Start[],
  host: Host = plainHost,
  engine: Engine = "kernel",
): Lattice {
  const size = [values.length, start.length] as const;
  const lattice =
    (engine === "kernel" && kernelLattice(...size, host)) || referenceLattice(...size);
  start.forEach((seeds, s) => {
    const density = lattice.density(s);
    if (typeof seeds === "number") density.fill(seeds);
    else for (let x = 0; x < density.length; x++) density[x] = seeds[x] || 0;
    lattice.changed(s);
  });
  return lattice;
}

export interface RunChoices {
  observer?: Observer;
  engine?: Engine;
  /** One for each species, to make its seeds whole. */
  streams?: readonly Random[];
  /** Gives the second year, and then each further one. Default: all are like the first. */
  later?: Calendar<Year>;
  host?: Host;
  /** Whether this is the run itself, which the host may save and continue. */
  resumable?: boolean;
}

export interface RunEnd {
  /** Each species' mean over the habitat, at the end and one step earlier. */
  abundance: number[];
  previous: number[];
  /** In each site, with NaN for no habitat. */
  density: Float64Array[];
  /** That of the last year. */
  landscape: Landscape;
}

export function runLattice(
  year: Year,
  start: readonly Start[],
  steps: number,
  { observer, engine, streams, later, host = plainHost, resumable }: RunChoices = {},
): RunEnd {
  const { competitors } = year;
  let { landscape } = year;
  let ceiling = ceilingOf(year);
  let lattice = latticeFrom(landscape, start, host, engine);
  const means = (): number[] => start.map((_, s) => meanOver(landscape, lattice.density(s)));
  const maps = (): Float64Array[] => start.map((_, s) => onHabitat(landscape, lattice.density(s)));
  try {
    if (streams) lattice = wholeIndividuals(lattice, landscape, streams);
    let previous: number[] = [];
    const { first, offer } = withCheckpoints(
      lattice,
      start.length,
      streams ?? [],
      resumable ? host : plainHost,
    );
    for (let time = 2; later && time < first; time++) ({ landscape } = year = later.next());
    // On a small map, a step costs little more than a look at the clock.
    const tellsEvery = landscape.values.length > 1000 ? 1 : 256;
    for (let time = first; time <= steps; time++) {
      if (time === steps && time > 0) previous = means();
      if (later && time > 1) {
        year = later.next();
        loseStrandedSeeds(lattice, start.length, landscape, year.landscape);
        [landscape, ceiling] = [year.landscape, ceilingOf(year)];
      }
      if (time > 0) lattice.step(year);
      for (let s = 0; s < competitors.length; s++) {
        if (lattice.peak(s) < ceiling) continue;
        throw new UnboundedGrowth(
          `the density of ${competitors[s].name} is too large to compute at step ${time}; nothing limits a species that does not crowd itself, or too many of whose individuals have a sensitivity at or near 0`,
        );
      }
      if (observer && (time % observer.every === 0 || time === steps)) {
        observer.observe(time, means(), () => ({ space: landscape.space, abundance: maps() }));
      }
      if ((time & (tellsEvery - 1)) === 0) host.progress("generation", time, steps);
      if (time < steps) offer(time);
    }
    return { abundance: means(), previous, density: maps(), landscape };
  } finally {
    lattice.release();
  }
}
