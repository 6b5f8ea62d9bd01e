import type { Scenario } from "@coexist/core";
import {
  columnOf,
  estimateMean,
  type Figure,
  formatEstimate,
  groupRows,
  type Outcome,
  type Outcomes,
  type PlotPanel,
} from "@coexist/core/figures";
import { exceeds, gapBetween, inEach, liesWithin } from "@coexist/core/internal";
import { chenSpecies } from "../../bh-spatial/chen-species.js";
import { qualityPanel } from "./maps.js";
import { coexists, contestsOf, meanOver, shareOf } from "./measures.js";
import { mechanismClaim, mechanismPanel } from "./mechanisms.js";
import { chenScenario, landscapes } from "./scenarios.js";

const uniform = { rows: 10, columns: 10, quality: 5.5 };

/** The four cases of a panel, each with its scenario. */
const casesIn = (landscape: string): Record<string, string> => ({
  "Both varied": landscape,
  "Varied individuals only": "uniform",
  "Neither varied": "uniform-no-variation",
  "Varied habitat only": `${landscape}-no-variation`,
});

function dynamicsPanel(title: string, landscape: string, outcomes: Outcomes): PlotPanel {
  const layers = Object.entries(casesIn(landscape)).flatMap(([group, name]) =>
    groupRows(outcomes[name].table("series"), "species").map((rows) => ({
      mark: "line" as const,
      group,
      style: String(rows[0].species),
      broad: name === "uniform-no-variation",
      data: groupRows(rows, "time").map((at) => ({
        x: Number(at[0].time),
        y: estimateMean(columnOf(at, "abundance")).value,
      })),
    })),
  );
  return {
    kind: "plot",
    title,
    x: { title: "Generation", scale: "log" },
    y: { title: "Seeds per patch" },
    layers,
  };
}

/** The first recorded generation at which a species is down to the threshold; Infinity if none. */
function exclusionTime(outcome: Outcome): number {
  const threshold = Number(outcome.scenario.params.threshold);
  const row = outcome.table("series").find(({ abundance }) => Number(abundance) <= threshold);
  return row ? Number(row.time) : Infinity;
}

export const fig1: Figure = {
  id: "chen2020/fig1",
  title: "Coexistence needs both varied individuals and varied habitat",
  caption:
    "A random and an autocorrelated landscape (a, b), and the mean densities of A and B on such landscapes, with and without variation among individuals and among patches (c, d); the two cases without individual variation nearly coincide, so one is drawn broad. Panels e and f are not in the paper: they split each species' advantage when rare into mechanisms, with both kinds of variation.",
  scenarios(size) {
    const scenarios: Record<string, Scenario> = {};
    for (const [name, landscape] of Object.entries({ ...landscapes, uniform })) {
      const [replicates, recordEvery] =
        name === "uniform" ? [1, 1] : size === "published" ? [50, 1] : [10, 5];
      const series: Partial<Scenario> = { record: ["series"], recordEvery };
      const explained: Partial<Scenario> = {
        record: ["series", "patches"],
        recordEvery,
        analyses: ["invasion", "partition"],
      };
      scenarios[name] = chenScenario(
        replicates,
        { landscape },
        name === "uniform" ? series : explained,
      );
      scenarios[`${name}-no-variation`] = chenScenario(
        replicates,
        { landscape, species: chenSpecies(0) },
        series,
      );
    }
    return scenarios;
  },
  chart: (outcomes) => ({
    title: "Coexistence needs both varied individuals and varied habitat",
    columns: 2,
    groups: ["A", "B"],
    legends: { group: "Case", style: "Species" },
    panels: [
      qualityPanel("(a) Random landscape", outcomes.random),
      qualityPanel("(b) Autocorrelated landscape", outcomes.autocorrelated),
      dynamicsPanel("(c) Dynamics, random", "random", outcomes),
      dynamicsPanel("(d) Dynamics, autocorrelated", "autocorrelated", outcomes),
      mechanismPanel("(e) Mechanisms, random", outcomes.random),
      mechanismPanel("(f) Mechanisms, autocorrelated", outcomes.autocorrelated),
    ],
  }),
  claims: [
    {
      claim: "Only individual variation and varied habitat together give coexistence",
      paper: "Both species remain in one of the four cases, in either landscape",
      check: (outcomes) =>
        inEach(Object.keys(outcomes), (name) => {
          const contests = contestsOf(outcomes[name]);
          const both = contests.filter(coexists).length;
          // A uniform landscape draws nothing, so its one run is exact.
          const share = name.startsWith("uniform")
            ? both / contests.length
            : shareOf(contests, coexists);
          const measured = `both in ${both} of ${contests.length}`;
          return name in landscapes ? exceeds(share, 0.5, measured) : exceeds(0.5, share, measured);
        }),
    },
    {
      claim: "In a uniform landscape, individual variation slows exclusion but does not prevent it",
      paper: "The inferior species is lost later",
      check(outcomes) {
        const [varied, alike] = [outcomes.uniform, outcomes["uniform-no-variation"]].map(
          exclusionTime,
        );
        const when = (time: number): string =>
          time < Infinity ? `at generation ${time}` : "never";
        return {
          holds: alike < varied && varied < Infinity,
          measured: `a species is lost ${when(varied)} with variation, and ${when(alike)} without`,
        };
      },
    },
    {
      claim:
        "Each species' final density is the same in both kinds of landscape, within a tenth of all seeds",
      paper: "Very small changes in the equilibrium between random and autocorrelated landscapes",
      check: ({ random, autocorrelated }) =>
        inEach(["A", "B"], (name) => {
          const s = name === "A" ? 0 : 1;
          const [one, other] = [autocorrelated, random].map((outcome) =>
            meanOver(contestsOf(outcome), ({ density }) => density[s]),
          );
          const all = meanOver(contestsOf(random), ({ density: [a, b] }) => a + b).value;
          const measured = `${formatEstimate(gapBetween(one, other))} more when autocorrelated, of ${formatEstimate(all)}`;
          return liesWithin(one, other, all / 10, measured);
        }),
    },
    mechanismClaim("random"),
    mechanismClaim("autocorrelated"),
  ],
};
