import {
  BoundedCache,
  type EdgeList,
  type Network,
  networkFromEdges,
  type Path,
  type SetUpContext,
  type Species,
} from "@coexist/core";
import { readDistanceNetwork } from "@coexist/core/internal";
import type { Recipe } from "../generators/recipe.js";
import type { traits } from "../parameters.js";
import type { GivenNetwork } from "./join-by-name.js";

const writtenOut = new BoundedCache<Network>(8);

/** A species' network that is written out as a list of links. */
export function writtenNetwork(edges: EdgeList, species: string, path: Path): GivenNetwork {
  return {
    network: writtenOut.get(JSON.stringify(edges), 1, () => networkFromEdges(edges, path)),
    label: labelOf(species, path),
    path,
  };
}

/** What messages call a network that has no file: one species' own, or that of all. */
export function labelOf(species: string, path: Path): string {
  return path.length > 1 ? `the network of ${species}` : "the network";
}

/** A species' network if it is given, or else its recipe. */
export async function readNetwork(
  { name, network, pathOf }: Species<typeof traits>,
  context: SetUpContext,
): Promise<GivenNetwork | Recipe> {
  const path = pathOf("network");
  if ("edges" in network) return writtenNetwork(network, name, path);
  if (!("kind" in network)) {
    const label = `the network in ${network.file}`;
    return { network: await context.files.network(network), label, path };
  }
  if (network.kind !== "distance") return network;
  const reach =
    network.radius === undefined ? `decay ${network.decay}` : `radius ${network.radius}`;
  const label = `the network of ${network.file} at ${reach}`;
  return { network: await readDistanceNetwork(network, path, context), label, path };
}
