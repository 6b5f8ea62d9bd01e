import {
  type Distribution,
  InputError,
  limits,
  meanOf,
  requireWithin,
  supportOf,
  type Varying,
} from "@coexist/core";
import type { YearsParams } from "./schema.js";

const MOST_KINDS = 20_000;

/** What `years` asks for, checked, and knowing nothing of any model. */
export interface Schedule {
  /** The paths that lists give, and for each kind of year its value of each. */
  listed: string[];
  kinds: unknown[][];
  /** The kind of each year of the lists. */
  sequence: Int32Array;
  drawn: { path: string; distribution: Distribution }[];
  shuffled: boolean;
  autocorrelation: number;
  correlation: number;
}

export const atPath = (path: string): string[] => ["years", "vary", path];

function requireOneLength(lists: [string, unknown[]][]): number {
  const length = lists[0]?.[1].length ?? 1;
  requireWithin(length, limits.steps, "years", ["years", "vary"]);
  const odd = lists.find(([, values]) => values.length !== length);
  if (!odd) return length;
  throw new InputError(
    `has ${odd[1].length} values, but ${lists[0][0]} has ${length}; the lists go together year by year, so give them one length`,
    atPath(odd[0]),
  );
}

function requireChanceToMatter(
  { shuffled, autocorrelation, correlation }: Schedule,
  drawn: number,
): void {
  if (autocorrelation > 0 && !shuffled && drawn === 0) {
    throw new InputError("has no effect on a fixed sequence; add order: random", [
      "years",
      "autocorrelation",
    ]);
  }
  const path = ["years", "correlation"];
  if (correlation !== 0 && drawn < 2) {
    throw new InputError(
      "needs two distributions under vary, since lists always go together and a path with * has one value a year; give each species' path its own",
      path,
    );
  }
  if (1 + (drawn - 1) * correlation >= 0) return;
  throw new InputError(
    `is ${correlation}, but ${drawn} draws cannot all be that unlike each other; use at least -1/${drawn - 1}`,
    path,
  );
}

/** Equal years are one kind. A number, or a distribution without spread, is the same in all. */
export function scheduleOf({ vary, order, autocorrelation, correlation }: YearsParams): Schedule {
  const entries = Object.entries(vary) as [string, unknown[] | Varying][];
  if (entries.length === 0)
    throw new InputError("is empty; give a path and its values, or remove years", [
      "years",
      "vary",
    ]);
  const lists: [string, unknown[]][] = [];
  const steady: [string, number][] = [];
  const drawn: Schedule["drawn"] = [];
  for (const [path, given] of entries) {
    if (Array.isArray(given)) lists.push([path, given]);
    else if (typeof given === "number" || new Set(supportOf(given)).size === 1)
      steady.push([path, meanOf(given)]);
    else drawn.push({ path, distribution: given });
  }
  const kinds: unknown[][] = [];
  const known = new Map<string, number>();
  const sequence = Int32Array.from({ length: requireOneLength(lists) }, (_, year) => {
    const values = lists.map(([, list]) => list[year]);
    const key = JSON.stringify(values);
    if (!known.has(key))
      known.set(key, kinds.push([...values, ...steady.map(([, value]) => value)]) - 1);
    if (kinds.length <= MOST_KINDS) return known.get(key) as number;
    throw new InputError(
      `has more than the limit of ${MOST_KINDS.toLocaleString("en-US")} different years; round the values, or give a distribution`,
      ["years", "vary"],
    );
  });
  const listed = [...lists, ...steady].map(([path]) => path);
  const schedule = {
    listed,
    kinds,
    sequence,
    drawn,
    shuffled: order === "random",
    autocorrelation,
    correlation,
  };
  // A variance that is swept down to 0 leaves these idle at that point alone.
  const distributions = entries.filter(
    ([, given]) => typeof given === "object" && !Array.isArray(given),
  );
  requireChanceToMatter(schedule, distributions.length);
  return schedule;
}
