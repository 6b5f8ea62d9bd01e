import {
  type Claim,
  columnOf,
  type Figure,
  formatEstimate,
  groupRows,
  type Outcomes,
  type PlotPanel,
  type Row,
  rowsWhere,
} from "@coexist/core/figures";
import { exceeds, inEach, jackknife, sampleMean } from "@coexist/core/internal";
import { fitPolynomial } from "../polynomial-fit.js";
import { experiment, stepsTo } from "./design.js";
import { legend } from "./fitted-panels.js";
import { allRuns } from "./runs.js";

const [FLUCTUATION, INTRANSITIVITY] = ["fluctuation", "survivor_intransitivity"];

const having = (runs: Row[], column: string): Row[] =>
  runs.filter((run) => Number.isFinite(run[column]));

/** A statistic of the higher-order runs less that of the pairwise ones. */
function contrast(statistic: (runs: Row[]) => number): (runs: Row[]) => number {
  return (runs) =>
    statistic(rowsWhere(runs, { interactions: "higher-order" })) -
    statistic(rowsWhere(runs, { interactions: "pairwise" }));
}

function fallsFaster(prepare: (runs: Row[]) => Row[]): Claim["check"] {
  const slope = (runs: Row[]): number =>
    runs.length < 2
      ? NaN
      : fitPolynomial(columnOf(runs, "habitatLoss"), columnOf(runs, INTRANSITIVITY), 1).slopeAt(0);
  return (outcomes) => {
    const runs = prepare(allRuns(outcomes, "varied"));
    const gap = jackknife(groupRows(runs, "replicate"), contrast(slope));
    const slopes = groupRows(runs, "interactions").map(
      (own) => `${formatEstimate(slope(own), 2)} ${own[0].interactions}`,
    );
    return exceeds(
      0,
      gap,
      `slopes on U: ${slopes.join(", ")}; difference ${formatEstimate(gap, 2)}`,
    );
  };
}

function panels(outcomes: Outcomes, column: string, title: string, top?: number): PlotPanel[] {
  return groupRows(having(allRuns(outcomes), column), "rates").map((runs) => ({
    kind: "plot",
    title: `${title}, ${runs[0].rates} rates`,
    x: { title: "Habitat loss, U" },
    y: top
      ? { title: "Relative intransitivity of the survivors", domain: [0, top] }
      : { title: "C.V. of a survivor's occupancy in time" },
    layers: groupRows(runs, "interactions").map((own) => ({
      mark: "line",
      group: String(own[0].interactions),
      data: groupRows(own, "habitatLoss")
        .map((at) => {
          const { value, standardError } = sampleMean(columnOf(at, column));
          const [low, high] = [Math.max(0, value - 2 * standardError), value + 2 * standardError];
          return { x: Number(at[0].habitatLoss), y: value, low, high };
        })
        .sort((a, b) => a.x - b.x),
    })),
  }));
}

export const mechanisms: Figure = {
  id: "li2020/mechanisms",
  ours: true,
  title: "Why higher-order contests keep more species, or fewer",
  caption:
    "How much the survivors' occupancies fluctuate in the second half of a run (top), and how intransitive the survivors are among themselves (bottom; runs with fewer than three are left out), in the tournaments of figure 3c. Bands are two standard errors.",

  scenarios: (size) =>
    experiment(
      size,
      { kind: "perturbed-hierarchy", intransitivity: [0.9, 0.95] },
      { habitatLoss: stepsTo(0.8, size === "published" ? 16 : 4) },
    ),

  chart: (outcomes) => ({
    title: "Why higher-order contests keep more species, or fewer",
    ...legend,
    panels: [
      ...panels(outcomes, FLUCTUATION, "Fluctuations"),
      ...panels(outcomes, INTRANSITIVITY, "Intransitivity", 1),
    ],
  }),

  claims: [
    {
      claim: "Survivors fluctuate less under higher-order contests than under pairwise ones",
      paper:
        "Higher-order interactions decrease population fluctuations, and so stabilize the community",
      check: (outcomes) =>
        inEach(["varied", "equal"], (rates) => {
          const runs = having(rowsWhere(allRuns(outcomes), { rates }), FLUCTUATION);
          const mean = (own: Row[]): number => sampleMean(columnOf(own, FLUCTUATION)).value;
          const gap = jackknife(groupRows(runs, "replicate"), contrast(mean));
          const pairwise = mean(rowsWhere(runs, { interactions: "pairwise" }));
          return exceeds(
            0,
            gap,
            `C.V. changes by ${formatEstimate(gap, 2)} from ${formatEstimate(pairwise, 2)}`,
          );
        }),
    },
    {
      claim:
        "With varied rates, habitat loss lowers the survivors' intransitivity faster under higher-order contests",
      paper: "Habitat loss with varied rates leads to a more rapid decline in intransitivity",
      check: fallsFaster((runs) => having(runs, INTRANSITIVITY)),
    },
    {
      claim: "It also does if one or two survivors count as a hierarchy, instead of being left out",
      paper: "The index is not defined for fewer than three species",
      basis: "ours",
      check: fallsFaster((runs) =>
        runs.map((run) => ({ ...run, [INTRANSITIVITY]: Number(run[INTRANSITIVITY]) || 0 })),
      ),
    },
  ],
};
