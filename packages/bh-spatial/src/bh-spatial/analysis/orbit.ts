import type { Invasion } from "@coexist/core";
import { type Host, plainHost } from "@coexist/core/internal";
import { meanOver } from "../landscape/landscape.js";
import { UnboundedGrowth } from "../lattice/lattice.js";
import { latticeFrom } from "../lattice/run-lattice.js";
import type { Start, Year } from "../year.js";
import { RESOLUTION } from "./leap-to-rest.js";

const BURN_IN = 1000;
const BATCHES = 20;
const BATCH_STEPS = 200;

/** Weights that fade smoothly at both ends give a cycle's mean without knowing its period. */
function fadedMean(values: readonly number[]): number {
  let [sum, mass] = [0, 0];
  values.forEach((value, k) => {
    const time = (k + 0.5) / values.length;
    const weight = Math.exp(-1 / (time * (1 - time)));
    sum += weight * value;
    mass += weight;
  });
  return sum / mass;
}

/** Exact for a cycle, whose two halves agree. Otherwise a mean of batches, with its standard error. */
function longRunMean(rates: readonly number[]): Invasion {
  const half = rates.length / 2;
  const [early, late] = [rates.slice(0, half), rates.slice(half)].map(fadedMean);
  if (Math.abs(early - late) < 100 * RESOLUTION) {
    return { growthRate: Math.abs(late) < RESOLUTION ? 0 : late };
  }
  const average = (values: readonly number[]): number =>
    values.reduce((a, b) => a + b) / values.length;
  const batches = Array.from({ length: BATCHES }, (_, k) =>
    average(rates.slice(k * BATCH_STEPS, (k + 1) * BATCH_STEPS)),
  );
  const growthRate = average(batches);
  const variance = average(batches.map((batch) => (batch - growthRate) ** 2));
  return { growthRate, standardError: Math.sqrt(variance / (BATCHES - 1)) };
}

/**
 * The long-run log growth of a rare species among residents that keep changing. In each year it is
 * the last species, and crowds nobody. `residents` is where the others start.
 */
export function growthAlong(
  yearAt: (step: number) => Year,
  residents: readonly Start[],
  host: Host = plainHost,
): Invasion {
  const rare = residents.length;
  const lattice = latticeFrom(yearAt(1).landscape, [...residents, 1], host);
  const rates: number[] = [];
  try {
    for (let step = 1; step <= BURN_IN + BATCHES * BATCH_STEPS; step++) {
      const year = yearAt(step);
      lattice.step(year);
      host.progress("generation", step, BURN_IN + BATCHES * BATCH_STEPS);
      const seeds = lattice.density(rare);
      const factor = meanOver(year.landscape, seeds);
      if (!Number.isFinite(factor)) throw new UnboundedGrowth("the residents grow without bound");
      if (factor === 0) return { growthRate: -Infinity };
      if (step > BURN_IN) rates.push(Math.log(factor));
      const { values } = year.landscape;
      for (let x = 0; x < seeds.length; x++)
        seeds[x] = Number.isNaN(values[x]) ? 0 : seeds[x] / factor;
      lattice.changed(rare);
    }
  } finally {
    lattice.release();
  }
  return longRunMean(rates);
}
