import {
  type EdgeList,
  inlineSpecies,
  optionsReader,
  type RunOptions,
  type SpeciesOptions,
  speciesShape,
} from "@coexist/core";
import * as z from "zod";
import type { Community } from "./dynamics/community.js";
import type { NetworkKind, Recipe } from "./generators/recipe.js";
import { type Graph, isGraph, networkOf } from "./networks/graphs.js";
import type { GivenNetwork } from "./networks/join-by-name.js";
import { labelOf, writtenNetwork } from "./networks/read-network.js";
import { parameters, traits } from "./parameters.js";
import { planCommunity, type PlannedSpecies } from "./plan-community.js";

/** One species of `dispersal-networks`. The best competitor comes first in the list. */
export interface NetworksSpecies {
  /** Default: s1, s2, ... */
  name?: string;
  /** c: the chance in a step that a population reaches along one link, from 0 to 1. Required. */
  colonization?: number;
  /** e: the chance in a step that a population dies out, from 0 to 1. Required. */
  extinction?: number;
  /**
   * A graphology graph or a list of links, whose `weight` multiplies `colonization`, or a kind of
   * network to draw. Networks are joined by patch name. Default: scale-free, with mean degree 4.
   */
  network?: Graph | EdgeList | { kind: NetworkKind; meanDegree?: number };
}

/** The `params` of a `dispersal-networks` scenario, without files. */
export interface NetworksOptions extends SpeciesOptions<NetworksSpecies>, RunOptions {
  /** Default 10,000. */
  steps?: number;
  /** The number of patches, when every network is drawn. Default 1024. */
  patches?: number;
  /** Whether species that ask for the same kind of network get one between them. Default false. */
  shared?: boolean;
  /** Whether a superior can take an occupied patch. Default false. */
  displacement?: boolean;
}

const graph = z.custom<Graph>().check(({ value, issues }) => {
  if (!isGraph(value)) issues.push({ code: "invalid_type", expected: "a graph", input: value });
});
const traitsWithGraphs = {
  ...traits,
  network: z.union([graph, traits.network.unwrap()]).default(traits.network.def.defaultValue),
};
const read = optionsReader({ ...parameters.shape, ...speciesShape(traitsWithGraphs) }, "discrete");

export function readOptions(
  options: NetworksOptions,
): ReturnType<typeof read> & { community: Community; names: string[] } {
  const call = read(options);
  const { params, context } = call;
  const graphs = new Map<Graph, GivenNetwork>();
  const species = inlineSpecies(params, traitsWithGraphs).map((one): PlannedSpecies => {
    const { name, network } = one;
    const path = one.pathOf("network");
    if (isGraph(network)) {
      const label = labelOf(name, path);
      const given = graphs.get(network) ?? { network: networkOf(network, path), label, path };
      graphs.set(network, given);
      return { ...one, network: given };
    }
    if ("edges" in network) return { ...one, network: writtenNetwork(network, name, path) };
    return { ...one, network: network as Recipe };
  });
  const community = planCommunity(species, params, { warn: context.warn, ignored() {} })(context);
  return { ...call, community, names: species.map(({ name }) => name) };
}
