import { type Figure, formatEstimate, type Outcome, type PlotPanel } from "@coexist/core/figures";
import { fullAndSparse } from "../../mutualism/examples.js";
import { scenarioOf, spaced } from "../tables.js";
import {
  finalPairs,
  lastLocality,
  OCCUPIED,
  pathFrom,
  phasePlane,
  plantsAtRest,
} from "./locality.js";

const cases = { isolated: 0, weak: 0.05, strong: 0.2 };
/** Shares of lone plants and of pairs from which paths are drawn. */
const starts = [
  [0.4, 0.005],
  [0.4, 0.1],
  [0.4, 0.25],
  [0.4, 0.45],
  [0.01, 0.03],
  [0.01, 0.12],
  [0.01, 0.3],
  [0.01, 0.65],
];

/** Where the nullclines cross with pairs present. */
function crossings(outcome: Outcome): number[] {
  const change = lastLocality(outcome);
  const pairs = spaced(1e-4, 0.999, 2000);
  const rises = pairs.map((pair) => change(plantsAtRest(change, pair, 0), pair)[1] > 0);
  return pairs.filter((_, k) => k > 0 && rises[k] !== rises[k - 1]);
}

function panel(outcome: Outcome): PlotPanel {
  const change = lastLocality(outcome);
  const rests = crossings(outcome).map((x) => ({ x, y: plantsAtRest(change, x, 0) }));
  // The last crossing is stable, and going back they alternate.
  const layers = ["Stable equilibrium", "Saddle"].map((group, parity) => ({
    mark: "points" as const,
    group,
    data: rests.filter((_, k) => (rests.length - 1 - k) % 2 === parity),
  }));
  const paths = starts.map(([plant, pair]) => pathFrom(change, plant, pair));
  const title = `Dispersal I = ${String(outcome.scenario.params.dispersal)}`;
  return phasePlane(title, change, [...paths, ...layers]);
}

export const phasePlanes: Figure = {
  id: "mutualism/phase-planes",
  ours: true,
  title: "Visiting pollinators remove the Allee threshold",
  caption:
    "The nullclines of a locality whose neighbour stays full, with paths in grey. Visitors pull the pairs' nullcline down at low abundance, so that the saddle slides towards the origin and vanishes: every start then leads to the stable equilibrium. The functions are our reconstruction.",
  scenarios: () =>
    Object.fromEntries(
      Object.entries(cases).map(([name, dispersal]) => [
        name,
        scenarioOf(
          "mutualism",
          { ...fullAndSparse(dispersal, "surplus"), duration: 3000 },
          { record: ["patches"] },
        ),
      ]),
    ),
  chart: ({ isolated, weak, strong }) => ({
    title: "A locality beside a full one",
    legends: { group: "Key" },
    panels: [isolated, weak, strong].map(panel),
  }),
  claims: [
    {
      claim: "Dispersal removes the saddle, so that a sparse locality fills",
      paper: "Dispersal counteracts the Allee effect",
      basis: "ours",
      check({ isolated, strong }) {
        const [alone, linked] = [isolated, strong].map((outcome) => ({
          count: crossings(outcome).length,
          end: finalPairs(outcome, 1)[0],
        }));
        const [before, after] = [alone, linked].map(
          ({ count, end }) => `${count} (q ends at ${formatEstimate(Number(end.toFixed(6)))})`,
        );
        return {
          holds:
            alone.count === 2 &&
            alone.end < OCCUPIED &&
            linked.count === 1 &&
            linked.end > OCCUPIED,
          measured: `Crossings of the nullclines: ${before} in isolation, ${after} when connected`,
        };
      },
    },
  ],
};
