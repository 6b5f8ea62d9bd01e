import { columnOf, type Figure, formatEstimate, rowsWhere } from "@coexist/core/figures";
import { environments } from "../../source-sink/examples.js";
import { abundancePanel, coexistsLocally, dispersalSweep, invasionPanel } from "./pair.js";

export const uniform: Figure = {
  id: "source-sink/uniform",
  title: "No coexistence in a uniform competitive environment",
  caption:
    "A is the better competitor in both patches. B's growth rate when rare is negative whatever the dispersal, and it is lost from both.",
  scenarios: (size) => ({ uniform: dispersalSweep(environments.uniform, size) }),
  chart: ({ uniform }) => ({
    title: "A uniform competitive environment",
    legends: { group: "Species", style: "Patch" },
    panels: [invasionPanel(uniform, "Invasion"), abundancePanel(uniform, "Outcome")],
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
