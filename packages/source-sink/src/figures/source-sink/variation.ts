import {
  columnOf,
  type Figure,
  formatEstimate,
  type Outcome,
  rowsWhere,
} from "@coexist/core/figures";
import { sourceSinkEquilibria } from "../../source-sink/equilibria.js";
import { environments } from "../../source-sink/examples.js";
import { criticalDispersal } from "../../source-sink/two-patches.js";
import { uprightLine } from "../tables.js";
import {
  abundancePanel,
  coexistsLocally,
  dispersalSweep,
  effectsOnB,
  invasionPanel,
  optionsOf,
} from "./pair.js";

const sweptDispersal = (outcome: Outcome): number[] => columnOf(outcome.table("runs"), "dispersal");

export const variation: Figure = {
  id: "source-sink/variation",
  ours: true,
  title: "Dispersal and coexistence under strong and weak spatial variation",
  caption:
    "B loses in patch 1 and wins in patch 2. Where its gain in the source outweighs its loss in the sink (strong variation), the species share both patches at any dispersal. Otherwise they do so only below the critical rate, marked by the upright line.",
  scenarios: (size) => ({
    strong: dispersalSweep(environments.strong, size),
    weak: dispersalSweep(environments.weak, size),
  }),
  chart({ strong, weak }) {
    const rows = Object.entries({ Strong: strong, Weak: weak }).map(([strength, outcome]) => {
      const critical = criticalDispersal(effectsOnB(outcome));
      const panels = [
        invasionPanel(outcome, `${strength} variation: invasion`),
        abundancePanel(outcome, `${strength} variation: outcome`),
      ];
      for (const { layers } of critical > 0 && critical < Infinity ? panels : []) {
        layers.push(
          uprightLine(
            critical,
            layers.flatMap(({ data }) => data),
          ),
        );
      }
      return panels;
    });
    return {
      title: "A source and a sink",
      columns: 2,
      legends: { group: "Species", style: "Patch" },
      panels: rows.flat(),
    };
  },
  claims: [
    {
      claim: "Under strong variation the species coexist locally at any dispersal",
      paper: "Coexistence for every β > 0",
      check({ strong }) {
        const runs = coexistsLocally(strong);
        return {
          holds: runs.every(Boolean),
          measured: `Local coexistence at ${runs.filter(Boolean).length} of ${runs.length} dispersal rates`,
        };
      },
    },
    {
      claim: "Under weak variation they coexist only below the critical dispersal",
      paper: "Coexistence only for β below a threshold",
      check({ weak }) {
        const critical = criticalDispersal(effectsOnB(weak));
        const coexists = coexistsLocally(weak);
        const last = Math.max(...sweptDispersal(weak).filter((_, run) => coexists[run]));
        const first = Math.min(...sweptDispersal(weak).filter((_, run) => !coexists[run]));
        const found = (rate: number): string =>
          Number.isFinite(rate) ? formatEstimate(rate) : "none";
        return {
          holds: Number.isFinite(first - last) && last < critical && critical <= first,
          measured: `Fastest dispersal with coexistence: ${found(last)}; slowest without: ${found(first)}; closed form: ${found(critical)}`,
        };
      },
    },
    {
      claim: "Where each species can invade, the coexistence equilibrium exists and is stable",
      paper: "Stable whenever feasible, so that invasibility guarantees coexistence",
      check({ strong, weak }) {
        const stable = [strong, weak].flatMap((outcome) =>
          sweptDispersal(outcome)
            .filter((dispersal) =>
              columnOf(rowsWhere(outcome.table("invasion"), { dispersal }), "growth_rate").every(
                (rate) => rate > 0,
              ),
            )
            .map((dispersal) => {
              const feasible = sourceSinkEquilibria({ ...optionsOf(outcome), dispersal }).filter(
                ({ patchAbundance }) => patchAbundance.flat().every((value) => value > 0),
              );
              return (
                feasible.length > 0 && feasible.every(({ stability }) => stability === "stable")
              );
            }),
        );
        return {
          holds: stable.length > 0 && stable.every(Boolean),
          measured: `Feasible and stable in ${stable.filter(Boolean).length} of ${stable.length} cases of mutual invasion`,
        };
      },
    },
  ],
};
