import type { Figure, Outcomes } from "@coexist/core/figures";
import { irregularKinds, kinds, speciesPool } from "./experiment.js";
import {
  curveOf,
  falls,
  forKinds,
  isHumped,
  ofKind,
  overSweep,
  type Point,
  risesWithHeterogeneity,
} from "./measures.js";
import { kindLegend, richnessPanel } from "./panels.js";
import { otherRate, type Rate, rates, rateSweeps, ratioAxes } from "./rate-sweeps.js";

function richness(outcomes: Outcomes, rate: Rate, kind: string): Point[] {
  const runs = ofKind(outcomes[rate].table("runs"), kind);
  return curveOf(runs, rate, "richness", otherRate(outcomes[rate], rate));
}

export const fig4: Figure = {
  id: "zhang2021/fig4",
  title: "Richness against extinction and colonization",
  caption:
    "The number of species left (mean and standard deviation) from a pool in which each has its own network, as extinction or colonization is varied.",
  scenarios: (size) => rateSweeps(size, speciesPool),
  chart: (outcomes) => ({
    title: "Richness against extinction and colonization",
    ...kindLegend,
    panels: rates.map((rate) => {
      const outcome = outcomes[rate];
      return richnessPanel(
        `Varying ${rate}`,
        ratioAxes[rate],
        outcome.table("runs"),
        rate,
        otherRate(outcome, rate),
      );
    }),
  }),
  claims: [
    {
      claim: "Richness, averaged over both sweeps, rises with heterogeneity",
      paper: "more varied degrees keep more species",
      check(outcomes) {
        const runs = rates.flatMap((rate) => outcomes[rate].table("runs"));
        return risesWithHeterogeneity((kind) =>
          overSweep(ofKind(runs, kind), (run) => Number(run.richness)),
        );
      },
    },
    {
      claim: "Richness falls with e/c",
      paper: "a decline on every kind of network",
      check: (outcomes) => forKinds(kinds, (kind) => falls(richness(outcomes, "extinction", kind))),
    },
    {
      claim: "On irregular networks richness is humped in c/e",
      paper: "greatest at intermediate c/e",
      check: (outcomes) =>
        forKinds(irregularKinds, (kind) => isHumped(richness(outcomes, "colonization", kind))),
    },
  ],
};
