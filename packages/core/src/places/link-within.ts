import { InputError, type Path } from "../input/input-error.js";
import { limits } from "../input/limits.js";
import { type Network, withoutWeightless } from "../space/network.js";
import { NeighbourSearch } from "./neighbour-search.js";
import { flatten, type Places } from "./places.js";

/** How distance becomes a link. Both are in the unit of the distances. */
export interface Reach {
  /** The greatest length of a link. */
  radius?: number;
  /** A link has the weight exp(−distance / decay). */
  decay?: number;
}

export function requireReach({ radius, decay }: Reach, path: Path): void {
  if (radius !== undefined || decay !== undefined) return;
  throw new InputError(
    "is missing; give radius (the greatest length of a link), decay (for weights that fall with distance), or both",
    [...path, "radius"],
  );
}

/** Links every two patches that are at most `radius` apart. `path` leads to what holds the radius. */
export function linkWithin(places: Places, { radius, decay }: Reach, path: Path): Network {
  const { patches, geographic } = places;
  const search = new NeighbourSearch(places);
  const reach = radius ?? Infinity;
  const requireFew = (links: number): void => {
    if (links <= limits.links) return;
    const [given, fix] = radius === undefined ? ["missing", "a"] : [radius, "a smaller"];
    throw new InputError(
      `is ${given}, which gives more than the limit of ${limits.links.toLocaleString("en-US")} links; use ${fix} radius, in ${geographic ? "km" : "the unit of x and y"}`,
      [...path, "radius"],
    );
  };
  const pairs = (patches.length * (patches.length - 1)) / 2;
  if (pairs > limits.links) requireFew(reach < Infinity ? search.leastPairsWithin(reach) : pairs);

  const laterNeighbours = (a: number): number[] => search.within(a, reach).filter((b) => b > a);
  let count = 0;
  for (let patch = 0; patch < patches.length; patch++) {
    count += laterNeighbours(patch).length;
    requireFew(count);
  }
  const [source, target] = [new Int32Array(count), new Int32Array(count)];
  for (let patch = 0, link = 0; patch < patches.length; patch++) {
    for (const neighbour of laterNeighbours(patch)) {
      source[link] = patch;
      target[link++] = neighbour;
    }
  }
  const network = { patches, source, target, directed: false, ...flatten(places) };
  if (decay === undefined) return network;
  const weight = new Float64Array(count).map((_, link) =>
    Math.exp(-search.distance(source[link], target[link]) / decay),
  );
  return withoutWeightless({ ...network, weight });
}

/** The same, from a network whose weights are the lengths of its links. */
export function linkByLength(lengths: Network, { radius = Infinity, decay }: Reach): Network {
  const { weight: length, ...network } = lengths;
  const weight = new Float64Array(network.source.length).map((_, link) => {
    const distance = length?.[link] ?? 1;
    return distance > radius ? 0 : Math.exp(-distance / (decay ?? Infinity));
  });
  const linked = withoutWeightless({ ...network, weight });
  return decay === undefined
    ? { ...network, source: linked.source, target: linked.target }
    : linked;
}
