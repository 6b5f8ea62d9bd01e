import type { Scenario } from "@coexist/core";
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
  type Verdict,
} from "@coexist/core/figures";
import { liesWithin, sampleMean } from "@coexist/core/internal";
import { experiment, spread } from "./design.js";
import { legend, meanAndDeviation, shareAxis } from "./fitted-panels.js";
import { allRuns, gain, inEveryCase, runsOf } from "./runs.js";

const REMOVAL = "removeBelowThreshold";
const [NOISE, LEAST_SPREAD, MOST_SPREAD] = [0.1, 0.01, 0.5];

/** The paper calls a species extinct below the threshold, and does not say whether it can return. */
function underBothRules(
  claim: string,
  paper: string,
  check: (outcomes: Outcomes, rule: Row) => Verdict,
): Claim[] {
  return [
    {
      claim: `${claim}, if a species is lost for good below the threshold`,
      paper,
      check: (outcomes) => check(outcomes, { [REMOVAL]: true }),
    },
    {
      claim: `${claim}, if a species can return from any depth`,
      paper: "The same, under our default rule",
      basis: "ours",
      check: (outcomes) => check(outcomes, { [REMOVAL]: false }),
    },
  ];
}

function panel(runs: Row[]): PlotPanel {
  return {
    kind: "plot",
    title: `${runs[0].rates} rates, ${runs[0][REMOVAL] ? "lost for good" : "free to return"}`,
    x: { title: "Variation in strength, C.V.(H)" },
    y: shareAxis,
    layers: groupRows(runs, "interactions", "noise").map((own) => ({
      mark: "points",
      group: String(own[0].interactions),
      style: own[0].noise ? "With noise" : "Without",
      data: groupRows(own, spread).map((at) =>
        meanAndDeviation(at, `${2 * Number(at[0][spread])}`),
      ),
    })),
  };
}

export const noise: Figure = {
  id: "li2020/noise",
  ours: true,
  title: "What noise changes",
  caption:
    "The share of species that survive (mean and standard deviation) with and without noise of amplitude 0.1, in an intact habitat. On the left a species that falls below the threshold is removed; on the right it may return. The paper gives its noise no time scale: each draw lasts one unit of time here, and shorter draws would matter less.",

  scenarios(size) {
    const rules = { [REMOVAL]: [true, false] };
    const spreads =
      size === "published" ? [0, LEAST_SPREAD, 0.1, MOST_SPREAD] : [0, LEAST_SPREAD, MOST_SPREAD];
    const both = experiment(
      size,
      { kind: "two-valued", spread: 0 },
      { ...rules, noise: [0, NOISE], [spread]: spreads },
    );
    const { params } = both["equal-rates"];
    // Without contests the two kinds of interaction are the same model.
    const eventually: Scenario = {
      ...both["equal-rates"],
      params: { ...params, noise: NOISE, duration: 5 * Number(params.duration) },
      sweep: rules,
    };
    return { ...both, eventually };
  },

  chart: (outcomes) => ({
    title: "What noise changes",
    ...legend,
    panels: groupRows(allRuns(outcomes), "rates", REMOVAL).map(panel),
  }),

  claims: [
    ...underBothRules(
      "By time 100,000 noise leaves one species of a neutral community, within 0.1 on average",
      "Perturbations eventually lead to dominance by a single species",
      ({ eventually }, rule) => {
        const left = sampleMean(columnOf(rowsWhere(runsOf(eventually, "equal"), rule), "richness"));
        return liesWithin(left, 1, 0.1, `${formatEstimate(left)} species survive`);
      },
    ),
    ...Object.entries({
      least: [LEAST_SPREAD, "A small variation allows a coexisting sub-community to emerge"],
      greatest: [MOST_SPREAD, "Diversity saturates at higher levels than in the neutral community"],
    } as const).flatMap(([which, [value, paper]]) =>
      underBothRules(
        `With equal rates and noise throughout, the ${which} variation in strength keeps more species than none`,
        paper,
        (outcomes, rule) =>
          inEveryCase(
            rowsWhere(allRuns(outcomes, "equal"), { ...rule, noise: NOISE }),
            ["interactions"],
            "positive",
            "the gain in share",
            (own) => gain(own, { [spread]: value }, { [spread]: 0 }),
          ),
      ),
    ),
    ...underBothRules(
      "Where contests are unequal, noise in draws that last one unit of time moves the surviving share by less than 0.1",
      "Only in neutral models do perturbations have non-trivial effects",
      (outcomes, rule) =>
        inEveryCase(
          rowsWhere(allRuns(outcomes), rule).filter((run) => run[spread] !== 0),
          ["rates", "interactions", spread],
          { within: 0.1 },
          "the change in share",
          (own) => gain(own, { noise: NOISE }, { noise: 0 }),
        ),
    ),
  ],
};
