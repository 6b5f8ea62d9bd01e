import { type Figure, formatEstimate } from "@coexist/core/figures";
import { allOf, exceeds, inEach, liesWithin } from "@coexist/core/internal";
import {
  contestsOf,
  densityLines,
  endsOf,
  isAlone,
  isDenser,
  meanOver,
  turningPoint,
} from "./measures.js";
import { endsAsLabelled, type Labels, phasePanel, widerCoexistence } from "./phase-plane.js";
import { chenScenario, landscapes, planeScenario, variancePlane } from "./scenarios.js";

const winners: Labels = { "A alone": [6e-5, 2e-5], "B alone": [3e-5, 9e-5] };
const bands: Record<string, Labels> = {
  random: { both: [3.5e-5, 4.5e-5] },
  autocorrelated: { both: [3.5e-5, 5.5e-5] },
};

const VARIANCE = "landscape.quality.variance";
const gammaLandscape = {
  rows: 10,
  columns: 10,
  quality: { distribution: "gamma", mean: 5.5, variance: 1 },
};

export const fig3: Figure = {
  id: "chen2020/fig3",
  title: "How much individuals and patches vary decides who wins",
  caption:
    "The species that persist in at least half of the replicates, against each species' variance of sensitivity, in random (a) and autocorrelated (b) landscapes. (c) Mean final density, with its 95% interval, against the variance of gamma-distributed patch quality.",
  scenarios(size) {
    const [count, replicates] = size === "published" ? [100, 50] : [12, 30];
    return {
      random: planeScenario(variancePlane, size, { landscape: landscapes.random }),
      autocorrelated: planeScenario(variancePlane, size, { landscape: landscapes.autocorrelated }),
      "quality-variance": chenScenario(
        replicates,
        { landscape: gammaLandscape, initial: 100 },
        { sweep: { [VARIANCE]: { from: 0.1, to: 10, count } } },
      ),
    };
  },
  chart: (outcomes) => ({
    title: "How much individuals and patches vary decides who wins",
    legends: { group: "Species" },
    panels: [
      phasePanel("(a) Random landscape", variancePlane, outcomes.random),
      phasePanel("(b) Autocorrelated landscape", variancePlane, outcomes.autocorrelated),
      {
        kind: "plot",
        title: "(c) Variation between patches",
        x: { title: "Variance of patch quality" },
        y: { title: "Seeds per patch" },
        layers: densityLines(outcomes["quality-variance"], VARIANCE),
      },
    ],
  }),
  claims: [
    {
      claim:
        "The more variable species is left alone in most runs, where the authors label its region",
      paper: "The species with the larger variation dominates in both landscapes",
      check: (outcomes) =>
        inEach(Object.keys(landscapes), (name) =>
          endsAsLabelled(outcomes[name], variancePlane, winners),
        ),
    },
    {
      claim:
        "Species that vary about alike coexist in most runs, where the authors label that region",
      paper: "A small difference in variation fosters coexistence",
      check: (outcomes) =>
        inEach(Object.keys(landscapes), (name) =>
          endsAsLabelled(outcomes[name], variancePlane, bands[name]),
        ),
    },
    {
      claim: "Autocorrelation widens the band of coexistence",
      paper: "The band is wider in (b) than in (a)",
      check: (outcomes) => widerCoexistence(outcomes, "autocorrelated", "random"),
    },
    {
      claim: "Autocorrelation shrinks the region in which B is left alone",
      paper: "The band grows at the cost of species 2",
      check(outcomes) {
        const [random, clumped] = [outcomes.random, outcomes.autocorrelated].map((outcome) =>
          meanOver(contestsOf(outcome), (contest) => isAlone(contest, 1)),
        );
        const measured = `share of runs: ${formatEstimate(random)} random, ${formatEstimate(clumped)} autocorrelated`;
        return exceeds(random, clumped, measured);
      },
    },
    {
      claim:
        "Dominance passes from A to B as patch quality varies more, within a fifth of variance 6",
      paper: "The curves cross near variance 6",
      check(outcomes) {
        const contests = contestsOf(outcomes["quality-variance"]);
        const [first, last] = endsOf(contests, VARIANCE).map((end) =>
          meanOver(end, ({ density }) => density[0] - density[1]),
        );
        const crossing = turningPoint(contests, VARIANCE, (contest) => isDenser(contest, 0));
        return allOf(
          [exceeds(first, 0), exceeds(0, last), liesWithin(crossing, 6, 6 / 5)],
          `A's lead goes from ${formatEstimate(first)} to ${formatEstimate(last)} seeds, and ends at variance ${formatEstimate(crossing)}`,
        );
      },
    },
  ],
};
