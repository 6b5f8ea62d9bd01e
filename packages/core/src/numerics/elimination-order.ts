/** The order in which patches are eliminated from a linear system, and the entries that are kept. */
export interface Elimination {
  order: number[];
  /** For each patch, those after it in `order` with which it shares an entry of the factors. */
  later: number[][];
  /** Whether every entry is kept, so that the factors are exact. */
  exact: boolean;
}

/** Past this many patches and links, looking for a good order costs more than it saves. */
const LARGEST_SEARCHED = 1_000_000;

/** Minimum degree (Tinney and Walker 1967). Gives up once the work would pass `budget`. */
function minimumDegree(neighbours: readonly number[][], budget: number): Elimination | undefined {
  const count = neighbours.length;
  const remaining = neighbours.map((list) => new Set(list));
  const byDegree: number[][] = [];
  const later = new Array<number[]>(count);
  const order: number[] = [];
  let least = 0;
  const file = (patch: number): void => {
    const degree = remaining[patch].size;
    (byDegree[degree] ??= []).push(patch);
    least = Math.min(least, degree);
  };
  for (let patch = 0; patch < count; patch++) file(patch);

  while (order.length < count) {
    const patch = byDegree[least]?.pop();
    if (patch === undefined) least++;
    if (patch === undefined || later[patch] || remaining[patch].size !== least) continue;
    // Degrees seldom fall, so this foresees the work to come and gives up early.
    if (((count - order.length) * least ** 2) / 2 > budget) return undefined;
    budget -= least ** 2;
    order.push(patch);
    later[patch] = [...remaining[patch]];
    for (const neighbour of later[patch]) {
      const others = remaining[neighbour];
      others.delete(patch);
      for (const other of later[patch]) if (other !== neighbour) others.add(other);
      file(neighbour);
    }
    remaining[patch].clear();
  }
  return { order, later, exact: true };
}

/**
 * Exact elimination where it stays sparse: chains, rivers, lattices and other nearly planar
 * networks. Elsewhere only the links themselves are kept, with the hubs last.
 */
export function eliminationOrder(neighbours: readonly number[][]): Elimination {
  const size = neighbours.reduce((sum, list) => sum + 1 + list.length / 2, 0);
  const budget = Math.min(1000 * size, 1e8);
  const exact = size <= LARGEST_SEARCHED ? minimumDegree(neighbours, budget) : undefined;
  if (exact) return exact;
  const compare = (a: number, b: number): number =>
    neighbours[a].length - neighbours[b].length || a - b;
  return {
    order: [...neighbours.keys()].sort(compare),
    later: neighbours.map((list, patch) => list.filter((other) => compare(patch, other) < 0)),
    exact: false,
  };
}
