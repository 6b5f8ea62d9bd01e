import {
  columnOf,
  type Figure,
  formatEstimate,
  groupRows,
  type Layer,
  type Outcome,
  rowsWhere,
} from "@coexist/core/figures";
import { mutualismEquilibria } from "../../mutualism/equilibria.js";
import { isolated } from "../../mutualism/examples.js";
import { curveOf, scenarioOf } from "../tables.js";
import { lastLocality, OCCUPIED, optionsOf, phasePlane } from "./locality.js";

function equilibriumLayers(outcome: Outcome): Layer[] {
  return mutualismEquilibria(optionsOf(outcome)).map(
    ({ patchAbundance: [plant, pair], stability }) => ({
      mark: "points",
      group: stability === "stable" ? "Stable equilibrium" : "Saddle",
      data: [{ x: pair[0], y: plant[0] }],
    }),
  );
}

export const alleeEffect: Figure = {
  id: "mutualism/allee-effect",
  ours: true,
  title: "The Allee threshold of an isolated locality",
  caption:
    "The nullclines cross twice. Paths (grey, with arrows) that start short of the saddle run down to extinction, and the others reach the full locality. The functions are our reconstruction of the lecture's general form.",
  scenarios: () => ({
    starts: scenarioOf(
      "mutualism",
      { ...isolated(0.25, 0.4), duration: 80 },
      {
        sweep: { "initial.pair": [0.02, 0.05, 0.08, 0.1, 0.13, 0.2, 0.3, 0.55, 0.7] },
        record: ["series"],
        recordEvery: 0.1,
        analyses: ["invasion"],
      },
    ),
  }),
  chart({ starts }) {
    const runs = groupRows(starts.table("series"), "run").map((rows) => {
      const [plants, pairs] = ["plant", "pair"].map((species) =>
        curveOf(rowsWhere(rows, { species }), "time", "abundance"),
      );
      return { pairs, path: pairs.map(({ y }, k) => ({ x: y, y: plants[k].y })) };
    });
    const paths = runs.map(({ path }): Layer => ({ mark: "guide", arrow: true, data: path }));
    return {
      title: "An isolated locality",
      legends: { group: "Key" },
      panels: [
        phasePlane("Phase plane", lastLocality(starts), [...paths, ...equilibriumLayers(starts)]),
        {
          kind: "plot",
          title: "The same paths in time",
          x: { title: "Time" },
          y: { title: "Pairs q" },
          layers: runs.map(({ pairs }) => ({ mark: "guide", data: pairs })),
        },
      ],
    };
  },
  claims: [
    {
      claim: "The mutualists cannot increase when rare in isolation",
      paper: "An Allee effect: no increase from low abundance",
      basis: "ours",
      check({ starts }) {
        const rate = Math.max(...columnOf(starts.table("invasion"), "growth_rate"));
        return { holds: rate < 0, measured: `Growth rate when rare: ${formatEstimate(rate)}` };
      },
    },
    {
      claim: "A threshold separates extinction from persistence",
      paper: "Positive feedback makes an isolated locality vulnerable to perturbation",
      basis: "ours",
      check({ starts }) {
        const [, saddle, full] = mutualismEquilibria(optionsOf(starts)).map(
          ({ patchAbundance: [, pair] }) => pair[0],
        );
        if (full === undefined) return { holds: false, measured: "No saddle and stable state" };
        const rows = rowsWhere(starts.table("results"), { species: "pair" });
        const [lost, kept] = [false, true].map((persists) =>
          columnOf(
            rows.filter(({ abundance }) => Number(abundance) > OCCUPIED === persists),
            "initial.pair",
          ),
        );
        return {
          holds: lost.length > 0 && kept.length > 0 && Math.max(...lost) < Math.min(...kept),
          measured: `${lost.length} starts die out (up to q = ${Math.max(0, ...lost)}) and ${kept.length} persist; the saddle is at q = ${formatEstimate(saddle, 4)} and the stable state at ${formatEstimate(full, 4)}`,
        };
      },
    },
  ],
};
