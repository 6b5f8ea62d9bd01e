import { type Claim, type Figure, rowsWhere } from "@coexist/core/figures";
import { interactionKinds } from "../../dynamics/community.js";
import { experiment, habitatLosses } from "./design.js";
import { fitTable, fittedPanels, legend, type Regression } from "./fitted-panels.js";
import { allRuns, inEveryCase, slopeOn } from "./runs.js";

const regression: Regression = {
  panels: ["rates", "habitatLoss"],
  x: "log10_species",
  axis: { title: "Species at the start, n", scale: "log" },
  degree: 1,
  dodge: 0.02,
};

function declineWith(rates: "varied" | "equal", interactions: string): Claim {
  return {
    claim: `With ${rates} rates and ${interactions} contests, the surviving share falls with the number of species`,
    paper: `A fall, linear in log n, in panels ${rates === "varied" ? "I to IV" : "V to VIII"}`,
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

export const fig4: Figure = {
  id: "li2020/fig4",
  title: "The size of the community",
  caption:
    "The share of species that survive against the number at the start, at a relative intransitivity of 0.9 to 0.95, with linear fits on its logarithm. Each point is a run, set a little to one side. Rates vary among species in the top row and are equal in the bottom row.",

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

  claims: (["varied", "equal"] as const).flatMap((rates) =>
    interactionKinds.map((interactions) => declineWith(rates, interactions)),
  ),
};
