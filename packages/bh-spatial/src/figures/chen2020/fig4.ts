import { type Claim, type Figure, formatEstimate } from "@coexist/core/figures";
import { allOf, exceeds, inEach, liesWithin } from "@coexist/core/internal";
import {
  coexists,
  type Contest,
  contestsOf,
  densityLines,
  endsOf,
  isAlone,
  isDenser,
  meanOver,
  shareOf,
  turningPoint,
} from "./measures.js";
import {
  endsAsLabelled,
  favoured,
  type Labels,
  phasePanel,
  widerCoexistence,
} from "./phase-plane.js";
import { chenScenario, dispersalPlane, landscapes, planeScenario } from "./scenarios.js";

const asLabelled =
  (labels: Record<string, Labels>): Claim["check"] =>
  (outcomes) =>
    inEach(Object.keys(labels), (name) =>
      endsAsLabelled(outcomes[name], dispersalPlane, labels[name]),
    );

const whenFarSlower =
  (doesWell: typeof isAlone): Claim["check"] =>
  (outcomes) =>
    inEach(Object.keys(landscapes), (name) =>
      favoured(outcomes[name], dispersalPlane, -1, doesWell),
    );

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
        return allOf(
          [exceeds(shareOf(none, coexists), 0.5), exceeds(before, 0.5), exceeds(after, before)],
          `B's share of all seeds: ${formatEstimate(before)} at m = ${none[0]?.row.dispersal}, ${formatEstimate(after)} at m = ${little[0]?.row.dispersal}`,
        );
      },
    },
    {
      claim: "Faster dispersal excludes B, within a fifth of m = 0.113",
      paper: "Species 2 is lost near m = 0.113",
      check(outcomes) {
        const contests = contestsOf(outcomes["equal-dispersal"]);
        const excluded = shareOf(endsOf(contests, "dispersal")[1], (contest) =>
          isAlone(contest, 0),
        );
        const lost = turningPoint(contests, "dispersal", ({ persists }) => persists[1]);
        return allOf(
          [exceeds(excluded, 0.5), liesWithin(lost, 0.113, 0.113 / 5)],
          `B persists up to m = ${formatEstimate(lost)}; share of runs with A alone at the highest m: ${formatEstimate(excluded)}`,
        );
      },
    },
    {
      claim: "The slower disperser is left alone in most runs, where the authors label its region",
      paper: "Large differences in dispersal end in exclusion by the slower, in both landscapes",
      check: asLabelled({
        random: { "A alone": [0.075, 0.15], "B alone": [0.15, 0.05] },
        autocorrelated: { "A alone": [0.05, 0.16], "B alone": [0.18, 0.085] },
      }),
    },
    {
      claim:
        "Species that disperse about alike coexist in most runs, where the authors label that region",
      paper: "Coexistence when the difference in dispersal is relatively small",
      check: asLabelled({
        random: { both: [0.035, 0.025] },
        autocorrelated: { both: [0.1, 0.05] },
      }),
    },
    {
      claim: "A species that is slower by half the range or more is the denser in most runs",
      paper: "The paper does not say how large a large difference is",
      basis: "ours",
      check: whenFarSlower(isDenser),
    },
    {
      claim: "It is also left alone in most of them",
      paper: "The paper does not say how large a large difference is",
      basis: "ours",
      check: whenFarSlower(isAlone),
    },
    {
      claim: "Autocorrelation widens the region of coexistence",
      paper: "The region is wider in (c) than in (b)",
      check: (outcomes) => widerCoexistence(outcomes, "autocorrelated", "random"),
    },
  ],
};
