import { type Network, networkFromEdges, type SetUpContext, type Species } from "@coexist/core";
import type { Recipe } from "../generators/recipe.js";
import type { traits } from "../parameters.js";
import { readDistanceNetwork } from "./coordinates-file.js";
import type { GivenNetwork } from "./join-by-name.js";
import { RecentResults } from "./recent-results.js";

const writtenOut = new RecentResults<Network>();

/** A species' network if it is given, or else its recipe. */
export async function readNetwork(
  { name, network, pathOf }: Species<typeof traits>,
  context: SetUpContext,
): Promise<GivenNetwork | Recipe> {
  const path = pathOf("network");
  if ("edges" in network) {
    return {
      network: writtenOut.get([JSON.stringify(network)], () => networkFromEdges(network, path)),
      label: path.length > 1 ? `the network of ${name}` : "the network",
      path,
    };
  }
  if (!("kind" in network)) {
    const label = `the network in ${network.file}`;
    return { network: await context.files.network(network), label, path };
  }
  if (network.kind !== "distance") return network;
  const label = `the network of ${network.file} at radius ${network.radius}`;
  return { network: await readDistanceNetwork(network, path, context), label, path };
}
