import type { Claim, Figure, Outcomes, Row } from "@coexist/core/figures";
import { experiment, stepsTo } from "./design.js";
import { fitTable, fittedPanels, legend, type Regression } from "./fitted-panels.js";
import { allRuns, endOf, higherOrderGain, inEveryCase, slopeOn } from "./runs.js";

const range = "tournament.intransitivity";
const ranges = [
  [0.55, 0.6],
  [0.75, 0.8],
  [0.9, 0.95],
];

const regression: Regression = {
  panels: ["rates", "band"],
  x: "habitatLoss",
  axis: { title: "Habitat loss, U" },
  degree: 3,
  dodge: 0.01,
};

function bandedRuns(outcomes: Outcomes, ...rates: ("varied" | "equal")[]): Row[] {
  return allRuns(outcomes, ...rates).map((run) => {
    const band =
      range in run ? (JSON.parse(String(run[range])) as number[]).join(" to ") : "as set";
    return { ...run, band: `RI ${band}` };
  });
}

function advantage(
  rates: "varied" | "equal",
  loss: "low" | "high",
  sign: "positive" | "negative",
): Claim["check"] {
  return (outcomes) =>
    inEveryCase(
      endOf(bandedRuns(outcomes, rates), "habitatLoss", loss),
      ["band"],
      sign,
      "higher-order less pairwise share",
      higherOrderGain,
    );
}

export const fig3: Figure = {
  id: "li2020/fig3",
  title: "Habitat loss",
  caption:
    "The share of species that survive as habitat is lost, at three levels of relative intransitivity (RI), with cubic fits. Each point is a run, set a little to one side. The top row, with varied rates, is the paper's figure 3; the bottom row repeats it with equal rates.",

  scenarios: (size) =>
    experiment(
      size,
      { kind: "perturbed-hierarchy", intransitivity: ranges[2] },
      {
        [range]: ranges,
        habitatLoss: stepsTo(0.8, size === "published" ? 16 : 4),
      },
    ),

  chart: (outcomes) => ({
    title: "Diversity against habitat loss",
    columns: 3,
    ...legend,
    panels: fittedPanels(bandedRuns(outcomes), regression),
  }),

  tables: (outcomes) => ({ fits: fitTable(bandedRuns(outcomes), regression) }),

  claims: [
    {
      claim: "With varied rates, habitat loss lowers diversity",
      paper: "A fall in each panel, for both kinds of contest",
      check: (outcomes) =>
        inEveryCase(
          bandedRuns(outcomes, "varied"),
          ["band", "interactions"],
          "negative",
          "the slope",
          slopeOn("habitatLoss"),
        ),
    },
    {
      claim:
        "With varied rates, higher-order contests keep more species in the lowest fifth of habitat loss",
      paper: "Higher-order above pairwise at low habitat loss",
      check: advantage("varied", "low", "positive"),
    },
    {
      claim:
        "With varied rates, higher-order contests keep fewer species in the highest fifth of habitat loss",
      paper: "The order reverses at high habitat loss",
      check: advantage("varied", "high", "negative"),
    },
    {
      claim:
        "With equal rates, higher-order contests still keep more species in the highest fifth of habitat loss",
      paper: "No reversal when all species have the same rates",
      check: advantage("equal", "high", "positive"),
    },
  ],
};
