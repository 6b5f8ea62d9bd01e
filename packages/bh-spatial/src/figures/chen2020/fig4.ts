import { clearlyExceeds, type Figure, formatEstimate } from "@coexist/core/figures";
import {
  coexists,
  type Contest,
  contestsOf,
  densityLines,
  endsOf,
  isNear,
  meanOver,
  turningPoint,
} from "./measures.js";
import { favoured, isAlone, isDenser, phasePanel, widerCoexistence } from "./phase-plane.js";
import { chenScenario, dispersalPlane, landscapes, planeScenario } from "./scenarios.js";

const shareOfB = ({ density: [a, b] }: Contest): number => b / (a + b);

export const fig4: Figure = {
  id: "chen2020/fig4",
  title: "Dispersal erodes coexistence, and the slower disperser wins",
  caption:
    "(a) Mean final density, with its 95% interval, when both species disperse alike. The species that persist in at least half of the replicates, against each species' dispersal, in random (b) and autocorrelated (c) landscapes.",
  scenarios(size) {
    const [count, replicates] = size === "published" ? [41, 50] : [21, 20];
    return {
      "equal-dispersal": chenScenario(
        replicates,
        {},
        { sweep: { dispersal: { from: 0, to: 0.2, count } } },
      ),
      random: planeScenario(dispersalPlane, size, { landscape: landscapes.random }),
      autocorrelated: planeScenario(dispersalPlane, size, { landscape: landscapes.autocorrelated }),
    };
  },
  chart: (outcomes) => ({
    title: "Dispersal erodes coexistence, and the slower disperser wins",
    legends: { group: "Species" },
    panels: [
      {
        kind: "plot",
        title: "(a) Equal dispersal",
        x: { title: "Dispersal, m" },
        y: { title: "Seeds per patch" },
        layers: densityLines(outcomes["equal-dispersal"], "dispersal"),
      },
      phasePanel("(b) Random landscape", dispersalPlane, outcomes.random),
      phasePanel("(c) Autocorrelated landscape", dispersalPlane, outcomes.autocorrelated),
    ],
  }),
  claims: [
    {
      claim:
        "Without dispersal the species coexist, B is the denser, and a little dispersal adds to its share",
      paper: "Species 2 leads at m = 0 and gains at low m",
      check(outcomes) {
        const contests = contestsOf(outcomes["equal-dispersal"]);
        const [none] = endsOf(contests, "dispersal");
        const [little] = endsOf(
          contests.filter((contest) => !none.includes(contest)),
          "dispersal",
        );
        const [before, after] = [none, little].map((runs) => meanOver(runs, shareOfB));
        return {
          holds:
            clearlyExceeds(meanOver(none, coexists), 0.5) &&
            clearlyExceeds(before, 0.5) &&
            clearlyExceeds(after, before),
          measured: `B's share of all seeds: ${formatEstimate(before)} at m = ${none[0]?.row.dispersal}, ${formatEstimate(after)} at m = ${little[0]?.row.dispersal}`,
        };
      },
    },
    {
      claim: "Faster dispersal excludes B, within a fifth of m = 0.113",
      paper: "Species 2 is lost near m = 0.113",
      check(outcomes) {
        const contests = contestsOf(outcomes["equal-dispersal"]);
        const excluded = meanOver(endsOf(contests, "dispersal")[1], (contest) =>
          isAlone(contest, 0),
        );
        const lost = turningPoint(contests, "dispersal", ({ persists }) => persists[1]);
        return {
          holds: clearlyExceeds(excluded, 0.5) && isNear(lost, 0.113),
          measured: `B persists up to m = ${formatEstimate(lost)}; share of runs with A alone at the highest m: ${formatEstimate(excluded)}`,
        };
      },
    },
    {
      claim: "The slower disperser ends up the denser",
      paper: "The slower disperser wins in both landscapes",
      check: (outcomes) => favoured(outcomes, dispersalPlane, -1, isDenser),
    },
    {
      claim: "A much slower disperser excludes the faster one",
      paper: "Large differences in dispersal end in exclusion in both landscapes",
      check: (outcomes) => favoured(outcomes, dispersalPlane, -1, isAlone),
    },
    {
      claim: "Autocorrelation widens the region of coexistence",
      paper: "The region is wider in (c) than in (b)",
      check: (outcomes) => widerCoexistence(outcomes, "autocorrelated", "random"),
    },
  ],
};
