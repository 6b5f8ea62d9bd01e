import { type Host, plainHost } from "../../host/host.js";
import type { Communities, Residents } from "../../model/residents.js";
import { invasionSign } from "../invasion/sign.js";
import { assemblyLimits, tooLarge } from "./limits.js";
import { positionsIn, setOf, type SpeciesSet } from "./species-set.js";

/** A set of species with a positive equilibrium: a vertex of the invasion graph. */
export interface Vertex {
  members: SpeciesSet;
  /** The absent species whose growth when rare is clearly positive, and clearly negative. */
  invaders: SpeciesSet;
  repelled: SpeciesSet;
  /** Each species' growth when rare; 0 for a member. */
  rates: number[];
  /** Whether its own members' dynamics, without invaders, lead away from it. */
  unstable: boolean;
}

export interface Census {
  /** By richness, then in the species' order. */
  vertices: Vertex[];
  /** The sets that found no rest, or whose equilibrium is not a single point. */
  unresolved: SpeciesSet[];
}

function vertexOf(residents: Residents, speciesCount: number): Vertex {
  const members = setOf(residents.members);
  const unstable = members !== 0 && residents.stability?.() === "unstable";
  const vertex: Vertex = { members, invaders: 0, repelled: 0, rates: [], unstable };
  for (let s = 0; s < speciesCount; s++) {
    const growth = members & (1 << s) ? { growthRate: 0 } : residents.growthWhenRare(s);
    vertex.rates.push(growth.growthRate);
    const sign = invasionSign(growth);
    if (sign > 0) vertex.invaders |= 1 << s;
    if (sign < 0) vertex.repelled |= 1 << s;
  }
  return vertex;
}

function byRichness(vertices: Iterable<Vertex>): Vertex[] {
  const keyed = Array.from(vertices, (vertex) => ({
    vertex,
    size: positionsIn(vertex.members).length,
  }));
  const firstDifference = (a: SpeciesSet, b: SpeciesSet): number =>
    a & (a ^ b) & -(a ^ b) ? -1 : 1;
  return keyed
    .sort((a, b) => a.size - b.size || firstDifference(a.vertex.members, b.vertex.members))
    .map(({ vertex }) => vertex);
}

/** A newcomer may take some patches and never the rest, although a common start leaves one winner. */
function followArrivals(
  communities: Communities,
  found: Map<SpeciesSet, Vertex>,
  speciesCount: number,
): void {
  for (const { members, invaders } of found.values()) {
    const newcomers = positionsIn(invaders).filter((s) => !found.has(members | (1 << s)));
    if (members === 0 || newcomers.length === 0) continue;
    const after = communities.arrivalsAmong?.(positionsIn(members));
    for (const newcomer of newcomers) {
      const residents = after?.(newcomer);
      if (!residents || residents.unsettled || found.has(setOf(residents.members))) continue;
      found.set(setOf(residents.members), vertexOf(residents, speciesCount));
    }
  }
}

/** Tries every set of species: by its equilibrium where the model has that, else by settling it. */
export function findCommunities(
  communities: Communities,
  speciesCount: number,
  host: Host = plainHost,
): Census {
  const seen = new Set<SpeciesSet>();
  // Each thread meets its sets in order, so the first set that leads to a community describes it.
  const outcomes = host.each("set", 2 ** speciesCount, (set) => {
    const species = positionsIn(set);
    const residents = communities.equilibrium
      ? communities.equilibrium(species)
      : communities.settle(species);
    if (residents?.unsettled || residents?.degenerate) return "unresolved";
    if (!residents || seen.has(setOf(residents.members))) return undefined;
    if (seen.add(setOf(residents.members)).size > assemblyLimits.communities)
      throw tooLarge("communities");
    return vertexOf(residents, speciesCount);
  });
  const found = new Map<SpeciesSet, Vertex>();
  const unresolved: SpeciesSet[] = [];
  outcomes.forEach((outcome, set) => {
    if (outcome === "unresolved") unresolved.push(set);
    else if (outcome && !found.has(outcome.members)) found.set(outcome.members, outcome);
  });
  if (communities.arrivalsAmong) followArrivals(communities, found, speciesCount);
  if (found.size > assemblyLimits.communities) throw tooLarge("communities");
  return { vertices: byRichness(found.values()), unresolved };
}
