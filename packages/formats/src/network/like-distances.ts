import type { Network } from "@coexist/core";
import { rangeOf } from "../value-range.js";
import { mentions } from "../table/header-words.js";

/** Whether a name is that of something which grows as patches lie further apart. */
export function namesDistance(name: string): boolean {
  return (
    mentions(name, ["distan", "length", "cost", "resist", "km", "metre", "meter", "euclid"]) ||
    /(^|[^a-z])dists?([^a-z]|mat|$)/i.test(name)
  );
}

export const asDistances = 'add "kind: distance", "distances: true" and a "radius" or a "decay"';

/** Enough patches to tell by, and few enough to try every triangle. */
const mostTried = 40;

/** Whether every pair has a weight, and none is more than a detour by a third patch adds up to. */
export function obeysTriangles({ patches, source, target, weight, directed }: Network): boolean {
  const count = patches.length;
  const pairs = (count * (count - 1)) / (directed ? 1 : 2);
  if (!weight || count < 3 || source.length < pairs) return false;
  // A few small weights, or weights that are all alike, obey the rule by chance.
  const { lowest, highest } = rangeOf(weight);
  if (lowest === highest || (highest <= 2 && (count < 5 || highest <= 2 * lowest))) return false;
  const size = Math.min(count, mostTried);
  const between = Array.from({ length: size }, () => new Float64Array(size));
  weight.forEach((value, link) => {
    const [from, to] = [source[link], target[link]];
    if (from >= size || to >= size) return;
    between[from][to] = value;
    if (!directed) between[to][from] = value;
  });
  // Distances are rounded: to some digits, or to whole units.
  const slack = highest >= 10 && weight.every(Number.isInteger) ? 1 : highest / 100;
  return between.every((row) =>
    row.every((direct, to) => row.every((leg, by) => direct <= leg + between[by][to] + slack)),
  );
}

/** The distance between patches that no path joins, as igraph gives it. */
export function isEndless(cell: string): boolean {
  return /^\+?inf(inity)?$/i.test(cell);
}
