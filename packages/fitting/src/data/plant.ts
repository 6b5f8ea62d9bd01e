/** One focal plant. */
export interface Plant {
  group: string;
  focal: string;
  seeds: number;
  /** Multiplies the mean: the number of parents whose seeds were counted together. */
  exposure: number;
  /** Each neighbour that is present, and how many of it there are. */
  neighbours: [name: string, count: number][];
  /** Where the row stands, for a message: its line, or its place in a list. */
  line: number;
}

/** The group of every plant when the fit has no `by`. */
export const ONE_GROUP = "all";

/** Words for a message that blames a row. */
export type Place = (line: number) => string;

export type Warn = (message: string) => void;

/** The items under each key, with keys in order of first appearance. */
export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const earlier = groups.get(key);
    if (earlier) earlier.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
