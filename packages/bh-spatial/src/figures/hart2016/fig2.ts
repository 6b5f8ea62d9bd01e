import type { Scenario } from "@coexist/core";
import {
  type Figure,
  formatEstimate,
  type Layer,
  type Outcome,
  type PlotPanel,
} from "@coexist/core/figures";
import { varyingSensitivity } from "../../bh-local/examples.js";
import { isoclines, isoclinesAtExtremes } from "./isoclines.js";
import {
  dynamicsLayers,
  extremesOf,
  invasionCurve,
  levelsOf,
  slopesOf,
  styleOf,
  variancePaths,
} from "./variance-levels.js";

function invasionPanel(outcome: Outcome, title: string, axis: string): PlotPanel {
  const data = invasionCurve(outcome);
  const layers: Layer[] = [
    { mark: "guide", data: data.map(({ x }) => ({ x, y: 0 })) },
    { mark: "line", group: "B", data },
  ];
  return {
    kind: "plot",
    title,
    x: { title: axis },
    y: { title: "Invasion growth rate of B" },
    layers,
  };
}

export const fig2: Figure = {
  id: "hart2016/fig2",
  title: "Variation in sensitivity to competition",
  caption:
    "A is less sensitive to competition than B, on average. Equal variation in both speeds up the exclusion of B (a), moves the isoclines apart (b) and lowers B's growth when rare (c). B wins only if it varies much more than A (d).",
  scenarios(size) {
    const base = { model: "bh-local", seed: 1, params: varyingSensitivity(5e-5, 5e-5) };
    const invasion = (path: string, to: number): Scenario => ({
      ...base,
      sweep: { [path]: { from: 0, to, count: size === "quick" ? 21 : 101 } },
      analyses: ["invasion"],
    });
    return {
      dynamics: { ...base, sweep: { [variancePaths.sensitivity]: [0, 5e-5] }, record: ["series"] },
      "equal-variance": invasion(variancePaths.sensitivity, 8e-5),
      "unequal-variance": {
        ...invasion(variancePaths.inferior, 8e-5),
        params: varyingSensitivity(3e-5, 3e-5),
      },
    };
  },
  chart: ({ dynamics, "equal-variance": equal, "unequal-variance": unequal }) => ({
    title: "Variation in sensitivity to competition",
    columns: 2,
    legends: { group: "Species", style: "Individuals" },
    panels: [
      {
        kind: "plot",
        title: "(a) Dynamics",
        x: { title: "Year" },
        y: { title: "Seed density" },
        layers: dynamicsLayers(dynamics),
      },
      {
        kind: "plot",
        title: "(b) Zero-growth isoclines",
        x: { title: "Density of A" },
        y: { title: "Density of B" },
        layers: levelsOf(dynamics, "results").flatMap(({ variance }) =>
          isoclines(dynamics, variance).map((data, i): Layer => ({
            mark: "line",
            group: "AB"[i],
            style: styleOf(variance),
            data,
          })),
        ),
      },
      invasionPanel(equal, "(c) Equal variation", "Variance of sensitivity in both species"),
      invasionPanel(unequal, "(d) Unequal variation", "Variance of sensitivity in B"),
    ],
  }),
  claims: [
    {
      claim: "Equal variation speeds up the exclusion of the inferior species",
      paper: "The superior excludes it more rapidly",
      check({ dynamics }) {
        const finals = extremesOf(levelsOf(dynamics, "results", { species: "B" }), "abundance");
        const [without, withIt] = finals.map((density) => formatEstimate(density));
        const measured = `B ends at density ${withIt} with variation and ${without} without`;
        return { holds: finals[1] < finals[0], measured };
      },
    },
    {
      claim: "The isoclines stay parallel",
      paper: "They remain perfectly parallel",
      basis: "construction",
      check({ dynamics }) {
        const [, curves] = isoclinesAtExtremes(dynamics);
        const slopes = curves.flatMap(slopesOf);
        const bend = Math.max(...slopes) - Math.min(...slopes);
        return { holds: Math.abs(bend) < 1e-6, measured: `slopes differ by ${bend.toFixed(6)}` };
      },
    },
    {
      claim: "Variation moves the isoclines apart",
      paper: "A larger distance between them",
      check({ dynamics }) {
        const [without, withIt] = isoclinesAtExtremes(dynamics).map(
          ([a, b]) => a[0]?.x - b[b.length - 1]?.x,
        );
        const measured = `${formatEstimate(withIt)} apart with variation and ${formatEstimate(without)} without`;
        return { holds: withIt > without && without > 0, measured };
      },
    },
    {
      claim: "The inferior's invasion growth rate falls ever faster as both species vary more",
      paper: "Increasingly negative, at an increasing rate",
      check({ "equal-variance": equal }) {
        const slopes = slopesOf(invasionCurve(equal));
        const steeper = slopes.filter((slope, k) => slope < (slopes[k - 1] ?? 0)).length;
        const rates = extremesOf(levelsOf(equal, "invasion", { species: "B" }), "growth_rate");
        return {
          holds: rates[0] < 0 && steeper > 1 && steeper === slopes.length,
          measured: `from ${rates.map((rate) => formatEstimate(rate)).join(" to ")}, steeper in ${steeper} of ${slopes.length} intervals`,
        };
      },
    },
    {
      claim: "An inferior species that varies enough more than its rival reverses the hierarchy",
      paper: "The difference shrinks and then reverses",
      check({ "unequal-variance": unequal }) {
        const curve = invasionCurve(unequal);
        const first = curve.findIndex(({ y }) => y > 0);
        if (first < 1) {
          return {
            holds: false,
            measured: `B invades at ${first < 0 ? "no" : "the least"} variance`,
          };
        }
        const crossing = curve[first].x - curve[first].y / slopesOf(curve)[first - 1];
        return { holds: true, measured: `B invades above variance ${formatEstimate(crossing)}` };
      },
    },
  ],
};
