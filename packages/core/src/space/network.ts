import * as z from "zod";
import { InputError, type Path } from "../input/input-error.js";

/** Patches and the links between them, as flat arrays. It has no self-links and no link twice. */
export interface Network {
  patches: string[];
  /** For each link, the positions in `patches` of its two ends. */
  source: Int32Array;
  target: Int32Array;
  /** Absent when every link has weight 1. */
  weight?: Float64Array;
  /** When false, each link is listed once and leads both ways. */
  directed: boolean;
  /** Where the patches lie, if known; y points north. */
  x?: Float64Array;
  y?: Float64Array;
}

type PatchName = string | number;

/** A network written out in a scenario: `[source, target]` or `[source, target, weight]`. */
export interface EdgeList {
  edges: [PatchName, PatchName, number?][];
  directed?: boolean;
}

const patchName = z.union([z.string(), z.number()]);

export const edgeListSchema: z.ZodType<EdgeList> = z.strictObject({
  edges: z
    .array(z.tuple([patchName, patchName, z.number().min(0).optional()]))
    .min(1)
    .describe("Links as [source, target] or [source, target, weight]"),
  directed: z.boolean().optional().describe("Whether a link leads one way only"),
});

/** Links as they were given, with `source` and `target` as positions in `patches`. */
export interface Links {
  patches: string[];
  source: ArrayLike<number>;
  target: ArrayLike<number>;
  weight?: ArrayLike<number>;
  directed: boolean;
}

/** For each link, the earlier one with the same ends, or −1. Linear time, by bucketing on one end. */
function earlierTwins({ patches, source, target, directed }: Links): Int32Array {
  const head = new Int32Array(patches.length).fill(-1);
  const next = new Int32Array(source.length);
  for (let link = source.length - 1; link >= 0; link--) {
    const end = directed ? source[link] : Math.min(source[link], target[link]);
    next[link] = head[end];
    head[end] = link;
  }
  const twins = new Int32Array(source.length).fill(-1);
  const latest = new Int32Array(patches.length);
  const seenFrom = new Int32Array(patches.length).fill(-1);
  for (let end = 0; end < patches.length; end++) {
    for (let link = head[end]; link >= 0; link = next[link]) {
      const other = source[link] + target[link] - end;
      if (seenFrom[other] === end) twins[link] = latest[other];
      seenFrom[other] = end;
      latest[other] = link;
    }
  }
  return twins;
}

/**
 * Drops self-links (their patches stay) and the second half of an undirected link that is given in
 * both directions. Any other repeated link is refused through `fault`, which adds the place.
 */
export function networkFromLinks(
  links: Links,
  fault: (detail: string, link: number) => Error,
): Network {
  const { patches, source, target, weight, directed } = links;
  const twins = earlierTwins(links);
  const kept: number[] = [];
  for (let link = 0; link < source.length; link++) {
    if (source[link] === target[link]) continue;
    const twin = twins[link];
    if (twin < 0) {
      kept.push(link);
      continue;
    }
    const pair = `${JSON.stringify(patches[source[link]])} to ${JSON.stringify(patches[target[link]])}`;
    if (source[twin] === source[link] || twins[twin] >= 0) {
      throw fault(`the link from ${pair} is given twice; keep one`, link);
    }
    if (weight && weight[twin] !== weight[link]) {
      throw fault(
        `the link from ${pair} has weight ${weight[link]} but the way back has ${weight[twin]}; add "directed: true"`,
        link,
      );
    }
  }
  return {
    patches,
    directed,
    source: Int32Array.from(kept, (link) => source[link]),
    target: Int32Array.from(kept, (link) => target[link]),
    ...(weight && { weight: Float64Array.from(kept, (link) => weight[link]) }),
  };
}

/** A link of weight 0 is no link. Its patches stay. */
export function withoutWeightless(network: Network): Network {
  const { source, target, weight } = network;
  if (!weight?.includes(0)) return network;
  const isKept = (_: number, link: number): boolean => weight[link] > 0;
  return {
    ...network,
    source: source.filter(isKept),
    target: target.filter(isKept),
    weight: weight.filter(isKept),
  };
}

/** Patches take the order in which they first appear; numbered ones, the order of their numbers. */
export function orderPatches(names: Iterable<string>): string[] {
  const patches = [...new Set(names)];
  return patches.every((name) => /^\d+$/.test(name))
    ? patches.sort((a, b) => Number(a) - Number(b))
    : patches;
}

export function networkFromEdges({ edges, directed = false }: EdgeList, path: Path = []): Network {
  const patches = orderPatches(edges.flatMap(([from, to]) => [String(from), String(to)]));
  const places = new Map(patches.map((name, index) => [name, index]));
  const [source, target] = [0, 1].map((end) =>
    edges.map((edge) => places.get(String(edge[end])) as number),
  );
  const weight = edges.some((edge) => edge[2] !== undefined)
    ? edges.map((edge) => edge[2] ?? 1)
    : undefined;
  const network = networkFromLinks(
    { patches, source, target, weight, directed },
    (detail, link) => new InputError(detail, [...path, "edges", link]),
  );
  return withoutWeightless(network);
}
