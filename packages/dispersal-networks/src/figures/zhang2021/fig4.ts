import type { Figure, Outcome, PlotPanel } from "@coexist/core/figures";
import { fallsAlong, inEach, isHumped } from "@coexist/core/internal";
import { irregularKinds, kinds, speciesPool } from "./experiment.js";
import {
  curveOf,
  ofKind,
  overReplicates,
  type Point,
  risesWithHeterogeneity,
  withDeviation,
} from "./measures.js";
import { kindLegend, richnessPanel } from "./panels.js";
import {
  LONG_LATTICE,
  otherRate,
  type Rate,
  rates,
  rateSweeps,
  ratioAxes,
  steadiest,
} from "./rate-sweeps.js";

function richness(outcome: Outcome, rate: Rate, kind: string): Point[] {
  return curveOf(ofKind(outcome.table("runs"), kind), rate, "richness", otherRate(outcome, rate));
}

function panel(outcome: Outcome, rate: Rate): PlotPanel {
  const [runs, unit] = [outcome.table("runs"), otherRate(outcome, rate)];
  const drawn = richnessPanel(`Varying ${rate}`, ratioAxes[rate], runs, rate, unit);
  return {
    ...drawn,
    layers: drawn.layers.map((layer) => ({ ...layer, style: lengthOf(outcome) })),
  };
}

const lengthOf = ({ scenario }: Outcome): string =>
  Number(scenario.params.steps).toLocaleString("en-US");

export const fig4: Figure = {
  id: "zhang2021/fig4",
  ours: true,
  title: "Richness against extinction and colonization",
  caption:
    "The number of species left (mean and standard deviation of 40 replicates) from a pool in which each has its own network, as extinction or colonization is varied.",
  scenarios: (size) => rateSweeps(size, speciesPool, 40),
  chart(outcomes) {
    const panels = rates.map((rate) => panel(outcomes[rate], rate));
    const long = outcomes[LONG_LATTICE];
    const data = withDeviation(richness(long, "extinction", "lattice"));
    panels[0].layers.push({ mark: "line", group: "lattice", style: lengthOf(long), data });
    return {
      title: "Richness against extinction and colonization",
      groups: kindLegend.groups,
      legends: { ...kindLegend.legends, style: "Steps" },
      panels,
    };
  },
  claims: [
    {
      claim: "Richness, averaged over both sweeps, rises with heterogeneity",
      paper: "more varied degrees keep more species",
      check(outcomes) {
        const runs = rates.flatMap((rate) => outcomes[rate].table("runs"));
        return risesWithHeterogeneity((kind) =>
          overReplicates(ofKind(runs, kind), (run) => Number(run.richness)),
        );
      },
    },
    {
      claim: "Richness falls with e/c (on the lattice, after 40,000 steps)",
      paper: "a higher e/c reduces richness",
      check: (outcomes) =>
        inEach(kinds, (kind) =>
          fallsAlong(richness(outcomes[steadiest("extinction", kind)], "extinction", kind)),
        ),
    },
    {
      claim: "On the lattice it does so already after 10,000 steps",
      paper: "our copy does not give the length of a run",
      basis: "ours",
      check: ({ extinction }) => fallsAlong(richness(extinction, "extinction", "lattice")),
    },
    {
      claim: "On irregular networks richness is humped in c/e",
      paper: "greatest at intermediate c/e",
      check: ({ colonization }) =>
        inEach(irregularKinds, (kind) => isHumped(richness(colonization, "colonization", kind))),
    },
  ],
};
