import { columnOf, groupRows, type Layer, type Outcome, type Row } from "@coexist/core/figures";
import { type Measure, sampleMean, sampleShare } from "@coexist/core/internal";

/** One run of two species. */
export interface Contest {
  /** The run's first row of results, for its replicate and swept values. */
  row: Row;
  density: [number, number];
  persists: [boolean, boolean];
}

export function contestsOf(outcome: Outcome): Contest[] {
  return groupRows(outcome.table("results"), "run").map(([a, b]) => ({
    row: a,
    density: [Number(a.abundance), Number(b.abundance)],
    persists: [a.persists === true, b.persists === true],
  }));
}

export const coexists = ({ persists }: Contest): boolean => persists[0] && persists[1];
export const isDenser = ({ density }: Contest, species: number): boolean =>
  density[species] > density[1 - species];
export const isAlone = ({ persists }: Contest, species: number): boolean =>
  persists[species] && !persists[1 - species];

/** The share of runs that end a certain way, where each run is a replicate of its own. */
export function shareOf(
  contests: readonly Contest[],
  ends: (contest: Contest) => boolean,
): Measure {
  return sampleShare(contests.map(ends));
}

function byReplicate(contests: readonly Contest[]): Contest[][] {
  const groups: Contest[][] = [];
  for (const contest of contests) (groups[Number(contest.row.replicate)] ??= []).push(contest);
  return groups.filter(Boolean);
}

/** A mean over runs. Runs of one replicate share a landscape, so the error is between replicates. */
export function meanOver(
  contests: readonly Contest[],
  measure: (contest: Contest) => number | boolean,
): Measure {
  return sampleMean(
    byReplicate(contests).map(
      (group) => sampleMean(group.map((contest) => Number(measure(contest)))).value,
    ),
  );
}

/**
 * Where along a swept path a condition stops holding: the start of the range plus the length over
 * which it holds, in each replicate.
 */
export function turningPoint(
  contests: readonly Contest[],
  path: string,
  holds: (contest: Contest) => boolean,
): Measure {
  const points = byReplicate(contests).map((group) => {
    const values = group.map(({ row }) => Number(row[path]));
    let point = values[0];
    for (let k = 1; k < group.length; k++) {
      point +=
        ((values[k] - values[k - 1]) * (Number(holds(group[k - 1])) + Number(holds(group[k])))) / 2;
    }
    return point;
  });
  return sampleMean(points);
}

/** The runs at the lowest and at the highest value of a swept path. */
export function endsOf(contests: readonly Contest[], path: string): [Contest[], Contest[]] {
  const values = [...new Set(contests.map(({ row }) => Number(row[path])))];
  const at = (value: number): Contest[] => contests.filter(({ row }) => row[path] === value);
  return [at(Math.min(...values)), at(Math.max(...values))];
}

/** Each species' mean final density along a swept path, with its 95% interval. */
export function densityLines(outcome: Outcome, path: string): Layer[] {
  return groupRows(outcome.table("summary"), "species").map((rows) => {
    const [x, y, low, high] = [path, "mean", "ci_low", "ci_high"].map((key) => columnOf(rows, key));
    return {
      mark: "line",
      group: String(rows[0].species),
      data: x.map((_, k) => ({
        x: x[k],
        y: y[k],
        ...(Number.isFinite(low[k]) && { low: Math.max(0, low[k]), high: high[k] }),
      })),
    };
  });
}
