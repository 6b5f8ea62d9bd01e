import {
  type Figure,
  formatEstimate,
  groupRows,
  type Outcomes,
  type Row,
  rowsWhere,
} from "@coexist/core/figures";
import { inEach, liesWithin, sampleMean } from "@coexist/core/internal";
import { experiment, irregularKinds, kinds, pair } from "./experiment.js";
import { endsWith } from "./measures.js";
import { pairLegend, trajectories } from "./panels.js";

const [kindOfA, kindOfB] = pair.map(({ name }) => `species.${name}.network.kind`);

/** The kinds of A and B, in the paper's rows. */
const superiorOnLattice = irregularKinds.map((kind) => ["lattice", kind]);
const inferiorOnLattice = irregularKinds.map((kind) => [kind, "lattice"]);
const bothIrregular = irregularKinds.flatMap((a) =>
  irregularKinds.filter((b) => b !== a).map((b) => [a, b]),
);

const labelOf = ([a, b]: string[]): string => `A ${a}, B ${b}`;

function rowsOf({ pairings }: Outcomes, table: "results" | "series", [a, b]: string[]): Row[] {
  return rowsWhere(pairings.table(table), { [kindOfA]: a, [kindOfB]: b });
}

function allEndWith(cases: string[][], survivors: string[]): Figure["claims"][number]["check"] {
  const labels = cases.map(labelOf);
  return (outcomes) =>
    inEach(labels, (label) =>
      endsWith(rowsOf(outcomes, "results", cases[labels.indexOf(label)]), survivors),
    );
}

export const fig3: Figure = {
  id: "zhang2021/fig3",
  title: "Competitors on different kinds of network",
  caption:
    "Occupancy (mean and standard deviation) when the superior A is on a lattice (first row), when the inferior B is (second row), and when the two are on different irregular networks.",
  scenarios(size) {
    const species = pair.map(({ name }) => ({ name, network: { kind: "lattice", meanDegree: 4 } }));
    const pairings = experiment(
      size,
      50,
      { species },
      {
        sweep: { [kindOfA]: kinds, [kindOfB]: kinds },
        record: ["series"],
        recordEvery: 100,
      },
    );
    delete pairings.params.network;
    return { pairings };
  },
  chart: (outcomes) => ({
    title: "Competitors on different kinds of network",
    columns: 3,
    ...pairLegend,
    panels: [...superiorOnLattice, ...inferiorOnLattice, ...bothIrregular].map((pairing) =>
      trajectories(labelOf(pairing), rowsOf(outcomes, "series", pairing)),
    ),
  }),
  claims: [
    {
      claim:
        "A superior on the lattice is excluded by an inferior on any irregular network (in 9 runs of 10)",
      paper: "the inferior wins in panels I to III",
      check: allEndWith(superiorOnLattice, ["B"]),
    },
    {
      claim:
        "An inferior on the lattice is excluded by a superior on any irregular network (in 9 runs of 10)",
      paper: "the superior wins in panels IV to VI",
      check: allEndWith(inferiorOnLattice, ["A"]),
    },
    {
      claim: "Species on different kinds of irregular network both persist (in 9 runs of 10)",
      paper: "coexistence in panels VII to XII",
      check: allEndWith(bothIrregular, ["A", "B"]),
    },
    {
      claim:
        "An inferior on the scale-free network is as abundant as a superior on another irregular one, within a tenth of the patches",
      paper: "very similar abundances in panels X and XI",
      check: (outcomes) =>
        inEach(["random", "exponential"], (kind) => {
          const runs = groupRows(rowsOf(outcomes, "results", [kind, "scale-free"]), "run");
          const lead = sampleMean(runs.map(([a, b]) => Number(a.abundance) - Number(b.abundance)));
          return liesWithin(lead, 0, 0.1, `A leads by ${formatEstimate(lead)}`);
        }),
    },
  ],
};
