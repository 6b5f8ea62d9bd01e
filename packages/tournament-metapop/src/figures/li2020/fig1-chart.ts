import {
  type Chart,
  columnOf,
  type Datum,
  groupRows,
  type Layer,
  type Outcomes,
  type Row,
  rowsWhere,
} from "@coexist/core/figures";
import { spread } from "./design.js";
import { legend, meanAndDeviation, shareAxis } from "./fitted-panels.js";
import { allRuns, labelOf, runsOf } from "./runs.js";

const pointOf = (runs: Row[]): Datum => meanAndDeviation(runs, columnOf(runs, "strength_cv")[0]);

export function fig1Chart(outcomes: Outcomes): Chart {
  const noisy = runsOf(outcomes["neutral-with-noise"], "equal");
  return {
    title: "Diversity against variation in competitive strength",
    columns: 4,
    ...legend,
    panels: groupRows(allRuns(outcomes), "rates", "habitatLoss").map((panel) => {
      const { rates, habitatLoss } = panel[0];
      const lines = groupRows(panel, "interactions").map((runs): Layer => ({
        mark: "line",
        group: String(runs[0].interactions),
        data: groupRows(runs, spread).map(pointOf),
      }));
      const neutral = groupRows(rowsWhere(noisy, { rates, habitatLoss })).map(pointOf);
      return {
        kind: "plot",
        title: labelOf(panel[0], ["rates", "habitatLoss"]),
        x: { title: "Variation in strength, C.V.(H)", domain: [-0.04, 1] },
        y: shareAxis,
        layers: [...lines, { mark: "points", style: "Neutral, with noise", data: neutral }],
      };
    }),
  };
}
