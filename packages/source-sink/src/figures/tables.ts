import type { Scenario } from "@coexist/core";
import {
  type Axis,
  type Datum,
  type Layer,
  type Outcome,
  type Row,
  rowsWhere,
} from "@coexist/core/figures";

/** The models draw nothing at random, so the seed is a formality. */
export function scenarioOf(
  model: string,
  params: Scenario["params"],
  rest: Partial<Scenario>,
): Scenario {
  return { model, seed: 1, params, ...rest };
}

/** `count` evenly spaced values, both ends included. */
export function spaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) =>
    Number((from + ((to - from) * k) / (count - 1)).toPrecision(12)),
  );
}

export function curveOf(rows: readonly Row[], x: string, y: string): Datum[] {
  return rows.map((row) => ({ x: Number(row[x]), y: Number(row[y]) }));
}

/** The rows of patches.csv for one species in the patch at this position, from 0. */
export function rowsInPatch(outcome: Outcome, species: string, patch: number): Row[] {
  const rows = rowsWhere(outcome.table("patches"), { species });
  return rows.filter((row) => row.patch === rows[patch].patch);
}

/** An axis that includes zero, with room to spare so that no flat curve hides on its edge. */
export function paddedAxis(title: string, curves: readonly Datum[]): Axis {
  const heights = [0, ...curves.map(({ y }) => y)].filter(Number.isFinite);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const room = 0.05 * (high - low || 1);
  return { title, domain: [low - room, high + room] };
}

/** A level line across the range of a curve. */
export function zeroLine(curve: readonly Datum[]): Layer {
  return { mark: "guide", data: [0, curve.length - 1].map((end) => ({ x: curve[end].x, y: 0 })) };
}

/** An upright line at `x`, as high as the curves. */
export function uprightLine(x: number, curves: readonly Datum[]): Layer {
  const heights = curves.map(({ y }) => y);
  return {
    mark: "guide",
    data: [Math.min(...heights), Math.max(...heights)].map((y) => ({ x, y })),
  };
}
