import { clearlyExceeds, type Figure, formatEstimate } from "@coexist/core/figures";
import { chenSpecies } from "../../bh-spatial/chen-species.js";
import { contestsOf, meanOver } from "./measures.js";
import { isAlone, phasePanel, widerCoexistence } from "./phase-plane.js";
import { dispersalPlane, planeScenario } from "./scenarios.js";

export const figS10: Figure = {
  id: "chen2020/figS10",
  title: "Without individual variation, few dispersal rates allow coexistence",
  caption:
    "The species that persist in at least half of the replicates, against each species' dispersal in random landscapes: without individual variation (a), and with it as in figure 4b (b).",
  scenarios: (size) => ({
    "without-variation": planeScenario(dispersalPlane, size, { species: chenSpecies(0) }),
    "with-variation": planeScenario(dispersalPlane, size, {}),
  }),
  chart: (outcomes) => ({
    title: "Chen et al. 2020, figure S10",
    panels: [
      phasePanel("(a) Without individual variation", dispersalPlane, outcomes["without-variation"]),
      phasePanel("(b) With individual variation", dispersalPlane, outcomes["with-variation"]),
    ],
  }),
  claims: [
    {
      claim: "The region of coexistence shrinks without individual variation",
      paper: "The region is much smaller than in figure 4b",
      check: (outcomes) => widerCoexistence(outcomes, "with-variation", "without-variation"),
    },
    {
      claim: "Without individual variation, B is excluded more often",
      paper: "Coexistence is lost through the exclusion of species 2",
      check(outcomes) {
        const [alike, varied] = [outcomes["without-variation"], outcomes["with-variation"]].map(
          (outcome) => meanOver(contestsOf(outcome), (contest) => isAlone(contest, 0)),
        );
        return {
          holds: clearlyExceeds(alike, varied),
          measured: `share of runs with A alone: ${formatEstimate(alike)} without variation, ${formatEstimate(varied)} with it`,
        };
      },
    },
  ],
};
