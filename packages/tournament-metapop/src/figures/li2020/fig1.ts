import {
  clearlyExceeds,
  columnOf,
  type Datum,
  estimateMean,
  type Figure,
  formatEstimate,
  groupRows,
  type Outcomes,
  type Row,
  rowsWhere,
} from "@coexist/core/figures";
import { experiment, habitatLosses, stepsTo } from "./design.js";
import { legend, shareAxis } from "./fitted-panels.js";
import {
  allRuns,
  endOf,
  gain,
  higherOrderGain,
  inEveryCase,
  labelOf,
  overReplicates,
  runsOf,
  slopeOn,
} from "./runs.js";

const spread = "tournament.spread";
const curves = ["interactions", "habitatLoss"];

const neutralRuns = (outcomes: Outcomes): Row[] => runsOf(outcomes["neutral-with-noise"], "equal");

/** As in the paper, the fully neutral community is the one with noise. */
function plottedRuns(outcomes: Outcomes): Row[] {
  const neutral = neutralRuns(outcomes).map((run) => ({ ...run, [spread]: 0 }));
  const unequal = allRuns(outcomes, "equal").filter((run) => run[spread] !== 0);
  return [...allRuns(outcomes, "varied"), ...neutral, ...unequal];
}

function meanAndDeviation(runs: Row[]): Datum {
  const { value, deviation } = estimateMean(columnOf(runs, "share"));
  const x = estimateMean(columnOf(runs, "strength_cv")).value;
  return { x, y: value, low: Math.max(0, value - deviation), high: Math.min(1, value + deviation) };
}

export const fig1: Figure = {
  id: "li2020/fig1",
  title: "Variation in competitive strength",
  caption:
    "The share of species that survive in random tournaments whose chances lie ever further from 0.5 (mean and standard deviation over replicates). Rates vary among species in the top row and are equal in the bottom row, where the point at 0 is run with environmental noise.",

  scenarios(size) {
    const habitatLoss = size === "published" ? habitatLosses : [0, 0.75];
    const both = experiment(
      size,
      { kind: "two-valued", spread: 0.5 },
      {
        habitatLoss,
        [spread]: stepsTo(0.5, size === "published" ? 50 : 5),
      },
    );
    const neutral = experiment(size, { kind: "two-valued", spread: 0 }, { habitatLoss })[
      "equal-rates"
    ];
    return {
      ...both,
      "neutral-with-noise": { ...neutral, params: { ...neutral.params, noise: 0.1 } },
    };
  },

  chart: (outcomes) => ({
    title: "Diversity against variation in competitive strength",
    columns: 4,
    ...legend,
    panels: groupRows(plottedRuns(outcomes), "rates", "habitatLoss").map((panel) => ({
      kind: "plot",
      title: labelOf(panel[0], ["rates", "habitatLoss"]),
      x: { title: "Variation in strength, C.V.(H)", domain: [0, 1] },
      y: shareAxis,
      layers: groupRows(panel, "interactions").map((runs) => ({
        mark: "line",
        group: String(runs[0].interactions),
        data: groupRows(runs, spread).map(meanAndDeviation),
      })),
    })),
  }),

  claims: [
    {
      claim: "With varied rates, diversity rises with variation in strength",
      paper: "A gradual rise in each of panels I to IV",
      check: (outcomes) =>
        inEveryCase(
          allRuns(outcomes, "varied"),
          curves,
          "positive",
          "the slope",
          slopeOn("strength_cv"),
        ),
    },
    {
      claim: "Noise leaves one species of a fully neutral community",
      paper: "One survivor in panels V to VIII at no variation",
      check(outcomes) {
        const richness = overReplicates(
          neutralRuns(outcomes),
          (runs) => estimateMean(columnOf(runs, "richness")).value,
        );
        return {
          holds: !clearlyExceeds(richness, 1) && !clearlyExceeds(1, richness),
          measured: `${formatEstimate(richness)} species survive`,
        };
      },
    },
    {
      claim:
        "With equal rates, the least variation in strength keeps more species than none does with noise",
      paper: "A small variation lets a sub-community coexist",
      check(outcomes) {
        const runs = rowsWhere(plottedRuns(outcomes), { rates: "equal" });
        const least = Math.min(...new Set(columnOf(runs, spread).filter((value) => value > 0)));
        return inEveryCase(runs, curves, "positive", "the gain in share", (own) =>
          gain(own, { [spread]: least }, { [spread]: 0 }),
        );
      },
    },
    {
      claim: "With equal rates, higher-order contests keep more species than pairwise ones",
      paper: "A pronounced increase in panels V to VIII",
      check(outcomes) {
        const runs = allRuns(outcomes, "equal").filter((run) => run[spread] !== 0);
        return inEveryCase(runs, ["habitatLoss"], "positive", "the gain in share", higherOrderGain);
      },
    },
    {
      claim: "Varied rates reduce the advantage of higher-order contests",
      paper: "The difference is much smaller in panels I to IV",
      check(outcomes) {
        const runs = allRuns(outcomes).filter((run) => run[spread] !== 0);
        const change = (own: Row[]): number =>
          higherOrderGain(rowsWhere(own, { rates: "varied" })) -
          higherOrderGain(rowsWhere(own, { rates: "equal" }));
        return inEveryCase(
          runs,
          ["habitatLoss"],
          "negative",
          "the change in the advantage",
          change,
        );
      },
    },
    {
      claim: "In the highest fifth of variation, varied rates keep fewer species than equal rates",
      paper: "Panels I to IV level off slightly below V to VIII",
      check: (outcomes) =>
        inEveryCase(
          endOf(allRuns(outcomes), "strength_cv", "high"),
          curves,
          "negative",
          "the difference in share",
          (runs) => gain(runs, { rates: "varied" }, { rates: "equal" }),
        ),
    },
  ],
};
