import type { Shard } from "../options.js";

/** Runs `first` to `last`, both included, counted from 1. Empty if `last` is below `first`. */
export interface RunRange {
  first: number;
  last: number;
}

export const overlap = (a: RunRange, b: RunRange): boolean =>
  Math.max(a.first, b.first) <= Math.min(a.last, b.last);
export const countRuns = (ranges: readonly RunRange[]): number =>
  ranges.reduce((sum, { first, last }) => sum + last - first + 1, 0);

export function shardRange({ index, count }: Shard, runs: number): RunRange {
  return {
    first: Math.floor(((index - 1) * runs) / count) + 1,
    last: Math.floor((index * runs) / count),
  };
}

/** What is left of `wanted` without `done`, which must be in order. */
export function missingRuns(wanted: RunRange, done: readonly RunRange[]): RunRange[] {
  const gaps: RunRange[] = [];
  let first = wanted.first;
  for (const range of done) {
    if (!overlap(range, wanted)) continue;
    if (range.first > first) gaps.push({ first, last: range.first - 1 });
    first = range.last + 1;
  }
  return first <= wanted.last ? [...gaps, { first, last: wanted.last }] : gaps;
}
