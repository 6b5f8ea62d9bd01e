import { randomStream, type Scenario } from "@coexist/core";
import { clearlyExceeds, type Estimate, estimateMean, type Figure } from "@coexist/core/figures";
import { EMPTY } from "../../dynamics/community.js";
import { withMetacommunity } from "../../dynamics/kernel.js";
import { colonizationProbabilities, neighboursToOutweigh } from "../../equations.js";
import { numberedPatches } from "../../generators/draw-network.js";
import { experiment } from "./experiment.js";
import { nearlyAlways } from "./measures.js";

const upTo = (most: number, by: number): number[] =>
  Array.from({ length: most / by + 1 }, (_, i) => i * by);
/** Numbers of neighbours that A and B hold. */
const gridOf = (by: number): number[][] =>
  upTo(20, by).flatMap((a) => upTo(40, by).map((b) => [a, b]));
const contests = 2000;

function inferiorIsFavoured([a, b]: number[], { params }: Scenario): boolean {
  return b > neighboursToOutweigh(a, Number(params.colonization));
}

/** How much more often B than A takes the empty centre of a star in one simulated step. */
function simulatedLead([a, b]: number[], { params, seed = 1 }: Scenario): Estimate {
  const source = new Int32Array(a + b).map((_, leaf) => leaf + 1);
  const network = {
    patches: numberedPatches(a + b + 1),
    source,
    target: source.map(() => 0),
    directed: true,
  };
  const competitor = { colonization: Number(params.colonization), extinction: 0, network };
  const start = new Uint16Array(a + b + 1).fill(EMPTY, 0, 1).fill(1, a + 1);
  const random = randomStream(seed, 1, `star of ${a} and ${b}`);
  return withMetacommunity({ species: [competitor, competitor], displacement: false }, (state) =>
    estimateMean(
      Array.from({ length: contests }, () => {
        state.restart(start, random);
        state.step();
        return [-1, 1][state.occupants[0]] ?? 0;
      }),
    ),
  );
}

export const figS5: Figure = {
  id: "zhang2021/figS5",
  ours: true,
  title: "When neighbours outweigh rank",
  caption:
    "Which species is likelier to take an empty patch, by the numbers of its neighbours that each holds (equation 4).",
  // The figure is a formula; the scenario carries its colonization probability and seed.
  scenarios: (size) => ({ rates: experiment(size, 1, { steps: 1 }) }),
  chart: ({ rates: { scenario } }) => ({
    title: "When neighbours outweigh rank",
    groups: ["A, or neither", "B"],
    panels: [
      {
        kind: "phases",
        title: `c = ${scenario.params.colonization}`,
        x: { title: "Neighbours held by the superior, A" },
        y: { title: "Neighbours held by the inferior, B" },
        legend: "Likelier to colonize",
        cells: gridOf(1).map(([x, y]) => ({
          x,
          y,
          value: inferiorIsFavoured([x, y], scenario) ? "B" : "A, or neither",
        })),
      },
    ],
  }),
  claims: [
    {
      claim: "The inferior is likelier to colonize by equation 1 exactly where equation 4 says",
      paper: "the two conditions of equation 4",
      basis: "construction",
      check({ rates: { scenario } }) {
        const grid = gridOf(1);
        const favoured = grid.filter((cell) => inferiorIsFavoured(cell, scenario));
        const wrong = grid.filter((cell) => {
          const [a, b] = colonizationProbabilities(cell, Number(scenario.params.colonization));
          return b > a !== favoured.includes(cell);
        });
        return {
          holds: wrong.length === 0,
          measured: `they disagree in ${wrong.length} of ${grid.length} cells; B is favoured in ${favoured.length}`,
        };
      },
    },
    {
      claim:
        "In simulated contests for one patch, a clear lead goes to the species that equation 4 names (in 9 cases of 10)",
      paper: "enough neighbours overcome the inferior's rank",
      basis: "construction",
      check({ rates: { scenario } }) {
        const clear = gridOf(4).flatMap((cell) => {
          const lead = simulatedLead(cell, scenario);
          if (!clearlyExceeds(lead, 0) && !clearlyExceeds(0, lead)) return [];
          return { inferiorLeads: lead.value > 0, expected: inferiorIsFavoured(cell, scenario) };
        });
        const agrees = clear.map(({ inferiorLeads, expected }) => inferiorLeads === expected);
        const won = clear.filter(({ inferiorLeads }) => inferiorLeads).length;
        return nearlyAlways(agrees, `B leads in ${won} cases of ${contests} contests; they agree`);
      },
    },
  ],
};
