import { limits, parseInput, randomStream } from "@coexist/core";
import * as z from "zod";
import { drawNetwork, numberedPatches } from "./generators/draw-network.js";
import { type NetworkKind, recipeSchema, requireFeasible } from "./generators/recipe.js";
import { type Graph, graphOf } from "./networks/graphs.js";

/** What `generateNetwork` draws. */
export interface GenerateNetworkOptions {
  kind: NetworkKind;
  /** From 2. A lattice needs a square number, from 9. */
  patches: number;
  /** k: the mean number of links of a patch, from 2. Default 4. */
  meanDegree?: number;
  /** A whole number. The same seed gives the same network. Default 1. */
  seed?: number;
}

const schema = recipeSchema.extend({
  patches: z.int().min(2).max(limits.patches),
  seed: z.int().default(1),
});

/** A connected, undirected graph with nodes "1", "2", ..., of one of the kinds in Zhang et al. (2021). */
export function generateNetwork(options: GenerateNetworkOptions): Graph {
  const { patches, seed, ...recipe } = parseInput(schema, options);
  requireFeasible(recipe, patches, []);
  return graphOf(drawNetwork(recipe, numberedPatches(patches), randomStream(seed, 1, "network")));
}
