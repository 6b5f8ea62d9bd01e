import {
  type Chart,
  columnOf,
  type Datum,
  type Layer,
  type Outcome,
  type Outcomes,
  type Row,
} from "@coexist/core/figures";
import type { CurvePoint } from "@coexist/core/internal";
import {
  deterministicCourse,
  invasionSuccess,
  medianCourse,
  predictedLoss,
  simulatedLoss,
} from "./fig5-measures.js";
import { evenly, levelsOf, styleOf } from "./variance-levels.js";

const withInterval = ({ x, value, standardError }: CurvePoint): Datum => ({
  x,
  y: value,
  low: value - 2 * standardError,
  high: value + 2 * standardError,
});

function lossLayers(outcome: Outcome): Layer[] {
  return levelsOf(outcome, "results", { species: "B" }).flatMap((level): Layer[] => {
    const group = styleOf(level.variance);
    const simulated = simulatedLoss(outcome, level);
    const { lossAt } = predictedLoss(outcome, level.variance);
    const seeds = evenly(simulated[0].x, simulated[simulated.length - 1].x, 97);
    return [
      { mark: "line", group, data: seeds.map((x) => ({ x, y: lossAt(x) })) },
      { mark: "points", group, data: simulated.map(withInterval) },
    ];
  });
}

/** The share of runs per count, in bins that widen as there are fewer runs. */
function histogram(rows: Row[]): Datum[] {
  const counts = columnOf(rows, "abundance");
  const lowest = counts.reduce((a, b) => Math.min(a, b));
  const range = counts.reduce((a, b) => Math.max(a, b)) - lowest + 1;
  const width = Math.ceil(range / (1.5 * Math.cbrt(counts.length)));
  const shares = new Array<number>(Math.ceil(range / width)).fill(0);
  for (const count of counts) shares[Math.floor((count - lowest) / width)] += 1 / counts.length;
  return shares.map((share, bin) => ({ x: lowest + (bin + 0.5) * width - 0.5, y: share / width }));
}

function courseLayers(outcome: Outcome): Layer[] {
  const medians = levelsOf(outcome, "series", { species: "B" }).map(
    ({ variance, rows }): Layer => ({
      mark: "line",
      group: styleOf(variance),
      data: medianCourse(outcome, rows).map(withInterval),
    }),
  );
  const course = deterministicCourse(outcome, Number(medians[0]?.data.at(-1)?.x ?? 0));
  const data = course.map((y, x) => ({ x, y }));
  return [...medians, { mark: "line", group: "Deterministic", data }];
}

export function fig5Chart({ rare, resident, course, success }: Outcomes): Chart {
  return {
    title: "Variation among whole individuals",
    columns: 2,
    legends: { group: "Fecundity" },
    panels: [
      {
        kind: "plot",
        title: "(a) Growth lost to chance",
        note: "Lines: equation 7. Points: simulated",
        x: { title: "Seeds of the invader" },
        y: { title: "Loss of growth factor" },
        layers: lossLayers(rare),
      },
      {
        kind: "plot",
        title: "(b) The resident alone",
        x: { title: "Seeds of the resident" },
        y: { title: "Probability" },
        layers: levelsOf(resident, "results", { species: "A" }).map(({ variance, rows }) => ({
          mark: "line",
          group: styleOf(variance),
          data: histogram(rows),
        })),
      },
      {
        kind: "plot",
        title: "(c) Median course of an invasion",
        x: { title: "Years since arrival" },
        y: { title: "Seeds of the invader" },
        layers: courseLayers(course),
      },
      {
        kind: "plot",
        title: "(d) Invasions that succeed",
        x: { title: "Variance of fecundity" },
        y: { title: "Share that reach half their equilibrium" },
        layers: (["line", "points"] as const).map((mark) => ({
          mark,
          group: styleOf(1),
          data: invasionSuccess(success).map(withInterval),
        })),
      },
    ],
  };
}
