import { type Random, sampleBinomial } from "@coexist/core";
import { addScaled } from "@coexist/core/internal";
import type { Landscape } from "../landscape/landscape.js";
import type { Competitor, Year } from "../year.js";
import type { Lattice } from "./lattice.js";

/** Replaces each expected number of seeds by a Poisson draw. Outside the habitat none is left. */
function drawArrivals(
  lattice: Lattice,
  s: number,
  { values, patches }: Landscape,
  random: Random,
): void {
  if (patches < values.length) {
    const seeds = lattice.density(s);
    for (let x = 0; x < seeds.length; x++) if (Number.isNaN(values[x])) seeds[x] = 0;
  }
  lattice.drawCounts(s, random);
}

/** Leaves the plants in `seeds`, and puts the ungerminated seeds that survive in `bank`. */
function germinate(
  seeds: Float64Array,
  bank: Float64Array,
  { germination, seedSurvival }: Competitor,
  random: Random,
): void {
  for (let x = 0; x < seeds.length; x++) {
    const plants = sampleBinomial(random, seeds[x], germination);
    bank[x] = sampleBinomial(random, seeds[x] - plants, seedSurvival);
    seeds[x] = plants;
  }
}

/**
 * Whole seeds on a lattice that holds their expected start. The lattice's own step, from the plants
 * that came up, gives each site's expected arrivals. Seeds are Poisson and disperse independently,
 * so one Poisson draw for each site is exact. Each species draws from its own stream.
 */
export function wholeIndividuals(
  lattice: Lattice,
  landscape: Landscape,
  streams: readonly Random[],
): Lattice {
  const banks: Float64Array[] = [];
  const known = new WeakMap<Year, Year>();
  streams.forEach((random, s) => drawArrivals(lattice, s, landscape, random));

  function step(year: Year): void {
    let germinated = known.get(year);
    if (!germinated) {
      const competitors = year.competitors.map((one) => ({ ...one, germination: 1 }));
      known.set(year, (germinated = { ...year, competitors }));
    }
    const living = [...streams.keys()].filter((s) => lattice.peak(s) > 0);
    const waiting = living.filter((s) => year.competitors[s].germination < 1);
    for (const s of waiting) {
      banks[s] ??= new Float64Array(landscape.values.length);
      germinate(lattice.density(s), banks[s], year.competitors[s], streams[s]);
    }
    lattice.step(germinated);
    for (const s of living) drawArrivals(lattice, s, year.landscape, streams[s]);
    for (const s of waiting) {
      addScaled(lattice.density(s), 1, banks[s]);
      lattice.changed(s);
    }
  }

  return {
    step,
    peak: (s) => lattice.peak(s),
    density: (s) => lattice.density(s),
    changed: (s) => lattice.changed(s),
    forget: () => lattice.forget?.(),
    drawCounts: (s, random) => lattice.drawCounts(s, random),
    release: () => lattice.release(),
  };
}
