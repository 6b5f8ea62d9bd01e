import type { Host } from "../../host/host.js";
import type { Communities } from "../../model/residents.js";
import { findCommunities } from "./find-communities.js";
import { requireFewSpecies } from "./limits.js";
import { positionsIn, type SpeciesSet } from "./species-set.js";
import { findTransitions } from "./transitions.js";
import { type AssemblyVerdict, type InvasionGraph, isEndState, judge } from "./verdict.js";

/** A set of species that has a positive equilibrium, stable or not. */
export interface AssembledCommunity {
  members: string[];
  /** The absent species that increase when rare. */
  invaders: string[];
  /** Each species' log growth when rare, in the species' order; 0 for a member. */
  growthRates: number[];
  /** False if its own members' dynamics lead away from it. */
  stable: boolean;
  /** Stable, and nobody can invade. */
  endState: boolean;
  /** The positions, in `communities`, of those that it can become. */
  transitions: number[];
}

/** The invasion graph (Hofbauer and Schreiber 2022), and what it shows. */
export interface Assembly {
  verdict: AssemblyVerdict;
  /** By richness, the empty one first. */
  communities: AssembledCommunity[];
  /** False if communities were found by settling each set of species, which can miss unstable ones. */
  exact: boolean;
}

export const namesIn = (set: SpeciesSet, names: readonly string[]): string[] =>
  positionsIn(set).map((s) => names[s]);

export function invasionGraph(
  communities: Communities,
  speciesCount: number,
  host?: Host,
): InvasionGraph {
  requireFewSpecies(communities, speciesCount);
  const census = findCommunities(communities, speciesCount, host);
  return {
    ...census,
    successors: findTransitions(census.vertices, speciesCount),
    everyone: 2 ** speciesCount - 1,
    exact: communities.equilibrium !== undefined,
  };
}

/** What a model's plain `xAssembly` returns. */
export function assemble(names: readonly string[], communities: Communities): Assembly {
  const graph = invasionGraph(communities, names.length);
  return {
    verdict: judge(graph).verdict,
    communities: graph.vertices.map((vertex, k) => ({
      members: namesIn(vertex.members, names),
      invaders: namesIn(vertex.invaders, names),
      growthRates: vertex.rates,
      stable: !vertex.unstable,
      endState: isEndState(vertex, graph.everyone),
      transitions: Array.from(graph.successors[k]),
    })),
    exact: graph.exact,
  };
}
