import { type Figure, type Row, rowsWhere, type Verdict } from "@coexist/core/figures";
import { experiment, habitatLosses, spread, stepsTo } from "./design.js";
import { fig1Chart } from "./fig1-chart.js";
import { allRuns, endOf, gain, higherOrderGain, inEveryCase, slopeOn } from "./runs.js";

const curves = ["interactions", "habitatLoss"];

const unequal = (runs: Row[]): Row[] => runs.filter((run) => run[spread] !== 0);
const plateau = (runs: Row[]): Row[] => endOf(runs, "strength_cv", "high");

function reducesAdvantage(runs: Row[]): Verdict {
  const change = (own: Row[]): number =>
    higherOrderGain(rowsWhere(own, { rates: "varied" })) -
    higherOrderGain(rowsWhere(own, { rates: "equal" }));
  return inEveryCase(runs, ["habitatLoss"], "negative", "the change in the advantage", change);
}

export const fig1: Figure = {
  id: "li2020/fig1",
  title: "Variation in competitive strength",
  caption:
    "The share of species that survive in random tournaments whose chances lie ever further from 0.5 (mean and standard deviation over replicates). Rates vary among species in the top row and are equal in the bottom row. The curves have no noise, so a neutral community keeps all its species; the lone point is what it keeps with noise.",

  scenarios(size) {
    const habitatLoss = size === "published" ? habitatLosses : [0, 0.75];
    const spreads = stepsTo(0.5, size === "published" ? 50 : 5);
    const both = experiment(
      size,
      { kind: "two-valued", spread: 0.5 },
      { habitatLoss, [spread]: spreads },
    );
    const neutral = experiment(size, { kind: "two-valued", spread: 0 }, { habitatLoss })[
      "equal-rates"
    ];
    return {
      ...both,
      "neutral-with-noise": { ...neutral, params: { ...neutral.params, noise: 0.1 } },
    };
  },

  chart: fig1Chart,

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
      claim: "With equal rates, higher-order contests keep more species than pairwise ones",
      paper: "A pronounced increase in panels V to VIII",
      check(outcomes) {
        const runs = unequal(allRuns(outcomes, "equal"));
        return inEveryCase(runs, ["habitatLoss"], "positive", "the gain in share", higherOrderGain);
      },
    },
    {
      claim:
        "Where diversity has levelled off, in the highest fifth of variation, varied rates reduce the advantage of higher-order contests",
      paper: "The difference is significantly reduced when rates are drawn at random",
      check: (outcomes) => reducesAdvantage(plateau(allRuns(outcomes))),
    },
    {
      claim: "They also reduce it on average over the whole range of variation",
      paper: "The paper does not say over which range",
      basis: "ours",
      check: (outcomes) => reducesAdvantage(unequal(allRuns(outcomes))),
    },
    {
      claim: "In the highest fifth of variation, varied rates keep fewer species than equal rates",
      paper: "Panels I to IV level off slightly below V to VIII",
      check: (outcomes) =>
        inEveryCase(
          plateau(allRuns(outcomes)),
          curves,
          "negative",
          "the difference in share",
          (runs) => gain(runs, { rates: "varied" }, { rates: "equal" }),
        ),
    },
  ],
};
