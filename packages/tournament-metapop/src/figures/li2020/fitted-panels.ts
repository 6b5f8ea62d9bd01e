import {
  type Axis,
  type Chart,
  columnOf,
  type Datum,
  estimateMean,
  groupRows,
  type Layer,
  type PlotPanel,
  type Row,
} from "@coexist/core/figures";
import { interactionKinds } from "../../dynamics/community.js";
import { fitPolynomial, type PolynomialFit } from "../polynomial-fit.js";
import { labelOf } from "./runs.js";

export const shareAxis: Axis = { title: "Share of species surviving", domain: [0, 1] };

export const legend: Pick<Chart, "legends" | "groups"> = {
  legends: { group: "Contests" },
  groups: [...interactionKinds],
};

/** A polynomial of the surviving share in the column `x`, for each panel and kind of contest. */
export interface Regression {
  panels: string[];
  x: string;
  /** The swept path whose replicates make one point. */
  level: string;
  /** On a log scale, `x` holds the logarithm to base 10. */
  axis: Axis;
  degree: number;
  /** How far to move each kind's points aside, where both lie at the same values of `x`. */
  dodge?: number;
}

export function fitOf(runs: Row[], { x, degree }: Regression): PolynomialFit {
  return fitPolynomial(columnOf(runs, x), columnOf(runs, "share"), degree);
}

export function formatRSquared(rSquared: number): string {
  return Number.isNaN(rSquared) ? "NA" : rSquared.toFixed(2);
}

export function meanAndDeviation(runs: Row[], x: Datum["x"]): Datum {
  const { value, deviation } = estimateMean(columnOf(runs, "share"));
  return { x, y: value, low: Math.max(0, value - deviation), high: Math.min(1, value + deviation) };
}

/** The mean and deviation at each level, and the curve that is fitted to all the runs. */
export function fittedPanels(runs: Row[], regression: Regression): PlotPanel[] {
  const { panels, x, level, axis, dodge = 0 } = regression;
  const place = (value: number): number => (axis.scale === "log" ? 10 ** value : value);
  const drawn = groupRows(runs, ...panels).map((panel): PlotPanel => {
    const kinds = groupRows(panel, "interactions").map((own) => {
      const [group, fit, xs] = [
        String(own[0].interactions),
        fitOf(own, regression),
        columnOf(own, x),
      ];
      const data = groupRows(own, level).map((at) => {
        const centre = estimateMean(columnOf(at, x)).value;
        return meanAndDeviation(at, place(centre + (group === "pairwise" ? -dodge : dodge)));
      });
      const [low, high] = [
        xs.reduce((a, b) => Math.min(a, b)),
        xs.reduce((a, b) => Math.max(a, b)),
      ];
      const grid = Array.from({ length: 61 }, (_, k) => low + ((high - low) * k) / 60);
      const curve = grid.map((value) => ({ x: place(value), y: fit.valueAt(value) }));
      return {
        points: { mark: "points", group, data } satisfies Layer,
        line: {
          mark: "line",
          group,
          data: curve.filter(({ y }) => y >= 0 && y <= 1),
        } satisfies Layer,
        note: `${formatRSquared(fit.rSquared)} ${group}`,
      };
    });
    return {
      kind: "plot",
      title: labelOf(panel[0], panels),
      note: `R²: ${kinds.map(({ note }) => note).join(", ")}`,
      x: axis,
      y: shareAxis,
      layers: [...kinds.map(({ points }) => points), ...kinds.map(({ line }) => line)],
    };
  });
  const heights = drawn.flatMap(({ layers }) => layers.flatMap(({ data }) => data));
  const top = Math.ceil(10 * Math.max(0.1, ...heights.map(({ y, high = y }) => high))) / 10;
  return drawn.map((panel) => ({ ...panel, y: { ...shareAxis, domain: [0, top] } }));
}

/** One row for each curve: share = b0 + b1·x + b2·x² + ... */
export function fitTable(runs: Row[], regression: Regression): Row[] {
  const keys = [...regression.panels, "interactions"];
  return groupRows(runs, ...keys).map((own) => {
    const { coefficients, rSquared } = fitOf(own, regression);
    const terms = Array.from({ length: regression.degree + 1 }, (_, k) => [
      `b${k}`,
      coefficients[k] ?? NaN,
    ]);
    const setting = keys.map((key) => [key, own[0][key]]);
    return { ...Object.fromEntries([...setting, ...terms]), r_squared: rSquared, n: own.length };
  });
}
