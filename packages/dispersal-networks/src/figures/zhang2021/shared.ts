import {
  type Claim,
  type Figure,
  groupRows,
  type Outcome,
  type PlotPanel,
  type Row,
  rowsWhere,
  type Verdict,
} from "@coexist/core/figures";
import { inEach } from "@coexist/core/internal";
import { experiment, kindPath, kinds, longRun, speciesPool } from "./experiment.js";
import { curveOf, endsWith, nearlyAlways, ofKind } from "./measures.js";
import { kindLegend } from "./panels.js";

const pools = { "large-pool": speciesPool, "small-pool": 5 };
const SHOWN_RANKS = 5;

/** A verdict on the rows of each kind and size of network. */
function inEachNetwork(rows: Row[], check: (rows: Row[]) => Verdict): Verdict {
  const cases = new Map(
    groupRows(rows, kindPath, "patches").map((own) => [
      `${own[0][kindPath]}, ${own[0].patches}`,
      own,
    ]),
  );
  return inEach([...cases.keys()], (name) => check(cases.get(name) as Row[]));
}

const bestAlone =
  (pool: keyof typeof pools): Claim["check"] =>
  (outcomes) =>
    inEachNetwork(outcomes[pool].table("results"), (rows) =>
      endsWith(rows, [`${rows[0].species}`]),
    );

function survivalPanels(outcome: Outcome): PlotPanel[] {
  const ranked = groupRows(outcome.table("results"), "run").flatMap((rows) =>
    rows.slice(0, SHOWN_RANKS).map((row, place): Row => ({ ...row, rank: place + 1 })),
  );
  return groupRows(ranked, "patches").map(([{ patches }]) => ({
    kind: "plot",
    title: `${outcome.scenario.params.species} species, ${patches} patches`,
    x: { title: "Rank in the hierarchy (1 is the best)" },
    y: { title: "Share of runs that it survives", domain: [0, 1] },
    layers: kinds.map((kind) => ({
      mark: "bars",
      group: kind,
      data: curveOf(rowsWhere(ofKind(ranked, kind), { patches }), "rank", "persists").map(
        ({ x, value }) => ({ x: String(x), y: value }),
      ),
    })),
  }));
}

export const shared: Figure = {
  id: "zhang2021/shared",
  ours: true,
  title: "Many species on one shared network",
  caption:
    "How often each of the five best competitors is left after 40,000 steps when all species share one network, from a pool of 20 (top) or of 5 (bottom). The paper does not give its pool.",
  scenarios: (size) =>
    Object.fromEntries(
      Object.entries(pools).map(([name, species]) => [
        name,
        experiment(
          size,
          40,
          { species, shared: true, ...longRun(size) },
          { sweep: { [kindPath]: kinds, patches: size === "quick" ? [256] : [256, 1024] } },
        ),
      ]),
    ),
  chart: (outcomes) => ({
    title: "Many species on one shared network",
    columns: 2,
    ...kindLegend,
    panels: Object.values(outcomes).flatMap(survivalPanels),
  }),
  claims: [
    {
      claim:
        "A shared network keeps one species of 20, whatever its kind and size (in 9 runs of 10)",
      paper: "on shared networks a single species survives, regardless of size and heterogeneity",
      check: (outcomes) =>
        inEachNetwork(outcomes["large-pool"].table("runs"), (runs) =>
          nearlyAlways(
            runs.map(({ richness }) => richness === 1),
            "one",
          ),
        ),
    },
    {
      claim: "The one that is left of 20 is the best competitor (in 9 runs of 10)",
      paper: "only the best competitor survives",
      check: bestAlone("large-pool"),
    },
    {
      claim: "So it is from a pool of 5, where the best starts with more patches",
      paper: "our copy does not give the pool",
      basis: "ours",
      check: bestAlone("small-pool"),
    },
  ],
};
