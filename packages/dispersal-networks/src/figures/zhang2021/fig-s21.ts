import type { Figure } from "@coexist/core/figures";
import { inEach, isHumped } from "@coexist/core/internal";
import { experiment, irregularKinds, kindPath, speciesPool } from "./experiment.js";
import { curveOf, ofKind } from "./measures.js";
import { kindLegend, richnessPanel } from "./panels.js";

const degreePath = "network.meanDegree";
const degrees = { published: [2, 2.5, 3, 4, 6, 10, 16], quick: [2, 4, 10] };

export const figS21: Figure = {
  id: "zhang2021/figS21",
  ours: true,
  title: "Richness against mean degree",
  caption:
    "The number of species left (mean and standard deviation) on unshared networks with more and more links.",
  scenarios: (size) => ({
    degree: experiment(
      size,
      30,
      { species: speciesPool },
      { sweep: { [kindPath]: irregularKinds, [degreePath]: degrees[size] } },
    ),
  }),
  chart: ({ degree }) => ({
    title: "Richness against mean degree",
    ...kindLegend,
    panels: [
      richnessPanel(
        "Unshared networks",
        { title: "Mean degree", scale: "log" },
        degree.table("runs"),
        degreePath,
      ),
    ],
  }),
  claims: [
    {
      claim: "On irregular networks richness is humped in mean degree",
      paper: "a unimodal response",
      check: ({ degree }) =>
        inEach(irregularKinds, (kind) =>
          isHumped(curveOf(ofKind(degree.table("runs"), kind), degreePath, "richness")),
        ),
    },
  ],
};
