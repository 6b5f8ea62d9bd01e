import type { Scenario } from "@coexist/core";
import {
  type Figure,
  type Outcome,
  type PhasePanel,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import { environments } from "../../source-sink/examples.js";
import { twoPatchCriterion } from "../../source-sink/two-patches.js";
import { communityOf, pairScenario } from "./pair.js";

/** The effect of A on B in patch 1 and in patch 2. */
const paths = ["competition.1.2.1", "competition.2.2.1"];

interface Cell {
  x: number;
  y: number;
  invades: boolean;
  predicted: boolean;
}

/** Leaves no cell on α = 1, where the growth rate is exactly zero. */
function plane(dispersal: number, count: number): Scenario {
  const range = { from: 1 / count, to: 2 - 1 / count, count };
  const scenario = pairScenario(environments.weak, dispersal, {
    sweep: Object.fromEntries(paths.map((path) => [path, range])),
    analyses: ["invasion"],
  });
  return { ...scenario, params: { ...scenario.params, duration: 1 } };
}

function cellsOf(outcome: Outcome): Cell[] {
  const { dispersal } = communityOf(outcome).species[1];
  return rowsWhere(outcome.table("invasion"), { species: "B" }).map((row) => {
    const [x, y] = paths.map((path) => Number(row[path]));
    const determinant = twoPatchCriterion({ coefficients: [x, y], dispersal });
    return { x, y, invades: Number(row.growth_rate) > 0, predicted: determinant < -1e-12 };
  });
}

function panel(outcome: Outcome): PhasePanel {
  return {
    kind: "phases",
    title: `Dispersal β = ${communityOf(outcome).species[1].dispersal}`,
    x: { title: "Effect of A on B in patch 1" },
    y: { title: "Effect of A on B in patch 2" },
    legend: "B when rare",
    cells: cellsOf(outcome).map(({ x, y, invades, predicted }) => ({
      x,
      y,
      value: invades ? (predicted ? "Invades" : "Invades, beyond the inequality") : "Declines",
    })),
  };
}

function agreement(outcomes: Outcome[]): Verdict {
  const cells = outcomes.flatMap(cellsOf).filter(({ x, y }) => x > 1 || y > 1);
  const right = cells.filter(({ invades, predicted }) => invades === predicted).length;
  return {
    holds: right === cells.length,
    measured: `It agrees with the eigenvalue in ${right} of ${cells.length} cases`,
  };
}

export const criterion: Figure = {
  id: "source-sink/criterion",
  ours: true,
  title: "The invasion criterion against the eigenvalue",
  caption:
    "Whether B invades, by the dominant eigenvalue, for each pair of competition coefficients. Faster dispersal shrinks the region towards a mean coefficient below 1. The lecture applies its inequality only where a patch is a sink. Where both are sources and dispersal is slow, it would miss some invasions.",
  scenarios(size) {
    const count = size === "quick" ? 10 : 50;
    return { slow: plane(0.05, count), medium: plane(0.25, count), fast: plane(2, count) };
  },
  chart: ({ slow, medium, fast }) => ({
    title: "Where the inferior competitor invades",
    panels: [slow, medium, fast].map(panel),
  }),
  claims: [
    {
      claim: "The inequality decides invasion where at least one patch is a sink",
      paper: "The inferior invades when a₁·a₂ − β·(a₁ + a₂) < 0, with a = 1 − α",
      check: (outcomes) => agreement(Object.values(outcomes)),
    },
  ],
};
