import type { Claim, Figure, Outcomes, Row } from "@coexist/core/figures";
import { experiment, SLIGHT, stepsTo } from "./design.js";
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
  level: "habitatLoss",
  axis: { title: "Habitat loss, U" },
  degree: 3,
  dodge: 0.006,
};

const curves = ["band", "interactions"];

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

function lossLowers(rates: "varied" | "equal"): Claim["check"] {
  return (outcomes) =>
    inEveryCase(
      bandedRuns(outcomes, rates),
      curves,
      "negative",
      "the slope",
      slopeOn("habitatLoss"),
    );
}

export const fig3: Figure = {
  id: "li2020/fig3",
  title: "Habitat loss",
  caption:
    "The share of species that survive as habitat is lost, at three levels of relative intransitivity (RI), with cubic fits to all the runs. A point is a mean and standard deviation, set a little to one side. The top row, with varied rates, is the paper's figure 3; the bottom row is ours, and repeats it with equal rates.",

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
      check: lossLowers("varied"),
    },
    {
      claim: "With equal rates, habitat loss lowers diversity",
      paper: "Increasing habitat loss reduces diversity, said of both kinds of rates",
      check: lossLowers("equal"),
    },
    {
      claim: `With equal rates, losing 80% of the habitat moves the surviving share by less than ${SLIGHT}`,
      paper: "The paper does not say how large the fall is",
      basis: "ours",
      check: (outcomes) =>
        inEveryCase(
          bandedRuns(outcomes, "equal"),
          curves,
          { within: SLIGHT },
          "the fitted change",
          (runs) => 0.8 * slopeOn("habitatLoss")(runs),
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
    {
      claim: "With equal rates, they also keep more in the lowest fifth",
      paper: "With the same rates, higher-order contests always maintain higher diversity",
      check: advantage("equal", "low", "positive"),
    },
  ],
};
