import type { Scenario } from "@coexist/core";
import {
  type Datum,
  type Figure,
  formatEstimate,
  type Outcome,
  type PlotPanel,
  rowsWhere,
} from "@coexist/core/figures";
import { rescueThreshold } from "../../mutualism/allee-threshold.js";
import { fullAndSparse } from "../../mutualism/examples.js";
import type { MutualismRates } from "../../mutualism/options.js";
import { curveOf, paddedAxis, rowsInPatch, scenarioOf, uprightLine, zeroLine } from "../tables.js";
import { finalPairs, OCCUPIED } from "./locality.js";

const starts = ["Full at first", "Sparse at first"];

function sweep(emigrants: string, count: number): Scenario {
  return scenarioOf(
    "mutualism",
    { ...fullAndSparse(0.2, emigrants), duration: 3000 },
    {
      sweep: { dispersal: { from: 0, to: 0.5, count } },
      record: ["patches"],
      analyses: ["invasion"],
    },
  );
}

function growthRates(outcome: Outcome): Datum[] {
  return curveOf(
    rowsWhere(outcome.table("invasion"), { species: "pair" }),
    "dispersal",
    "growth_rate",
  );
}

function closedForm({ scenario }: Outcome): number {
  const { plantColonization, pollinatorColonization, plantExtinction, pairExtinction } =
    scenario.params as MutualismRates;
  return rescueThreshold({
    plantColonization,
    pollinatorColonization,
    plantExtinction,
    pairExtinction,
  });
}

function panels(outcome: Outcome, title: string): PlotPanel[] {
  const x = { title: "Dispersal I" };
  const rates = growthRates(outcome);
  return [
    {
      kind: "plot",
      title: `${title}: invasion`,
      x,
      y: paddedAxis("Growth rate when rare", rates),
      layers: [
        zeroLine(rates),
        { mark: "line", group: starts[1], style: "Locality 2", data: rates },
      ],
    },
    {
      kind: "plot",
      title: `${title}: outcome`,
      x,
      y: { title: "Final share of pairs q" },
      // The dashed line goes on top, so that both show where they coincide.
      layers: [1, 0].map((patch) => ({
        mark: "line",
        group: starts[patch],
        style: `Locality ${patch + 1}`,
        data: curveOf(rowsInPatch(outcome, "pair", patch), "dispersal", "abundance"),
      })),
    },
  ];
}

export const rescue: Figure = {
  id: "mutualism/rescue",
  ours: true,
  title: "Dispersal rescues a sparse locality, unless it drains the full one",
  caption:
    "A full locality beside a nearly empty one. Surplus emigrants let the mutualists increase when rare once dispersal passes the closed-form threshold (upright line). Emigrating breeders rescue only at moderate dispersal; beyond it both localities are lost. The functions are our reconstruction.",
  scenarios(size) {
    const count = size === "quick" ? 21 : 101;
    return { surplus: sweep("surplus", count), breeders: sweep("breeders", count) };
  },
  chart({ surplus, breeders }) {
    const all = [...panels(surplus, "Surplus emigrants"), ...panels(breeders, "Breeders leave")];
    if (closedForm(surplus) <= 1)
      all[0].layers.push(uprightLine(closedForm(surplus), growthRates(surplus)));
    return {
      title: "The rescue effect",
      columns: 2,
      groups: starts,
      legends: { group: "Start", style: "Locality" },
      panels: all,
    };
  },
  claims: [
    {
      claim:
        "With enough surplus emigrants the mutualists increase when rare, and fill the locality",
      paper: "Connected, they can increase when rare; isolated, they cannot",
      basis: "ours",
      check({ surplus }) {
        const threshold = closedForm(surplus);
        const rates = growthRates(surplus);
        const pairs = finalPairs(surplus, 1);
        const first = rates.find(({ y }) => y > 0);
        const agrees = rates.every(
          ({ x, y }, run) => y > 0 === Number(x) > threshold && (y <= 0 || pairs[run] > OCCUPIED),
        );
        return {
          holds: first !== undefined && rates[0].y < 0 && agrees,
          measured: `The rate is ${formatEstimate(rates[0].y)} in isolation and ${first ? `first positive at I = ${formatEstimate(Number(first.x))}` : "never positive"}; closed form ${formatEstimate(threshold, 5)}`,
        };
      },
    },
    {
      claim: "When breeders leave, fast dispersal destroys both localities",
      paper: "Not in the slides: it follows from our reconstruction",
      basis: "ours",
      check({ breeders }) {
        const [first, second] = [0, 1].map((patch) => finalPairs(breeders, patch));
        const last = first.findLastIndex((pair, run) => pair + second[run] > OCCUPIED);
        const lostFrom = growthRates(breeders)[last + 1];
        return {
          holds: last >= 0 && lostFrom !== undefined,
          measured: lostFrom
            ? `Both are lost from I = ${formatEstimate(Number(lostFrom.x))} on`
            : "They persist at the fastest dispersal",
        };
      },
    },
  ],
};
