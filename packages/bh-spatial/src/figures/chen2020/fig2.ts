import type { Scenario } from "@coexist/core";
import {
  columnOf,
  type Figure,
  formatEstimate,
  groupRows,
  type Outcome,
  type Row,
  rowsWhere,
} from "@coexist/core/figures";
import { responsePanels } from "./fig2-panels.js";

const MEAN = "species.*.sensitivity.mean";
const QUALITY = "landscape.quality";
/** The caption's "variance 0.001" would put much of r below 0: it must be a standard deviation. */
const VARIANCE = 0.001 ** 2;
const settings = {
  uniform: { fecundity: 1, qualities: [3] },
  varied: { fecundity: 1.25, qualities: [3, 5] },
};
type Setting = keyof typeof settings;

/** One generation in one patch, so that the final density is the seed production L. */
function oneGeneration(
  setting: Setting,
  variance: number,
  sweep: Scenario["sweep"] = {},
): Scenario {
  const { fecundity, qualities } = settings[setting];
  const sensitivity = (mean: number): object => ({ distribution: "gamma", mean, variance });
  const species = [
    { name: "A", fecundity, sensitivity: sensitivity(0.015) },
    { name: "B", fecundity: 1, sensitivity: sensitivity(0.01) },
  ];
  const landscape = { rows: 1, columns: 1, quality: qualities[0] };
  return {
    model: "bh-spatial",
    seed: 2020,
    params: { steps: 1, landscape, dispersal: 0, initial: 165, species },
    sweep: { [QUALITY]: qualities, ...sweep },
  };
}

const curvesOf = (outcome: Outcome): Row[][] =>
  groupRows(outcome.table("results"), "species", QUALITY);

const seedsOf = (outcome: Outcome, species: string): number[] =>
  columnOf(rowsWhere(outcome.table("results"), { species }), "abundance");
const differences = (values: number[]): number[] =>
  values.slice(1).map((value, k) => value - values[k]);

export const fig2: Figure = {
  id: "chen2020/fig2",
  title: "Seed production is convex in sensitivity",
  caption:
    "Seeds produced in one generation by 165 plants of each species, against sensitivity (a, b). A point is a species' mean sensitivity, and a coloured stretch the range of its individuals, whose seed production is skewed upward (c, d). On the left the species share one curve; on the right A is a quarter more fecund and patches have quality 3 or 5.",
  scenarios: () =>
    Object.fromEntries(
      (Object.keys(settings) as Setting[]).flatMap((setting) => [
        [setting, oneGeneration(setting, VARIANCE)],
        [
          `${setting}-curves`,
          oneGeneration(setting, 0, { [MEAN]: { from: 0.005, to: 0.02, count: 31 } }),
        ],
        ...(setting === "uniform" ? [["uniform-no-variation", oneGeneration(setting, 0)]] : []),
      ]),
    ),
  chart({ uniform, varied }) {
    const [left, right] = [
      responsePanels("uniform landscape", uniform),
      responsePanels("varied landscape", varied),
    ];
    return {
      title: "Seed production is convex in sensitivity",
      legends: { group: "Species", style: "Patch quality" },
      panels: [left[0], right[0], left[1], right[1]],
    };
  },
  claims: [
    {
      claim: "Seed production falls with sensitivity, and is convex in it",
      paper: "A falling curve that bends upward",
      basis: "construction",
      check(outcomes) {
        const slopes = [outcomes["uniform-curves"], outcomes["varied-curves"]]
          .flatMap(curvesOf)
          .map((rows) => differences(columnOf(rows, "abundance")));
        const [highest, leastBend] = [
          Math.max(...slopes.flat()),
          Math.min(...slopes.flatMap(differences)),
        ];
        return {
          holds: highest < 0 && leastBend > 0 && leastBend < Infinity,
          measured: `first differences at most ${formatEstimate(highest)}, second differences at least ${formatEstimate(leastBend)}`,
        };
      },
    },
    {
      claim:
        "At equal fecundity, individual variation widens the lead of the less sensitive species",
      paper: "Variation speeds up exclusion, in favour of species 2",
      check(outcomes) {
        const [varied, alike] = [outcomes.uniform, outcomes["uniform-no-variation"]].map(
          (outcome) => seedsOf(outcome, "B")[0] / seedsOf(outcome, "A")[0],
        );
        return {
          holds: varied > alike && alike > 1,
          measured: `B's seeds over A's: ${formatEstimate(varied, 5)} with variation, ${formatEstimate(alike, 5)} without`,
        };
      },
    },
    {
      claim:
        "A makes fewer seeds than B in the same patch, but more in a good patch than B in a poor one",
      paper: "Differences between patches can outweigh those between species",
      check({ varied }) {
        const [a, b] = [seedsOf(varied, "A"), seedsOf(varied, "B")];
        const list = (seeds: number[]): string => seeds.map((x) => formatEstimate(x)).join(" and ");
        return {
          holds: a.every((seeds, patch) => seeds < b[patch]) && Math.max(...a) > Math.min(...b),
          measured: `seeds in the poor and the good patch: A ${list(a)}, B ${list(b)}`,
        };
      },
    },
  ],
};
