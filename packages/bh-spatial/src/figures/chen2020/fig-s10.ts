import type { Scenario } from "@coexist/core";
import { type Claim, clearlyExceeds, type Figure, formatEstimate } from "@coexist/core/figures";
import { chenSpecies } from "../../bh-spatial/chen-species.js";
import { contestsOf, meanOver } from "./measures.js";
import { isAlone, phasePanel, widerCoexistence } from "./phase-plane.js";
import { dispersalPlane, landscapes, planeScenario } from "./scenarios.js";

const shrinks = (landscape: string): Claim => ({
  claim: `The region of coexistence shrinks without individual variation (${landscape} landscape)`,
  paper: "The region is much smaller than in figure 4",
  check: (outcomes) => widerCoexistence(outcomes, landscape, `${landscape}-no-variation`),
});

export const figS10: Figure = {
  id: "chen2020/figS10",
  title: "Dispersal and coexistence without individual variation",
  caption:
    "The species that persist in at least half of the replicates, against each species' dispersal, without individual variation (a, c). Beside them, for comparison, are figures 4b and 4c again (b, d). Panels b to d have fewer replicates.",
  scenarios(size) {
    const species = chenSpecies(0);
    const lighter = (params: Scenario["params"]): Scenario => ({
      ...planeScenario(dispersalPlane, size, params),
      replicates: 5,
    });
    return {
      "random-no-variation": planeScenario(dispersalPlane, size, { species }),
      random: lighter({}),
      "autocorrelated-no-variation": lighter({ landscape: landscapes.autocorrelated, species }),
      autocorrelated: lighter({ landscape: landscapes.autocorrelated }),
    };
  },
  chart: (outcomes) => ({
    title: "Dispersal and coexistence without individual variation",
    columns: 2,
    panels: Object.entries({
      "(a) Random, without variation": "random-no-variation",
      "(b) Random, with variation": "random",
      "(c) Autocorrelated, without variation": "autocorrelated-no-variation",
      "(d) Autocorrelated, with variation": "autocorrelated",
    }).map(([title, name]) => phasePanel(title, dispersalPlane, outcomes[name])),
  }),
  claims: [
    shrinks("random"),
    shrinks("autocorrelated"),
    {
      claim: "Without individual variation, B is excluded more often (random landscape)",
      paper: "Coexistence is lost through the exclusion of species 2",
      check(outcomes) {
        const [alike, varied] = [outcomes["random-no-variation"], outcomes.random].map((outcome) =>
          meanOver(contestsOf(outcome), (contest) => isAlone(contest, 0)),
        );
        return {
          holds: clearlyExceeds(alike, varied),
          measured: `share of runs with A alone: ${formatEstimate(alike)} without variation, ${formatEstimate(varied)} with it`,
        };
      },
    },
  ],
};
