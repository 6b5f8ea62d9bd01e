import {
  clearlyExceeds,
  columnOf,
  type Datum,
  type Estimate,
  estimateMean,
  formatEstimate,
  groupRows,
  type Row,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import { kindPath, kinds } from "./experiment.js";

/** The mean over replicates at one value of something that is varied. */
export type Point = Estimate & { x: number; deviation: number };

export function meanOf(rows: readonly Row[], column: string): Estimate {
  return estimateMean(columnOf(rows, column));
}

export function ofKind(rows: readonly Row[], kind: string): Row[] {
  return rowsWhere(rows, { [kindPath]: kind });
}

/** `column` against `along`, which is divided by `unit`. */
export function curveOf(
  rows: readonly Row[],
  along: string,
  column: string,
  unit: number = 1,
): Point[] {
  return groupRows(rows, along)
    .map((group) => ({
      x: Number((Number(group[0][along]) / unit).toPrecision(6)),
      ...estimateMean(columnOf(group, column)),
    }))
    .sort((a, b) => a.x - b.x);
}

/** Means with one standard deviation, as the paper draws them. */
export function withDeviation(curve: readonly Point[], most: number = Infinity): Datum[] {
  return curve.map(({ x, value, deviation }) => ({
    x,
    y: value,
    low: Math.max(0, value - deviation),
    high: Math.min(most, value + deviation),
  }));
}

export function quote({ x, ...estimate }: Point): string {
  return `${formatEstimate(estimate)} at ${x}`;
}

/** It ends clearly lower than it starts, and never clearly climbs on the way. */
export function falls(curve: readonly Point[]): Verdict {
  const [first, last] = [curve[0], curve[curve.length - 1]];
  const climb = curve.findIndex((point, i) => i > 0 && clearlyExceeds(point, curve[i - 1]));
  return climb > 0
    ? { holds: false, measured: `rises from ${quote(curve[climb - 1])} to ${quote(curve[climb])}` }
    : { holds: clearlyExceeds(first, last), measured: `${quote(first)} to ${quote(last)}` };
}

/** It ends clearly higher than it starts, and never clearly drops on the way. */
export function rises(curve: readonly Point[]): Verdict {
  const [first, last] = [curve[0], curve[curve.length - 1]];
  const drop = curve.findIndex((point, i) => i > 0 && clearlyExceeds(curve[i - 1], point));
  return drop > 0
    ? { holds: false, measured: `falls from ${quote(curve[drop - 1])} to ${quote(curve[drop])}` }
    : { holds: clearlyExceeds(last, first), measured: `${quote(first)} to ${quote(last)}` };
}

/** Its peak is clearly above both ends. */
export function isHumped(curve: readonly Point[]): Verdict {
  const peak = curve.reduce((best, point) => (point.value > best.value ? point : best));
  const ends = [curve[0], curve[curve.length - 1]];
  return {
    holds: ends.every((end) => clearlyExceeds(peak, end)),
    measured: `${quote(ends[0])}, peak ${quote(peak)}, ${quote(ends[1])}`,
  };
}

/** Holds if it holds for each of the kinds. */
export function forKinds(ofKinds: readonly string[], check: (kind: string) => Verdict): Verdict {
  const verdicts = ofKinds.map(check);
  return {
    holds: verdicts.every(({ holds }) => holds),
    measured: verdicts.map(({ measured }, i) => `${ofKinds[i]}: ${measured}`).join("; "),
  };
}

/** Each kind is clearly above the less varied kind before it. */
export function risesWithHeterogeneity(measure: (kind: string) => Estimate): Verdict {
  const estimates = kinds.map(measure);
  return {
    holds: estimates.slice(1).every((estimate, i) => clearlyExceeds(estimate, estimates[i])),
    measured: estimates.map((estimate, i) => `${kinds[i]} ${formatEstimate(estimate)}`).join(", "),
  };
}

/** The mean of `value` over a sweep. A replicate keeps its networks throughout, so it counts once. */
export function overSweep(runs: readonly Row[], value: (run: Row) => number): Estimate {
  return estimateMean(
    groupRows(runs, "replicate").map((rows) => estimateMean(rows.map(value)).value),
  );
}

/** Whether at least nine runs in ten end with just these survivors. */
export function endsWith(results: readonly Row[], survivors: readonly string[]): Verdict {
  const runs = groupRows(results, "run");
  const matching = runs.filter((rows) =>
    rows.every(({ species, persists }) => persists === survivors.includes(String(species))),
  );
  return {
    holds: runs.length > 0 && matching.length >= 0.9 * runs.length,
    measured: `${survivors.length === 1 ? "only " : ""}${survivors.join(" and ")} in ${matching.length} of ${runs.length} runs`,
  };
}
