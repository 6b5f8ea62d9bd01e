import { type Figure, type NetworkPanel, type Outcome, rowsWhere } from "@coexist/core/figures";
import { formatPoint, inEach, liesWithin, risesAlong } from "@coexist/core/internal";
import {
  experiment,
  irregularKinds,
  kindPath,
  kinds,
  longRun,
  snapshots,
  speciesPool,
} from "./experiment.js";
import { curveOf, meanOf, ofKind, risesWithHeterogeneity } from "./measures.js";
import { holdingsOf, richnessPanel } from "./panels.js";

const sizes = { published: [256, 576, 1024, 2304, 4096], quick: [256, 576, 1024] };

/** Each species has its own network, so every patch is drawn with the links of its occupant. */
function community(kind: string, outcome: Outcome): NetworkPanel {
  const holdings = holdingsOf(outcome);
  const names = rowsWhere(outcome.table("results"), { run: 1 }).map(({ species }) =>
    String(species),
  );
  const { patches } = holdings[0].network;
  const inUse = new Map<string, number[]>();
  for (const { network, holds } of holdings) {
    network.source.forEach((source, link) => {
      const ends = [source, network.target[link]].sort((a, b) => a - b);
      if (ends.some((patch) => holds[patch])) inUse.set(ends.join(), ends);
    });
  }
  // Empty patches that no occupant can reach would only float at the edge of the drawing.
  const shown = [...new Set([...inUse.values()].flat())];
  const placeOf = new Map(shown.map((patch, place) => [patch, place]));
  const [source, target] = [0, 1].map((end) =>
    Int32Array.from(inUse.values(), (ends) => placeOf.get(ends[end]) as number),
  );
  return {
    kind: "network",
    title: `One run, ${kind}`,
    legends: { group: "Species (s1 is the best)" },
    network: { patches: shown.map((patch) => patches[patch]), source, target, directed: false },
    occupants: shown.map((patch) => names[holdings.findIndex(({ holds }) => holds[patch])] ?? null),
  };
}

export const fig5: Figure = {
  id: "zhang2021/fig5",
  title: "The species–area relationship",
  caption:
    "The number of species left (mean and standard deviation) against the number of patches, on unshared networks; and the end of three small runs, in which each patch has the colour and the links of its occupant (empty patches out of anyone's reach are left out).",
  scenarios: (size) => ({
    area: experiment(
      size,
      100,
      { species: speciesPool },
      { sweep: { [kindPath]: kinds, patches: sizes[size] } },
    ),
    "lattice-long": experiment(
      size,
      100,
      { species: speciesPool, network: { kind: "lattice", meanDegree: 4 }, ...longRun(size) },
      { sweep: { patches: [sizes[size][0], Math.max(...sizes[size])] } },
    ),
    ...snapshots(size, "example", irregularKinds, { species: speciesPool, patches: 256 }),
  }),
  chart: (outcomes) => ({
    title: "The species–area relationship",
    columns: 2,
    legends: { group: "Network" },
    panels: [
      richnessPanel("Richness", { title: "Patches" }, outcomes.area.table("runs"), "patches"),
      ...irregularKinds.map((kind) => community(kind, outcomes[`example-${kind}`])),
    ],
  }),
  claims: [
    {
      claim: "On irregular networks richness rises with the number of patches",
      paper: "a monotonic increase",
      check: ({ area }) =>
        inEach(irregularKinds, (kind) =>
          risesAlong(curveOf(ofKind(area.table("runs"), kind), "patches", "richness")),
        ),
    },
    {
      claim:
        "On the lattice, after 40,000 steps, the largest network keeps as many species as the smallest, within 0.1",
      paper: "no increase on regular networks, at steady state",
      check(outcomes) {
        const curve = curveOf(outcomes["lattice-long"].table("runs"), "patches", "richness");
        const ends = [curve[0], curve[curve.length - 1]];
        return liesWithin(ends[1], ends[0], 0.1, ends.map(formatPoint).join(", "));
      },
    },
    {
      claim: "At the largest size richness rises with heterogeneity",
      paper: "more species on more heterogeneous networks",
      check({ area }) {
        const runs = area.table("runs");
        const patches = runs.reduce((most, run) => Math.max(most, Number(run.patches)), 0);
        return risesWithHeterogeneity((kind) =>
          meanOf(rowsWhere(ofKind(runs, kind), { patches }), "richness"),
        );
      },
    },
  ],
};
