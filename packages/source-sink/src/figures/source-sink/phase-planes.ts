import type { Scenario } from "@coexist/core";
import {
  type Datum,
  type Figure,
  formatEstimate,
  type Outcome,
  type PlotPanel,
} from "@coexist/core/figures";
import { CompetitionDynamics } from "../../source-sink/dynamics.js";
import { environments } from "../../source-sink/examples.js";
import { simulateSourceSink } from "../../source-sink/simulate.js";
import { spaced } from "../tables.js";
import { communityOf, finalState, names, optionsOf, pairScenario, PRESENT } from "./pair.js";

/**
 * Where species `s` does not change in a patch, with the other patch held where it ended. Its rate
 * of change is linear in its competitor, so two values of the competitor give the zero.
 */
function nullcline(outcome: Outcome, patch: number, s: number, top: number): Datum[] {
  const community = communityOf(outcome);
  const dynamics = new CompetitionDynamics(community);
  const [state, change] = [finalState(outcome), finalState(outcome)];
  const [own, other] = [s, 1 - s].map((which) => which * community.landscape.count + patch);
  return spaced(1e-3 * top, top, 500).flatMap((abundance) => {
    const [without, withOne] = [0, 1].map((competitor) => {
      [state[own], state[other]] = [abundance, competitor];
      dynamics.derivative(state, change);
      return change[own];
    });
    const zero = without / (without - withOne);
    if (!(zero >= 0 && zero <= top)) return [];
    return s === 0 ? { x: abundance, y: zero } : { x: zero, y: abundance };
  });
}

function panel(outcome: Outcome, patch: number, title: string): PlotPanel {
  const { species, landscape } = communityOf(outcome);
  const top = 1.7 * Math.max(...species.map(({ capacity }) => capacity[patch]));
  const { series } = simulateSourceSink({
    ...optionsOf(outcome),
    duration: 100,
    recordEvery: 0.2,
  });
  const path = series.map(({ patchAbundance: [a, b] }) => ({ x: a[patch], y: b[patch] }));
  const end = finalState(outcome);
  return {
    kind: "plot",
    title: `Patch ${patch + 1}, ${title}`,
    x: { title: "Abundance of A", domain: [0, top] },
    y: { title: "Abundance of B", domain: [0, top] },
    layers: [
      ...names.map((name, s) => ({
        mark: "line" as const,
        group: `Nullcline of ${name}`,
        data: nullcline(outcome, patch, s, top),
      })),
      { mark: "line", group: "Path and its end", arrow: true, data: path },
      {
        mark: "points",
        group: "Path and its end",
        data: [{ x: end[patch], y: end[landscape.count + patch] }],
      },
    ],
  };
}

function describe([a1, a2, b1, b2]: Float64Array): string {
  const [first, second] = [
    [a1, b1],
    [a2, b2],
  ].map((pair) => pair.map((value) => formatEstimate(Number(value.toFixed(6)))).join(" and "));
  return `A and B end at ${first} in patch 1, and at ${second} in patch 2`;
}

function fromSparse(dispersal: number): Scenario {
  const scenario = pairScenario(environments.weak, dispersal, { record: ["patches"] });
  return { ...scenario, params: { ...scenario.params, initial: 0.05 } };
}

export const phasePlanes: Figure = {
  id: "source-sink/phase-planes",
  ours: true,
  title: "Phase planes of two patches, isolated and connected",
  caption:
    "In isolation the nullclines are straight and do not cross, so each patch keeps one species. Immigration bends each nullcline away from the axis on which its species is absent, and they cross. The connected nullclines hold the other patch at its equilibrium.",
  scenarios: () => ({
    isolated: fromSparse(0),
    connected: fromSparse(0.1),
  }),
  chart: ({ isolated, connected }) => ({
    title: "Immigration makes the nullclines cross",
    columns: 2,
    legends: { group: "Curve" },
    panels: Object.entries({ isolated, connected }).flatMap(([title, outcome]) =>
      [0, 1].map((patch) => panel(outcome, patch, title)),
    ),
  }),
  claims: [
    {
      claim: "Without dispersal each patch keeps a different species",
      paper: "Spatial variation alone gives regional coexistence, not local",
      check({ isolated }) {
        const end = finalState(isolated);
        const [a1, a2, b1, b2] = Array.from(end, (value) => value > PRESENT);
        return { holds: a1 !== b1 && a2 !== b2 && a1 !== a2, measured: describe(end) };
      },
    },
    {
      claim: "With dispersal both species live in both patches",
      paper: "Source-sink dynamics give local coexistence",
      check({ connected }) {
        const end = finalState(connected);
        return { holds: end.every((value) => value > PRESENT), measured: describe(end) };
      },
    },
  ],
};
