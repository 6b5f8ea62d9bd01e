import {
  type Claim,
  type Figure,
  formatEstimate,
  groupRows,
  type Layer,
  type Outcome,
  type PlotPanel,
  type Row,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import { exceeds, inEach } from "@coexist/core/internal";
import { experiment, irregularKinds, kindPath, kinds, speciesPool } from "./experiment.js";
import { ofKind, overReplicates } from "./measures.js";

const survivorsOf = (outcome: Outcome): Row[] =>
  rowsWhere(outcome.table("results"), { persists: true });

/** All survivors of each run but the best, which comes first. */
const inferiorsOf = (outcome: Outcome): Row[] =>
  groupRows(survivorsOf(outcome), "run").flatMap((rows) => rows.slice(1));

function panel(title: string, rows: Row[], column: string, yTitle: string): PlotPanel {
  const line = (kind: string, key: string, style: string): Layer => ({
    mark: "line",
    group: kind,
    style,
    data: groupRows(ofKind(rows, kind), "patches").map((own) => {
      const { value, standardError } = overReplicates(own, (row) => Number(row[key]));
      const [low, high] = [value - 2 * standardError, value + 2 * standardError];
      return { x: Number(own[0].patches), y: value, low, high };
    }),
  });
  return {
    kind: "plot",
    title,
    x: { title: "Patches", scale: "log" },
    y: { title: yTitle, domain: [0, 1] },
    layers: irregularKinds.flatMap((kind) => [
      line(kind, column, "These patches"),
      line(kind, "abundance", "All patches"),
    ]),
  };
}

function holdsMostHubs(patches: number): Claim["check"] {
  return ({ hubs }) =>
    inEach(irregularKinds, (kind) => {
      const rows = rowsWhere(ofKind(survivorsOf(hubs), kind), { patches });
      return exceeds(
        overReplicates(rows, (row) => Number(row.hub_share)),
        0.5,
      );
    });
}

/** Whether a share is above the species' share of all patches, at every size together. */
function beyondChance(rows: Row[], column: string): Verdict {
  return inEach(irregularKinds, (kind) => {
    const excess = overReplicates(
      ofKind(rows, kind),
      (row) => Number(row[column]) - Number(row.abundance),
    );
    return exceeds(excess, 0, `more by ${formatEstimate(excess)}`);
  });
}

export const figS23: Figure = {
  id: "zhang2021/figS23",
  ours: true,
  title: "Hubs and clusters",
  caption:
    "On unshared networks, the share that a surviving species holds of its own hubs, its best-linked 1% of patches (a), and that a surviving inferior holds of the patches next to its own (b). Dashed lines are its share of all patches, which chance would give. Bands are two standard errors.",
  scenarios: (size) => ({
    hubs: experiment(
      size,
      30,
      { species: speciesPool, ...(size === "quick" && { steps: 1000 }) },
      { sweep: { [kindPath]: irregularKinds, patches: [256, 1024, 4096] } },
    ),
  }),
  chart: ({ hubs }) => ({
    title: "Hubs and clusters",
    legends: { group: "Network", style: "Share of" },
    groups: kinds,
    panels: [
      panel("A survivor's own hubs", survivorsOf(hubs), "hub_share", "Share that it holds"),
      panel("An inferior's neighbours", inferiorsOf(hubs), "clustering", "Share that it holds"),
    ],
  }),
  claims: [
    {
      claim: "On 256 patches a survivor holds most of its own hubs (its best-linked 1%)",
      paper:
        "a species' highly connected patches are normally its own (figure 5b to d, 256 patches)",
      check: holdsMostHubs(256),
    },
    {
      claim: "So it does on 4096 patches, among many more survivors",
      paper: "our copy does not give the size of figure S23",
      basis: "ours",
      check: holdsMostHubs(4096),
    },
    {
      claim: "A survivor holds more of its own hubs than of the patches at large",
      paper: "a weaker form of the statement on hubs",
      basis: "ours",
      check: ({ hubs }) => beyondChance(survivorsOf(hubs), "hub_share"),
    },
    {
      claim: "A surviving inferior holds more of its own neighbours than of the patches at large",
      paper: "inferior competitors form relatively isolated clusters",
      check: ({ hubs }) => beyondChance(inferiorsOf(hubs), "clustering"),
    },
  ],
};
