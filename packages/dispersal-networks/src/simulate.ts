import { InputError, limits, parseInput, runContext, type RunContext } from "@coexist/core";
import * as z from "zod";
import type { Community } from "./dynamics/community.js";
import { runCommunity } from "./dynamics/run-community.js";
import { type NetworkKind, recipeSchema } from "./generators/recipe.js";
import { invasionRates } from "./invasion/invasion.js";
import { type Graph, graphOf, isGraph, networkOf } from "./networks/graphs.js";
import type { GivenNetwork } from "./networks/join-by-name.js";
import { probability, settings } from "./parameters.js";
import { planCommunity, type PlannedSpecies } from "./plan-community.js";

/** One species of the hierarchy. */
export interface NetworkSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** c: the chance in a step that a population reaches along one link, from 0 to 1. */
  colonization: number;
  /** e: the chance in a step that a population dies out, from 0 to 1. */
  extinction: number;
  /**
   * A graphology graph, whose edges' `weight` multiplies `colonization`, or a kind of network to
   * draw. Graphs are joined by node key. Default: scale-free, with mean degree 4.
   */
  network?: Graph | { kind: NetworkKind; meanDegree?: number };
}

/** A community on networks. */
export interface NetworksOptions {
  /** Best competitor first. */
  species: readonly NetworkSpecies[];
  /** A whole number. The same seed gives the same run as replicate 1 of a scenario. */
  seed: number;
  /** Default 10,000. */
  steps?: number;
  /** The number of patches, when no species has a graph. Default 1024. */
  patches?: number;
  /** Whether species that ask for the same kind of network get one between them. Default false. */
  shared?: boolean;
  /** Whether a superior can take an occupied patch. Default false. */
  displacement?: boolean;
  /** Hears of graphs that lack some patches or fall into pieces, and of residents that do not settle. */
  warn?: (message: string) => void;
}

/** The end of a run. Lists follow the order of the species. */
export interface NetworksResult {
  species: string[];
  /** The share of the patches that each species holds. */
  occupancy: number[];
  /** For each patch, the name of its species; null where it is empty. */
  occupants: Map<string, string | null>;
  /** Each species' network, as a new graph of all the patches. */
  graphs(): Graph[];
}

const speciesSchema = z.strictObject({
  name: z.string().min(1).optional(),
  colonization: probability,
  extinction: probability,
  network: z.unknown().default({ kind: "scale-free" }),
});
const schema = z.strictObject({
  ...settings,
  species: z.array(speciesSchema).min(1).max(limits.species),
  seed: z.int(),
  warn: z
    .custom<(message: string) => void>((x) => typeof x === "function", "give a function")
    .optional(),
});

interface Prepared {
  community: Community;
  names: string[];
  steps: number;
  context: RunContext;
}

function prepare(options: NetworksOptions): Prepared {
  const { species, seed, steps, warn = (): void => {}, ...rest } = parseInput(schema, options);
  const names = species.map(({ name }, rank) => name ?? `s${rank + 1}`);
  const given = new Map<Graph, GivenNetwork>();
  const planned = species.map(({ network, ...rates }, rank): PlannedSpecies => {
    const name = names[rank];
    const pathOf = (key: string): (string | number)[] => ["species", rank, key];
    if (names.indexOf(name) < rank) {
      throw new InputError(`two species are named "${name}"; rename one`, pathOf("name"));
    }
    const path = pathOf("network");
    if (!isGraph(network)) {
      return { ...rates, name, pathOf, network: parseInput(recipeSchema, network, path) };
    }
    const label = `the network of ${name}`;
    const read = given.get(network) ?? { network: networkOf(network, path), label, path };
    given.set(network, read);
    return { ...rates, name, pathOf, network: read };
  });
  const context = runContext(seed, 1, { warn });
  const community = planCommunity(planned, rest, { warn, ignored() {} })(context);
  return { community, names, steps, context };
}

/** Runs the patch-occupancy model of Zhang et al. (2021), from a random species in every patch. */
export function simulateNetworks(options: NetworksOptions): NetworksResult {
  const { community, names, steps, context } = prepare(options);
  const { abundance, occupants } = runCommunity(community, steps, context);
  const { patches } = community.species[0].network;
  return {
    species: names,
    occupancy: Array.from(abundance),
    occupants: new Map(patches.map((patch, index) => [patch, names[occupants[index]] ?? null])),
    graphs: () => community.species.map(({ network }) => graphOf(network)),
  };
}

/**
 * Each species' growth rate when rare among the settled others, for a step and on the log scale,
 * estimated from many introductions into a few patches. `steps` has no effect.
 */
export function invasionOnNetworks(
  options: NetworksOptions,
): { growthRate: number; standardError: number }[] {
  const { community, names, context } = prepare(options);
  return invasionRates(community, names, context);
}
