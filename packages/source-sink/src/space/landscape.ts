import {
  type EdgeList,
  edgeListSchema,
  InputError,
  limits,
  type Network,
  networkFileSchema,
  networkFromEdges,
} from "@coexist/core";
import {
  allLinked,
  alongLinks,
  distanceNetworkSchema,
  type Mixing,
  type Sharing,
} from "@coexist/core/internal";
import * as z from "zod";

/** The patches and their links, as the plain functions take them. */
export interface LandscapeOptions {
  /** The number of patches. Default: those of the network, or 2. */
  patches?: number;
  /** Default: every patch is linked to every other. */
  network?: EdgeList;
}

export const landscapeShape = {
  patches: z
    .int()
    .min(1)
    .max(limits.patches)
    .optional()
    .describe("Number of patches; if absent, those of the network, or 2"),
  network: z
    .union([edgeListSchema, networkFileSchema, distanceNetworkSchema])
    .optional()
    .describe(
      "Links between patches, as { edges }, { file } or { kind: distance, file, radius, decay }; if absent, all are linked",
    ),
};

export interface Landscape {
  count: number;
  mixing: Mixing;
  /** For naming and drawing the patches. */
  network(): Network;
}

/** The links of a larger, fully linked landscape are too many to list or to draw. */
const MOST_DRAWN_IN_FULL = 50;

const numbered = (count: number): string[] => Array.from({ length: count }, (_, i) => `${i + 1}`);

function fullNetwork(count: number): Network {
  const [source, target]: number[][] = [[], []];
  for (let to = 0; to < count && count <= MOST_DRAWN_IN_FULL; to++) {
    for (let from = 0; from < to; from++) {
      source.push(from);
      target.push(to);
    }
  }
  return {
    patches: numbered(count),
    source: Int32Array.from(source),
    target: Int32Array.from(target),
    directed: false,
  };
}

/** Adds the numbered patches that no link mentions. */
function withPatches(network: Network, count: number): Network {
  const named = network.patches.length;
  if (named === count) return network;
  const places = network.patches.map((name) => (/^[1-9]\d*$/.test(name) ? Number(name) - 1 : NaN));
  if (!places.every((place) => place < count)) {
    const fix =
      named < count
        ? `number its patches from 1 to ${count}, or add a patch without links as a link to itself`
        : `set it to ${named}, or leave it out`;
    throw new InputError(`is ${count}, but the network has ${named} patches; ${fix}`, ["patches"]);
  }
  const { source, target, weight, directed } = network;
  const renumber = (ends: Int32Array): Int32Array => ends.map((end) => places[end]);
  return {
    patches: numbered(count),
    source: renumber(source),
    target: renumber(target),
    weight,
    directed,
  };
}

const latest = new WeakMap<Network, Landscape & { sharing: Sharing }>();

export function landscapeOf(
  patches: number | undefined,
  given: Network | EdgeList | undefined,
  sharing: Sharing,
): Landscape {
  if (!given) {
    const count = patches ?? 2;
    let network: Network | undefined;
    return { count, mixing: allLinked(count), network: () => (network ??= fullNetwork(count)) };
  }
  const links = "edges" in given ? networkFromEdges(given, ["network"]) : given;
  const count = patches ?? links.patches.length;
  const known = latest.get(links);
  if (known?.count === count && known.sharing === sharing) return known;
  const network = withPatches(links, count);
  const landscape = {
    count,
    sharing,
    mixing: alongLinks(network, sharing),
    network: () => network,
  };
  latest.set(links, landscape);
  return landscape;
}
