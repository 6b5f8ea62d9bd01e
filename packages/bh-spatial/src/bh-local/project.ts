import type { Observer } from "@coexist/core";
import { constantYears, type Years } from "../years/years.js";
import type { Community } from "./community.js";
import { facilitationError, unboundedError } from "./failures.js";

/** Densities are kept between these, clear of subnormal numbers and of overflow. */
export const VANISHED = 1e-280;
export const UNBOUNDED = 1e150;

/** The seed densities after `steps` years (Hart et al. 2016, equations 1, 3 and 4). */
export function projectThrough(
  years: Years<Community>,
  steps: number,
  observer?: Observer,
  start: readonly number[] = years.first.initial,
): Float64Array {
  const calendar = years.start();
  const seeds = Float64Array.from(start);
  const factors = new Float64Array(seeds.length);
  observer?.observe(0, seeds);
  for (let step = 1; step <= steps; step++) {
    const community = calendar.next();
    community.growthFactors(seeds, factors);
    for (let i = 0; i < seeds.length; i++) {
      if (seeds[i] === 0) continue;
      const next = seeds[i] * factors[i];
      if (Number.isNaN(next)) throw facilitationError(community.names[i], step);
      if (next > UNBOUNDED) throw unboundedError(community.names[i], step);
      seeds[i] = next < VANISHED ? 0 : next;
    }
    if (observer && (step % observer.every === 0 || step === steps)) observer.observe(step, seeds);
  }
  return seeds;
}

export function project(community: Community, steps: number, observer?: Observer): Float64Array {
  return projectThrough(constantYears(community), steps, observer);
}
