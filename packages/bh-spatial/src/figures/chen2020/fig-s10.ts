import type { Scenario } from "@coexist/core";
import { type Figure, formatEstimate, type Outcome, type Verdict } from "@coexist/core/figures";
import { type CurvePoint, exceeds, inEach, isHumped } from "@coexist/core/internal";
import { chenSpecies } from "../../bh-spatial/chen-species.js";
import { coexists, type Contest, contestsOf, isAlone, meanOver } from "./measures.js";
import { phasePanel, phasesOver, widerCoexistence } from "./phase-plane.js";
import { chenScenario, dispersalPlane, landscapes, planeScenario } from "./scenarios.js";

const VARIANCE = "species.*.sensitivity.variance";
const USUAL_VARIANCE = 5e-5;

/** The share of runs that end a certain way, over all dispersal rates, at each variance. */
function shareByVariance(outcome: Outcome, ends: (contest: Contest) => boolean): CurvePoint[] {
  const contests = contestsOf(outcome);
  return [...new Set(contests.map(({ row }) => Number(row[VARIANCE])))].map((x) => ({
    x,
    ...meanOver(
      contests.filter(({ row }) => row[VARIANCE] === x),
      ends,
    ),
  }));
}

/** Compares the share without variation with that at the paper's usual variance. */
function withoutVariation(curve: CurvePoint[], is: "lower" | "higher"): Verdict {
  const distance = ({ x }: CurvePoint): number => Math.abs(x - USUAL_VARIANCE);
  const [none, usual] = [curve[0], curve.reduce((a, b) => (distance(b) < distance(a) ? b : a))];
  const measured = `${formatEstimate(none)} of the runs without variation, ${formatEstimate(usual)} with it`;
  return is === "lower" ? exceeds(usual, none, measured) : exceeds(none, usual, measured);
}

const names = Object.keys(landscapes);

export const figS10: Figure = {
  id: "chen2020/figS10",
  ours: true,
  title: "Dispersal and coexistence with less individual variation",
  caption:
    "The species that persist in at least half of the replicates. In (a) and (b) both species have the same variance of sensitivity and the same dispersal, as in the last experiment of the authors' script. (c) and (d) follow another reading of the text: figure 4b, without and with individual variation.",
  scenarios(size) {
    const [count, replicates] = size === "published" ? [21, 50] : [5, 5];
    const sweep = {
      [VARIANCE]: { from: 0, to: 1e-4, count },
      dispersal: { from: 0, to: 0.2, count },
    };
    const alike = (landscape: object): Scenario =>
      chenScenario(replicates, { landscape }, { sweep });
    return {
      "alike-random": alike(landscapes.random),
      "alike-autocorrelated": alike(landscapes.autocorrelated),
      "no-variation": planeScenario(dispersalPlane, size, { species: chenSpecies(0) }, 20),
      variation: planeScenario(dispersalPlane, size, {}, 20),
    };
  },
  chart: (outcomes) => ({
    title: "Dispersal and coexistence with less individual variation",
    columns: 2,
    panels: [
      ...names.map((name) =>
        phasesOver(`Species alike, ${name} landscape`, outcomes[`alike-${name}`], {
          [VARIANCE]: "Variance of sensitivity",
          dispersal: "Dispersal, m",
        }),
      ),
      phasePanel("No variation, random landscape", dispersalPlane, outcomes["no-variation"]),
      phasePanel("Variation, random landscape", dispersalPlane, outcomes.variation),
    ],
  }),
  claims: [
    {
      claim: "Species that disperse alike coexist at fewer rates without individual variation",
      paper: "Without variation the region of coexistence decreases rapidly",
      check: (outcomes) =>
        inEach(names, (name) =>
          withoutVariation(shareByVariance(outcomes[`alike-${name}`], coexists), "lower"),
        ),
    },
    {
      claim: "Without individual variation, A is more often left alone",
      paper: "Coexistence is lost through the exclusion of species 2",
      check: (outcomes) =>
        inEach(names, (name) =>
          withoutVariation(
            shareByVariance(outcomes[`alike-${name}`], (contest) => isAlone(contest, 0)),
            "higher",
          ),
        ),
    },
    {
      claim: "Coexistence is commonest at a middling variance: more variation ends it too",
      paper: "The text does not discuss this",
      basis: "ours",
      check: (outcomes) =>
        inEach(names, (name) => isHumped(shareByVariance(outcomes[`alike-${name}`], coexists))),
    },
    {
      claim:
        "Where each species has its own dispersal, the region of coexistence also shrinks without variation (random landscape)",
      paper: "Another reading of the same sentence",
      basis: "ours",
      check: (outcomes) => widerCoexistence(outcomes, "variation", "no-variation"),
    },
  ],
};
