import {
  type Datum,
  type Figure,
  formatEstimate,
  type Outcome,
  type PlotPanel,
} from "@coexist/core/figures";
import { CompetitionDynamics } from "../../source-sink/dynamics.js";
import { environments } from "../../source-sink/examples.js";
import { spaced, zeroLine } from "../tables.js";
import { communityOf, finalState, pairScenario } from "./pair.js";

type Curves = Record<"Isolated" | "Connected", Datum[]>;

/** B's growth for each individual in one patch, with every other population held where it ended. */
function curves(outcome: Outcome, patch: number): Curves {
  const community = communityOf(outcome);
  const dynamics = new CompetitionDynamics(community);
  const state = finalState(outcome);
  const at = community.landscape.count + patch;
  const rates = state.slice();
  const found: Curves = { Isolated: [], Connected: [] };
  for (const share of spaced(0.02, 1, 99)) {
    const x = (state[at] = share * community.species[1].capacity[patch]);
    found.Isolated.push({ x, y: dynamics.localGrowth(state, rates)[at] });
    dynamics.derivative(state, rates);
    found.Connected.push({ x, y: rates[at] / x });
  }
  return found;
}

function panel(outcome: Outcome, patch: number, title: string): PlotPanel {
  const both = curves(outcome, patch);
  const lines = Object.entries(both).map(([style, data]) => ({
    mark: "line" as const,
    group: "B",
    style,
    data,
  }));
  return {
    kind: "plot",
    title,
    x: { title: "Abundance of B in the patch" },
    y: { title: "Per-capita growth rate" },
    layers: [zeroLine(both.Isolated), ...lines.reverse()],
  };
}

/** What dispersal adds to per-capita growth in patch 1, from low abundance to high. */
function gains(outcome: Outcome): number[] {
  const { Isolated, Connected } = curves(outcome, 0);
  return Connected.map(({ y }, k) => y - Isolated[k].y);
}

export const perCapitaGrowth: Figure = {
  id: "source-sink/per-capita-growth",
  ours: true,
  title: "Dispersal adds negative density dependence",
  caption:
    "B's per-capita growth against its own abundance, with A and the other patch held at the coexistence equilibrium. A steady stream of immigrants counts for more the rarer B is, which bends the straight line of local competition upwards at low abundance; emigration lowers it at high abundance.",
  scenarios: () => ({ connected: pairScenario(environments.weak, 0.1, { record: ["patches"] }) }),
  chart: ({ connected }) => ({
    title: "Per-capita growth, isolated and connected",
    groups: ["A", "B"],
    legends: { group: "Species", style: "Patch" },
    panels: [panel(connected, 0, "Patch 1, B's sink"), panel(connected, 1, "Patch 2, B's source")],
  }),
  claims: [
    {
      claim:
        "In the sink, dispersal raises per-capita growth at low abundance and lowers it at high",
      paper: "Higher growth when rare and lower growth when common than in isolation",
      basis: "construction",
      check({ connected }) {
        const added = gains(connected);
        const [rare, common] = [added[0], added[added.length - 1]];
        return {
          holds: rare > 0 && common < 0,
          measured: `It adds ${formatEstimate(rare)} at 2% of capacity and ${formatEstimate(common)} at capacity`,
        };
      },
    },
    {
      claim: "Dispersal steepens the decline of per-capita growth, most at low abundance",
      paper: "A non-linear negative density dependence on top of intraspecific competition",
      basis: "construction",
      check({ connected }) {
        const added = gains(connected);
        const drops = added.slice(1).map((gain, k) => added[k] - gain);
        const bending = drops.filter((drop, k) => drop > 1e-9 && (k === 0 || drop < drops[k - 1]));
        return {
          holds: bending.length === drops.length,
          measured: `Steeper, and by ever less, over ${bending.length} of ${drops.length} intervals of abundance`,
        };
      },
    },
  ],
};
