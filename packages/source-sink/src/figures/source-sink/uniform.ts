import type { Scenario } from "@coexist/core";
import {
  columnOf,
  type Figure,
  formatEstimate,
  groupRows,
  type Layer,
  type Outcome,
  type PlotPanel,
  rowsWhere,
} from "@coexist/core/figures";
import { environments } from "../../source-sink/examples.js";
import { simulateSourceSink } from "../../source-sink/simulate.js";
import { curveOf, spaced, zeroLine } from "../tables.js";
import { coexistsLocally, dispersalSweep, names, optionsOf, pairScenario } from "./pair.js";

/** The effect of A on B, in both patches at once. */
const EFFECT = "competition.*.2.1";

/** Each species has a patch to itself at first. */
function apart(): Scenario {
  const scenario = pairScenario(environments.uniform, 0.02, {});
  const species = [
    { name: "A", initial: [1, 0] },
    { name: "B", initial: [0, 1] },
  ];
  delete scenario.params.initial;
  return { ...scenario, params: { ...scenario.params, duration: 40, species } };
}

function coursePanel(outcome: Outcome): PlotPanel {
  const { series } = simulateSourceSink({ ...optionsOf(outcome), recordEvery: 0.25 });
  return {
    kind: "plot",
    title: "B starts with a patch of its own",
    note: `Dispersal β = ${outcome.scenario.params.dispersal}`,
    legends: { group: "Species", style: "Patch" },
    x: { title: "Time" },
    y: { title: "Abundance" },
    layers: names.flatMap((group, s) =>
      [0, 1].map((patch): Layer => ({
        mark: "line",
        group,
        style: `Patch ${patch + 1}`,
        data: series.map(({ time, patchAbundance }) => ({ x: time, y: patchAbundance[s][patch] })),
      })),
    ),
  };
}

function invasionPanel(outcome: Outcome): PlotPanel {
  const rates = groupRows(rowsWhere(outcome.table("invasion"), { species: "B" }), "dispersal");
  const lines = rates.map((rows, k): Layer => ({
    mark: k === 0 ? "line" : "points",
    group: `β = ${rows[0].dispersal}`,
    data: curveOf(rows, EFFECT, "growth_rate"),
  }));
  return {
    kind: "plot",
    title: "Only competition decides",
    legends: { group: "Dispersal" },
    x: { title: "Effect of A on B, in both patches" },
    y: { title: "Growth rate of B when rare" },
    layers: [zeroLine(lines[0].data), ...lines],
  };
}

export const uniform: Figure = {
  id: "source-sink/uniform",
  ours: true,
  title: "No coexistence in a uniform competitive environment",
  caption:
    "A is the better competitor in both patches. B is lost even from a patch that it had to itself (a). Its growth rate when rare is the same at slow and at fast dispersal, and negative whenever A affects it more than it affects itself (b).",
  scenarios: (size) => ({
    uniform: dispersalSweep(environments.uniform, size),
    apart: apart(),
    effects: pairScenario(environments.uniform, 0.1, {
      sweep: { dispersal: [0.01, 100], [EFFECT]: spaced(0.55, 1.55, 6) },
      analyses: ["invasion"],
    }),
  }),
  chart: (outcomes) => ({
    title: "A uniform competitive environment",
    panels: [coursePanel(outcomes.apart), invasionPanel(outcomes.effects)],
  }),
  claims: [
    {
      claim: "The inferior competitor cannot invade at any dispersal",
      paper: "Its invasion criterion fails whenever α > 1 in both patches",
      check({ uniform }) {
        const rates = columnOf(
          rowsWhere(uniform.table("invasion"), { species: "B" }),
          "growth_rate",
        );
        const highest = Math.max(...rates);
        return {
          holds: highest < 0,
          measured: `B's highest growth rate over ${rates.length} dispersal rates is ${formatEstimate(highest)}`,
        };
      },
    },
    {
      claim: "The species never coexist within the patches",
      paper: "No local coexistence without spatial variation in competition",
      check({ uniform }) {
        const runs = coexistsLocally(uniform);
        const coexisting = runs.filter(Boolean).length;
        return {
          holds: coexisting === 0,
          measured: `Local coexistence at ${coexisting} of ${runs.length} dispersal rates`,
        };
      },
    },
  ],
};
