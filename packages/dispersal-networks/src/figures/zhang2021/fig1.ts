import {
  type Figure,
  formatEstimate,
  type Outcome,
  type Panel,
  type Row,
  rowsWhere,
} from "@coexist/core/figures";
import { inEach, liesWithin } from "@coexist/core/internal";
import { degreesOf, structureOf } from "../../networks/structure.js";
import { experiment, irregularKinds, kindPath, kinds, snapshots } from "./experiment.js";
import { endsWith, meanOf, ofKind } from "./measures.js";
import { holdingsOf, pairLegend, trajectories } from "./panels.js";

const publishedVariance: Record<string, number> = {
  lattice: 0,
  random: 4,
  exponential: 5.86,
  "scale-free": 27.4,
};

function degreeDistribution(kind: string, outcome: Outcome): Panel {
  const [{ network }] = holdingsOf(outcome);
  const patchesOfDegree = new Map<number, number>();
  for (const degree of degreesOf(network).sort()) {
    patchesOfDegree.set(degree, (patchesOfDegree.get(degree) ?? 0) + 1);
  }
  return {
    kind: "plot",
    title: `Degrees, ${kind}`,
    note: `variance ${formatEstimate(structureOf(network).degreeVariance)}`,
    x: { title: "Links of a patch", scale: "log", domain: [1, 200] },
    y: { title: "Patches", scale: "log", domain: [1, 2000] },
    layers: [{ mark: "points", data: [...patchesOfDegree].map(([x, y]) => ({ x, y })) }],
  };
}

function runsOn(rows: readonly Row[], kind: string, shared: boolean): Row[] {
  return rowsWhere(ofKind(rows, kind), { shared });
}

export const fig1: Figure = {
  id: "zhang2021/fig1",
  title: "Two competitors on shared and unshared networks",
  caption:
    "From the top: a small example of each kind of network; the degrees of a full-sized one; two species on one shared network; and each on a network of its own. Lines are means over replicates, with one standard deviation.",
  scenarios: (size) => ({
    ...snapshots(size, "drawing", kinds, { steps: 1, patches: 256, species: 1 }),
    ...snapshots(size, "degrees", kinds, { steps: 1, patches: 1024, species: 1 }),
    dynamics: experiment(
      size,
      50,
      {},
      {
        sweep: { shared: [true, false], [kindPath]: kinds },
        record: ["series"],
        recordEvery: 100,
      },
    ),
  }),
  chart: (outcomes) => ({
    title: "Two competitors on shared and unshared networks",
    columns: 4,
    ...pairLegend,
    panels: [
      ...kinds.map((kind): Panel => {
        const [{ network }] = holdingsOf(outcomes[`drawing-${kind}`]);
        return { kind: "network", title: `Network, ${kind}`, network };
      }),
      ...kinds.map((kind) => degreeDistribution(kind, outcomes[`degrees-${kind}`])),
      ...[true, false].flatMap((shared) =>
        kinds.map((kind) =>
          trajectories(
            `${shared ? "Shared" : "Unshared"}, ${kind}`,
            runsOn(outcomes.dynamics.table("series"), kind, shared),
          ),
        ),
      ),
    ],
  }),
  claims: [
    {
      claim: "On a shared network of any kind the superior excludes the inferior (in 9 runs of 10)",
      paper: "exclusion on all four kinds",
      check: ({ dynamics }) =>
        inEach(kinds, (kind) => endsWith(runsOn(dynamics.table("results"), kind, true), ["A"])),
    },
    {
      claim: "On unshared irregular networks both persist (in 9 runs of 10)",
      paper: "coexistence on random, exponential and scale-free networks",
      check: ({ dynamics }) =>
        inEach(irregularKinds, (kind) =>
          endsWith(runsOn(dynamics.table("results"), kind, false), ["A", "B"]),
        ),
    },
    {
      claim: "On unshared lattices the superior still excludes the inferior (in 9 runs of 10)",
      paper: "no coexistence on regular networks, which are all alike and so in effect shared",
      basis: "construction",
      check: ({ dynamics }) => endsWith(runsOn(dynamics.table("results"), "lattice", false), ["A"]),
    },
    {
      claim: "The mean variance of degree is within 15% of that of the paper's single examples",
      paper: "0, about 4, 5.86 and 27.4",
      basis: "ours",
      check: ({ dynamics }) =>
        inEach(kinds, (kind) => {
          const variance = meanOf(
            runsOn(dynamics.table("results"), kind, false),
            "degree_variance",
          );
          return liesWithin(variance, publishedVariance[kind], 0.15 * publishedVariance[kind]);
        }),
    },
  ],
};
