import {
  columnOf,
  type Datum,
  formatEstimate,
  groupRows,
  type Row,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import {
  allOf,
  type CurvePoint,
  exceeds,
  type Measure,
  sampleMean,
  sampleShare,
} from "@coexist/core/internal";
import { kindPath, kinds } from "./experiment.js";

/** The mean over replicates at one value of something that is varied. */
export type Point = CurvePoint & { deviation: number };

export function meanOf(rows: readonly Row[], column: string): Measure {
  return sampleMean(columnOf(rows, column));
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
      ...sampleMean(columnOf(group, column)),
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

/** Each kind is above the less varied kind before it. */
export function risesWithHeterogeneity(measure: (kind: string) => Measure): Verdict {
  const means = kinds.map(measure);
  return allOf(
    means.slice(1).map((mean, k) => exceeds(mean, means[k])),
    means.map((mean, k) => `${kinds[k]} ${formatEstimate(mean)}`).join(", "),
  );
}

/** The mean of `value` over some rows. A replicate keeps its networks throughout, so it counts once. */
export function overReplicates(rows: readonly Row[], value: (row: Row) => number): Measure {
  return sampleMean(groupRows(rows, "replicate").map((own) => sampleMean(own.map(value)).value));
}

/** Whether more than nine trials in ten succeed: our reading of an outcome stated without a share. */
export function nearlyAlways(trials: readonly boolean[], what: string): Verdict {
  const measured = `${what} in ${trials.filter(Boolean).length} of ${trials.length}`;
  return exceeds(sampleShare(trials), 0.9, measured);
}

/** Whether runs nearly always end with just these survivors. */
export function endsWith(results: readonly Row[], survivors: readonly string[]): Verdict {
  return nearlyAlways(
    groupRows(results, "run").map((rows) =>
      rows.every(({ species, persists }) => persists === survivors.includes(String(species))),
    ),
    `${survivors.length === 1 ? "only " : ""}${survivors.join(" and ")}`,
  );
}
