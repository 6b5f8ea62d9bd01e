import { limits, type NamedMatrix, type Path, requireWithin } from "@coexist/core";

/** One or more meetings of two species. A count that is absent is 0. */
export interface Contest {
  a: string;
  b: string;
  aWins?: number;
  bWins?: number;
  draws?: number;
}

/** Each species' wins against each other, a draw being half a win, in order of first appearance. */
export function tallyContests(contests: readonly Contest[], path: Path): Required<NamedMatrix> {
  const names = [...new Set(contests.flatMap(({ a, b }) => [a, b]))];
  requireWithin(names.length, limits.species, "species", path);
  const places = new Map(names.map((name, place) => [name, place]));
  const rows = names.map(() => names.map(() => 0));
  for (const { a, b, aWins = 0, bWins = 0, draws = 0 } of contests) {
    const [i, j] = [places.get(a), places.get(b)] as number[];
    rows[i][j] += aWins + draws / 2;
    rows[j][i] += bWins + draws / 2;
  }
  return { names, rows };
}
