import { estimateMean, type Figure, groupRows, type Row } from "@coexist/core/figures";
import { jackknife } from "@coexist/core/internal";
import { experiment, habitatLosses, stepsTo } from "./design.js";
import { fitOf, fitTable, fittedPanels, legend, type Regression } from "./fitted-panels.js";
import { allRuns, inEveryCase, slopeOn } from "./runs.js";

const regression: Regression = {
  panels: ["rates", "habitatLoss"],
  x: "intransitivity",
  level: "tournament.reversal",
  axis: { title: "Relative intransitivity", domain: [0, 1] },
  degree: 3,
};
const curves = [...regression.panels, "interactions"];

/** How much steeper the cubic is at the flatter of its two ends than in the middle. */
function steepening(runs: Row[]): number {
  const { slopeAt } = fitOf(runs, regression);
  return Math.min(slopeAt(0.05), slopeAt(0.9)) - slopeAt(0.45);
}

/** How far the cubic is from the mean share at each level, over how far the runs are from those means. */
function lackOfFit(runs: Row[]): number {
  const { valueAt } = fitOf(runs, regression);
  const levels = groupRows(runs, regression.level).map((at) =>
    estimateMean(at.map((run) => Number(run.share) - valueAt(Number(run[regression.x])))),
  );
  const [misses, scatter] = (["value", "deviation"] as const).map((key) =>
    Math.hypot(...levels.map((level) => level[key])),
  );
  return misses / scatter;
}

export const fig2: Figure = {
  id: "li2020/fig2",
  title: "Intransitivity",
  caption:
    "The share of species that survive in hierarchies with ever more of their contests reversed, with cubic fits to all the runs. A point is the mean and standard deviation at one chance of reversal. Rates vary among species in the top row and are equal in the bottom row.",

  scenarios: (size) =>
    experiment(
      size,
      { kind: "perturbed-hierarchy", reversal: 0.5 },
      {
        habitatLoss: habitatLosses,
        "tournament.reversal":
          size === "published" ? stepsTo(1, 20) : [0, 0.05, 0.1, 0.2, 0.3, 0.5],
      },
    ),

  chart: (outcomes) => ({
    title: "Diversity against intransitivity",
    columns: 4,
    ...legend,
    panels: fittedPanels(allRuns(outcomes), regression),
  }),

  tables: (outcomes) => ({ fits: fitTable(allRuns(outcomes), regression) }),

  claims: [
    {
      claim: "Diversity rises with intransitivity",
      paper: "A rise in every panel, for both kinds of contest",
      check: (outcomes) =>
        inEveryCase(allRuns(outcomes), curves, "positive", "the slope", slopeOn("intransitivity")),
    },
    {
      claim: "A cubic misses the mean diversity by less than single runs do",
      paper: "A polynomial of degree 3 describes the relation well",
      check: (outcomes) =>
        inEveryCase(
          allRuns(outcomes),
          curves,
          { below: 1 },
          "the ratio of the two distances",
          lackOfFit,
          (runs, statistic) => jackknife(groupRows(runs, "replicate"), statistic),
        ),
    },
    {
      claim:
        "Over all panels, the rise is steeper at both low and high intransitivity than between",
      paper: "Two ranges of fast increase around a slow one, more or less distinct",
      check: (outcomes) =>
        inEveryCase(
          allRuns(outcomes),
          ["interactions"],
          "positive",
          "the lesser of the slopes at 0.05 and 0.9, less that at 0.45,",
          steepening,
        ),
    },
  ],
};
