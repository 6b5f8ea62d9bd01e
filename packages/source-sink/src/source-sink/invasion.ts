import type { Invasion } from "@coexist/core";
import { dominantEigenvalue } from "../numerics/dominant-eigenvalue.js";
import { settle, type Settled } from "../numerics/settle.js";
import { bySpecies, joinSpecies, largestOf } from "../space/per-patch.js";
import { CompetitionDynamics } from "./dynamics.js";
import { type Metacommunity, withOnly } from "./metacommunity.js";
import { readOptions, type SourceSinkOptions } from "./options.js";

/** Tips residents off an unstable balance, such as equal starts under a priority effect. */
const NUDGE = 1e-6;
/** A rate below this share of the species' growth rate is rounding: the species is neutral. */
const NEUTRAL = 1e-9;
/** A species that starts absent is a resident too, from this share of its capacity. */
const SOWN = 0.01;

function localGrowthAt(community: Metacommunity, state: Float64Array): Float64Array[] {
  const rates = new CompetitionDynamics(community).localGrowth(state, state.slice());
  return bySpecies(rates, community.landscape.count);
}

/** Where the species come to rest from their initial abundances; undefined if they do not. */
export function settledState(community: Metacommunity): Settled | undefined {
  const { species, landscape } = community;
  const start = joinSpecies(species.map(({ initial }) => initial));
  if (start.every((value) => value === 0)) return { state: start, creeping: false, reached: [] };
  start.forEach((value, at) => (start[at] = value * (1 + NUDGE * Math.cos(at))));
  const fastest = Math.max(...species.map(({ growth }) => largestOf(growth))) || 1;
  const dynamics = new CompetitionDynamics(community);
  const settled = settle(dynamics, start, 10 / fastest);
  if (!settled) return undefined;
  const { state, reached } = settled;

  // On a cycle that swings ever wider, a species passes for lost although it would come back.
  const rates = localGrowthAt(community, state);
  const comesBack = bySpecies(state, landscape.count).some((abundance, s) => {
    if (largestOf(abundance) > 1e-9 * dynamics.scale.low) return false;
    const growth = rates[s].map((rate, i) =>
      reached[s * landscape.count + i] ? rate : Math.min(0, rate),
    );
    return dominantEigenvalue(growth, species[s].dispersal, landscape.mixing) > 1e-6 * fastest;
  });
  return comesBack ? undefined : settled;
}

/** Each species' growth rate when rare among the settled others. NaN comes with a warning. */
export function invasionRates(
  community: Metacommunity,
  warn: (message: string) => void,
): Invasion[] {
  const { landscape } = community;
  const species = community.species.map((one) =>
    largestOf(one.initial) > 0
      ? one
      : { ...one, initial: one.capacity.map((capacity) => SOWN * capacity) },
  );
  return species.map(({ name, dispersal, growth, capacity }, invader) => {
    const others = [...species.keys()].filter((s) => s !== invader);
    const residents = settledState(withOnly({ ...community, species }, others));
    if (!residents) {
      warn(
        `without "${name}" the other species do not settle (they may cycle), so its invasion growth rate is NA`,
      );
      return { growthRate: NaN };
    }
    if (residents.creeping) {
      warn(
        `without "${name}" the other species settle extremely slowly (one is on the edge of persistence), so its invasion growth rate is approximate`,
      );
    }
    const state = bySpecies(residents.state, landscape.count);
    state.splice(invader, 0, new Float64Array(landscape.count));
    const local = localGrowthAt(community, joinSpecies(state))[invader];
    const rate = dominantEigenvalue(local, dispersal, landscape.mixing);
    if (Number.isNaN(rate)) {
      warn(`the eigenvalue for "${name}" did not converge, so its invasion growth rate is NA`);
    }
    const alone = others.length > 0 && largestOf(residents.state) < NEUTRAL * largestOf(capacity);
    return {
      growthRate: Math.abs(rate) < NEUTRAL * largestOf(growth) ? 0 : rate,
      ...(alone && { alone }),
    };
  });
}

/**
 * Each species' growth rate when rare, after the others have settled from their initial abundances:
 * the dominant eigenvalue of its block of the Jacobian. NaN where they do not settle.
 */
export function sourceSinkInvasion(options: SourceSinkOptions): Invasion[] {
  const { community, context } = readOptions(options);
  return invasionRates(community, context.warn);
}
