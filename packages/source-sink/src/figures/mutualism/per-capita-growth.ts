import {
  type Datum,
  type Figure,
  formatEstimate,
  type Outcome,
  type Outcomes,
  type PlotPanel,
} from "@coexist/core/figures";
import { fullAndSparse } from "../../mutualism/examples.js";
import { scenarioOf, spaced, zeroLine } from "../tables.js";
import { lastLocality, plantsAtRest } from "./locality.js";

/** The pairs' growth for each pair, with lone plants held at a share, or else at rest for each q. */
function curve(outcome: Outcome, heldPlants?: number): Datum[] {
  const change = lastLocality(outcome);
  return spaced(0.01, 0.7, 139).map((x) => ({
    x,
    y: change(heldPlants ?? plantsAtRest(change, x, 0), x)[1] / x,
  }));
}

const HELD_PLANTS = 0.1;

function panel({ isolated, connected }: Outcomes, title: string, heldPlants?: number): PlotPanel {
  const lines = Object.entries({ Isolated: isolated, Connected: connected }).map(
    ([group, outcome]) => ({
      mark: "line" as const,
      group,
      data: curve(outcome, heldPlants),
    }),
  );
  return {
    kind: "plot",
    title,
    x: { title: "Pairs q" },
    y: { title: "Per-capita growth rate of pairs" },
    layers: [zeroLine(lines[0].data), ...lines],
  };
}

export const perCapitaGrowth: Figure = {
  id: "mutualism/per-capita-growth",
  ours: true,
  title: "Visiting pollinators counteract the Allee effect",
  caption:
    "Per-capita growth of pairs, alone and beside a full locality. With the lone plants held fixed, visitors add a term that falls as 1/q. With the plants adjusting, the isolated curve starts below zero, which is the Allee effect, and visitors lift it above. The functions are our reconstruction.",
  scenarios: () => ({
    isolated: scenarioOf("mutualism", fullAndSparse(0, "surplus"), {}),
    connected: scenarioOf("mutualism", fullAndSparse(0.2, "surplus"), {}),
  }),
  chart: (outcomes) => ({
    title: "Per-capita growth, isolated and connected",
    legends: { group: "Locality" },
    panels: [
      panel(outcomes, `Lone plants held at p = ${HELD_PLANTS}`, HELD_PLANTS),
      panel(outcomes, "Lone plants at rest"),
    ],
  }),
  claims: [
    {
      claim:
        "At low abundance per-capita growth is negative in isolation and positive when connected",
      paper: "Dispersal lets the mutualists increase when rare",
      basis: "ours",
      check({ isolated, connected }) {
        const [alone, linked] = [isolated, connected].map((outcome) => curve(outcome)[0].y);
        return {
          holds: alone < 0 && linked > 0,
          measured: `At q = 0.01, with plants at rest: ${formatEstimate(alone)} isolated, ${formatEstimate(linked)} connected`,
        };
      },
    },
    {
      claim: "What dispersal adds to per-capita growth falls with abundance",
      paper: "Density-independent dispersal generates negative density dependence",
      basis: "ours",
      check({ isolated, connected }) {
        const [alone, linked] = [curve(isolated), curve(connected)];
        const gains = linked.map(({ y }, k) => y - alone[k].y);
        const falling = gains.filter((gain, k) => k > 0 && gain < gains[k - 1]).length;
        return {
          holds: falling === gains.length - 1,
          measured: `With plants at rest it adds ${formatEstimate(gains[0])} at q = 0.01 and ${formatEstimate(gains[gains.length - 1])} at 0.7, falling over ${falling} of ${gains.length - 1} intervals`,
        };
      },
    },
  ],
};
