import { type Claim, columnOf, type Figure, type Row, rowsWhere } from "@coexist/core/figures";
import { interactionKinds } from "../../dynamics/community.js";
import { experiment, habitatLosses, SLIGHT } from "./design.js";
import { fitOf, fitTable, fittedPanels, legend, type Regression } from "./fitted-panels.js";
import { allRuns, inEveryCase, slopeOn } from "./runs.js";

const regression: Regression = {
  panels: ["rates", "habitatLoss"],
  x: "log10_species",
  level: "pool",
  axis: { title: "Species at the start, n", scale: "log" },
  degree: 1,
  dodge: 0.02,
};

function declineWith(rates: "varied" | "equal", interactions: string): Claim {
  return {
    claim: `With ${rates} rates and ${interactions} contests, the surviving share falls with the number of species`,
    paper: `A fall in panels ${rates === "varied" ? "I to IV" : "V to VIII"}`,
    check: (outcomes) =>
      inEveryCase(
        rowsWhere(allRuns(outcomes, rates), { interactions }),
        ["habitatLoss"],
        "negative",
        "the change for a tenfold n",
        slopeOn(regression.x),
      ),
  };
}

/** How far a fitted parabola lies above the straight line between its ends, halfway along. */
function bend(runs: Row[]): number {
  const { valueAt } = fitOf(runs, { ...regression, degree: 2 });
  const xs = columnOf(runs, regression.x);
  const [low, high] = [Math.min(...xs), Math.max(...xs)];
  return valueAt((low + high) / 2) - (valueAt(low) + valueAt(high)) / 2;
}

const linearity: Claim = {
  claim: `Over all levels of habitat loss, the fall is linear in log n: it bends by less than ${SLIGHT}`,
  paper: "The decline is approximately linear in the logarithm of the number of species",
  check: (outcomes) =>
    inEveryCase(allRuns(outcomes), ["rates", "interactions"], { within: SLIGHT }, "the bend", bend),
};

export const fig4: Figure = {
  id: "li2020/fig4",
  title: "The size of the community",
  caption:
    "The share of species that survive against the number at the start, at a relative intransitivity of 0.9 to 0.95, with linear fits on its logarithm. A point is a mean and standard deviation, set a little to one side. Rates vary among species in the top row and are equal in the bottom row.",

  scenarios: (size) =>
    experiment(
      size,
      { kind: "perturbed-hierarchy", intransitivity: [0.9, 0.95] },
      {
        habitatLoss: habitatLosses,
        species: size === "published" ? [10, 15, 20, 30, 50, 70, 100, 150, 200] : [10, 20, 35, 60],
      },
    ),

  chart: (outcomes) => ({
    title: "Diversity against the size of the community",
    columns: 4,
    ...legend,
    panels: fittedPanels(allRuns(outcomes), regression),
  }),

  tables: (outcomes) => ({ fits: fitTable(allRuns(outcomes), regression) }),

  claims: [
    ...(["varied", "equal"] as const).flatMap((rates) =>
      interactionKinds.map((interactions) => declineWith(rates, interactions)),
    ),
    linearity,
  ],
};
