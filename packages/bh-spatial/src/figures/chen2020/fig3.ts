import { clearlyExceeds, type Figure, formatEstimate } from "@coexist/core/figures";
import { contestsOf, densityLines, endsOf, isNear, meanOver, turningPoint } from "./measures.js";
import { favoured, isDenser, phasePanel, widerCoexistence } from "./phase-plane.js";
import { chenScenario, landscapes, planeScenario, variancePlane } from "./scenarios.js";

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
      claim: "The species whose individuals vary more ends up the denser",
      paper: "The more variable species dominates in both landscapes",
      check: (outcomes) => favoured(outcomes, variancePlane, 1, isDenser),
    },
    {
      claim: "Autocorrelation widens the band of coexistence",
      paper: "The band is wider in (b) than in (a)",
      check: (outcomes) => widerCoexistence(outcomes, "autocorrelated", "random"),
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
        return {
          holds: clearlyExceeds(first, 0) && clearlyExceeds(0, last) && isNear(crossing, 6),
          measured: `A's lead goes from ${formatEstimate(first)} to ${formatEstimate(last)} seeds, and ends at variance ${formatEstimate(crossing)}`,
        };
      },
    },
  ],
};
