import { InputError, limits, type Network, type Path } from "@coexist/core";
import { NeighbourSearch, type Places } from "@coexist/core/internal";
import type { Kernel } from "./kernels.js";

/** Up to this many patches every pair is linked, so that the rarest long journey counts. */
const ALL_PAIRS = 1000;
/** Beyond that, a link is left out where the kernel is 1e-8 of that at the nearest patch. */
const LOG_CUT = Math.log(1e-8);

/** Where each patch's emigrants go: links `starts[x]` to before `starts[x + 1]`, whose shares add to 1. */
export interface Links {
  starts: Int32Array;
  targets: Int32Array;
  shares: Float64Array;
  /** ln w, where share(x to y)·w(x) is the same both ways. */
  logWeights?: Float64Array;
}

/** Room for each patch's links. */
function linksTo(lists: readonly ArrayLike<number>[]): Links {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, x) => (starts[x + 1] = starts[x] + list.length));
  const targets = new Int32Array(starts[lists.length]);
  lists.forEach((list, x) => targets.set(list, starts[x]));
  return { starts, targets, shares: new Float64Array(targets.length) };
}

/** Scales a patch's shares to a sum of 1, and returns the sum that they had. */
function normalize({ starts, shares }: Links, x: number): number {
  let sum = 0;
  for (let link = starts[x]; link < starts[x + 1]; link++) sum += shares[link];
  for (let link = starts[x]; link < starts[x + 1]; link++) shares[link] /= sum;
  return sum;
}

/** Each patch's partners, listed from both ends. However remote a patch is, it has its nearest. */
function partnersOf(
  search: NeighbourSearch,
  count: number,
  reachFrom: (nearest: number) => number,
  path: Path,
): Int32Array[] {
  const refuse = (): never => {
    throw new InputError(
      `links the ${count.toLocaleString("en-US")} patches by more than the limit of ${limits.links.toLocaleString("en-US")} links; use a shorter distance, a kernel with a thinner tail, fewer patches, or a grid`,
      path,
    );
  };
  const shortest = reachFrom(0);
  if (2 * search.leastPairsWithin(shortest) > limits.links) refuse();
  const reach = new Float64Array(count);
  let links = 0;
  const near = Array.from(reach, (_, x) => {
    let found: number[] = [];
    for (let radius = shortest / 16; found.length === 0; radius *= 2)
      found = search.within(x, radius);
    reach[x] = reachFrom(
      found.reduce((least, y) => Math.min(least, search.distance(x, y)), Infinity),
    );
    found = search.within(x, reach[x]);
    if ((links += found.length) > limits.links) refuse();
    return Int32Array.from(found);
  });
  const returns = near.map((): number[] => []);
  near.forEach((list, x) => {
    for (const y of list) {
      if (search.distance(x, y) > reach[y] && !near[y].includes(x)) returns[y].push(x);
    }
  });
  return near.map((list, x) =>
    returns[x].length ? Int32Array.from([...list, ...returns[x]]) : list,
  );
}

/** To the other patches, in proportion to kernel × area. `path` leads to the mean `distance`. */
export function linksByKernel(
  places: Places,
  area: Float64Array,
  kernel: Kernel,
  distance: number,
  path: Path,
): Links {
  const search = new NeighbourSearch(places);
  const all = Int32Array.from(area.keys());
  const reachFrom = (nearest: number): number =>
    distance * kernel.distanceAt(kernel.logDensity(nearest / distance) + LOG_CUT);
  const links = linksTo(
    all.length > ALL_PAIRS
      ? partnersOf(search, all.length, reachFrom, path)
      : Array.from(all, (x) => all.filter((y) => y !== x)),
  );
  const { starts, targets, shares } = links;
  // On the log scale, because the kernel may be too small to hold even at the nearest patch.
  const logWeights = area.map((own, x) => {
    let top = -1e300;
    for (let link = starts[x]; link < starts[x + 1]; link++) {
      shares[link] = kernel.logDensity(search.distance(x, targets[link]) / distance);
      top = Math.max(top, shares[link]);
    }
    for (let link = starts[x]; link < starts[x + 1]; link++) {
      shares[link] =
        shares[link] > top - 500 ? Math.exp(shares[link] - top) * area[targets[link]] : 0;
    }
    return top + Math.log(own * normalize(links, x) || 1);
  });
  return { ...links, logWeights };
}

/** Each link's share becomes the geometric mean of its two directions. */
export function balanced({ starts, targets, shares }: Links, logWeights: Float64Array): Links {
  const means = shares.slice();
  logWeights.forEach((own, x) => {
    for (let link = starts[x]; link < starts[x + 1]; link++) {
      if (means[link] > 0) means[link] *= Math.exp((own - logWeights[targets[link]]) / 2);
    }
  });
  return { starts, targets, shares: means };
}

/** Along a network that lists the landscape's patches, in proportion to the links' weights. */
export function linksAlong({ patches, source, target, weight, directed }: Network): Links {
  const out = patches.map((): [to: number, weight: number][] => []);
  source.forEach((from, link) => {
    out[from].push([target[link], weight?.[link] ?? 1]);
    if (!directed) out[target[link]].push([from, weight?.[link] ?? 1]);
  });
  const links = linksTo(out.map((list) => list.map(([to]) => to)));
  out.forEach((list, x) => {
    list.forEach(([, share], k) => (links.shares[links.starts[x] + k] = share));
    normalize(links, x);
  });
  return links;
}
