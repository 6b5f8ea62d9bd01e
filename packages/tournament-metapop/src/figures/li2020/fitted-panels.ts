import {
  type Axis,
  type Chart,
  columnOf,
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

/** Every run as a point, under its fitted curve. */
export function fittedPanels(runs: Row[], regression: Regression): PlotPanel[] {
  const { panels, x, axis, dodge = 0 } = regression;
  const place = (value: number): number => (axis.scale === "log" ? 10 ** value : value);
  return groupRows(runs, ...panels).map((panel) => {
    const kinds = groupRows(panel, "interactions").map((own) => {
      const [group, fit, xs] = [
        String(own[0].interactions),
        fitOf(own, regression),
        columnOf(own, x),
      ];
      const data = own.map((run) => ({
        x: place(Number(run[x]) + (group === "pairwise" ? -dodge : dodge)),
        y: Number(run.share),
      }));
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
