import type { Assembly, Communities, Invasion, Residents } from "@coexist/core";
import {
  assemble,
  dominantEigenvalue,
  highest,
  leaveOneOut,
  lotkaVolterraEquilibria,
  type Settled,
  settleFlow,
  unsettledResidents,
} from "@coexist/core/internal";
import { bySpecies, joinSpecies } from "../space/per-patch.js";
import { CompetitionDynamics } from "./dynamics.js";
import { type Metacommunity, withOnly } from "./metacommunity.js";
import { readOptions, type SourceSinkOptions } from "./options.js";

/** Tips residents off an unstable balance, such as equal starts under a priority effect. */
const NUDGE = 1e-6;
/** A rate below this share of the species' growth rate is rounding: the species is neutral. */
const NEUTRAL = 1e-9;
/** Where a resident starts absent it is sown, at this share of its capacity. */
const SOWN = 0.01;
/** A newcomer arrives at this share of its capacity. */
const ARRIVING = 1e-4;
const CREEPING = "the other species settle extremely slowly (one is on the edge of persistence)";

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
  const fastest = Math.max(...species.map(({ growth }) => highest(growth))) || 1;
  const dynamics = new CompetitionDynamics(community);
  const settled = settleFlow(dynamics, start, 10 / fastest);
  if (!settled) return undefined;
  const { state, reached } = settled;

  // On a cycle that swings ever wider, a species passes for lost although it would come back.
  const rates = localGrowthAt(community, state);
  const comesBack = bySpecies(state, landscape.count).some((abundance, s) => {
    if (highest(abundance) > 1e-9 * dynamics.scale.low) return false;
    const growth = rates[s].map((rate, i) =>
      reached[s * landscape.count + i] ? rate : Math.min(0, rate),
    );
    return dominantEigenvalue(growth, species[s].dispersal, landscape.mixing) > 1e-6 * fastest;
  });
  return comesBack ? undefined : settled;
}

function equilibriaInOnePatch({ species, competition }: Metacommunity): Communities["equilibrium"] {
  const effects = species.map(({ growth, capacity }, s) =>
    competition[0][s].map((alpha) => (growth[0] * alpha) / capacity[0]),
  );
  return lotkaVolterraEquilibria(
    effects,
    species.map(({ growth }) => growth[0]),
  );
}

/** Residents at rest, where a rare species grows at the dominant eigenvalue of its block of the Jacobian. */
export function communitiesOf(community: Metacommunity): Communities {
  const { landscape } = community;
  const species = community.species.map((one) => ({
    ...one,
    initial: one.initial.map((abundance, patch) => abundance || SOWN * one.capacity[patch]),
  }));
  const restOf = (
    chosen: readonly number[],
    from: Metacommunity["species"] = species,
  ): Settled | undefined => settledState(withOnly({ ...community, species: from }, chosen));
  function residentsAt(chosen: readonly number[], settled?: Settled): Residents {
    if (!settled) return unsettledResidents(chosen, "they may cycle");
    const state = new Float64Array(species.length * landscape.count);
    const found = bySpecies(settled.state, landscape.count);
    chosen.forEach((s, k) => state.set(found[k], s * landscape.count));
    const local = localGrowthAt(community, state);
    const members = chosen.filter(
      (s, k) => highest(found[k]) >= NEUTRAL * highest(species[s].capacity),
    );
    return {
      members,
      growthWhenRare(invader) {
        const { dispersal, growth } = species[invader];
        const rate = dominantEigenvalue(local[invader], dispersal, landscape.mixing);
        return {
          growthRate: Math.abs(rate) < NEUTRAL * highest(growth) ? 0 : rate,
          ...(chosen.length > 0 && members.length === 0 && { alone: true }),
          ...(settled.creeping && { doubt: CREEPING }),
          ...(Number.isNaN(rate) && {
            doubt: "the other species settle, but its own spread does not converge",
          }),
        };
      },
    };
  }
  const arrivalsAmong: Communities["arrivalsAmong"] = (chosen) => {
    const rest = restOf(chosen);
    if (!rest) return () => undefined;
    const found = bySpecies(rest.state, landscape.count);
    const from = species.map((one, s) => ({
      ...one,
      initial: found[chosen.indexOf(s)] ?? one.capacity.map((most) => ARRIVING * most),
    }));
    return (newcomer) => {
      const joined = [...chosen, newcomer].sort((a, b) => a - b);
      return residentsAt(joined, restOf(joined, from));
    };
  };
  return {
    settle: (chosen) => residentsAt(chosen, restOf(chosen)),
    ...(landscape.count === 1
      ? { equilibrium: equilibriaInOnePatch(community) }
      : { arrivalsAmong }),
  };
}

export function invasionRates(
  community: Metacommunity,
  warn: (message: string) => void,
): Invasion[] {
  return leaveOneOut(
    communitiesOf(community),
    community.species.map(({ name }) => name),
    warn,
  );
}

/**
 * Each species' growth rate when rare, after the others have settled from their initial abundances
 * (sown where those are 0): the dominant eigenvalue of its block of the Jacobian.
 * NaN where they do not settle.
 */
export function sourceSinkInvasion(options: SourceSinkOptions): Invasion[] {
  const { community, context } = readOptions(options);
  return invasionRates(community, context.warn);
}

/** The invasion graph: who ends up together, and whether the order of arrival matters. Exact in one patch. */
export function sourceSinkAssembly(options: SourceSinkOptions): Assembly {
  const { community } = readOptions(options);
  return assemble(
    community.species.map(({ name }) => name),
    communitiesOf(community),
  );
}
