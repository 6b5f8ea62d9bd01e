import type { Scenario } from "@coexist/core";
import {
  type Claim,
  type Figure,
  formatEstimate,
  type Outcomes,
  type PlotPanel,
} from "@coexist/core/figures";
import { inEach } from "@coexist/core/internal";
import { varyingCoefficients, varyingSensitivity } from "../../bh-local/examples.js";
import { invasionCurve, slopesOf, variancePaths } from "./variance-levels.js";

/** Hassell's curve is Beverton and Holt's at an exponent of 1, so one is taken from either side. */
const models: Record<string, { label: string; params: Scenario["params"] }> = {
  "beverton-holt": { label: "Beverton-Holt", params: {} },
  ricker: { label: "Ricker", params: { curve: "ricker" } },
  "hassell-shallow": { label: "Hassell, b = 0.5", params: { curve: "hassell", exponent: 0.5 } },
  "hassell-steep": { label: "Hassell, b = 2", params: { curve: "hassell", exponent: 2 } },
  "seed-bank": { label: "Seed bank", params: { germination: 0.5, seedSurvival: 0.5 } },
};
const otherCurves = ["ricker", "hassell-shallow", "hassell-steep"];

const traits = {
  sensitivity: { params: varyingSensitivity(5e-5, 5e-5), most: 8e-5, direction: -1 },
  competition: { params: varyingCoefficients(5e-6), most: 5e-6, direction: 1 },
};
type Trait = keyof typeof traits;

function panel(outcomes: Outcomes, trait: Trait, title: string, axis: string): PlotPanel {
  return {
    kind: "plot",
    title,
    x: { title: axis },
    y: { title: "Invasion growth rate of B" },
    layers: Object.entries(models).map(([name, { label }]) => ({
      mark: "line",
      group: label,
      data: invasionCurve(outcomes[`${trait}-${name}`]),
    })),
  };
}

/** Whether B's growth when rare moves the same way as in figures 2 and 3, in every interval. */
function asBefore(cases: [Trait, string][]): Claim["check"] {
  const byLabel = new Map(cases.map((one) => [`${models[one[1]].label}, ${one[0]}`, one]));
  return (outcomes) =>
    inEach([...byLabel.keys()], (label) => {
      const [trait, name] = byLabel.get(label) as [Trait, string];
      const curve = invasionCurve(outcomes[`${trait}-${name}`]);
      const slopes = slopesOf(curve);
      return {
        holds: slopes.length > 0 && slopes.every((slope) => traits[trait].direction * slope > 0),
        measured: [0, -1].map((end) => formatEstimate(curve.at(end)?.y ?? NaN)).join(" to "),
      };
    });
}

export const otherModels: Figure = {
  id: "hart2016/other-models",
  ours: true,
  title: "Other curves of competition, and a seed bank",
  caption:
    "Figures 2c and 3 again under the curves of Ricker and Hassell, and with a seed bank in which half of the seeds germinate and half of the others survive. The exponents and the seed bank's rates are ours.",
  scenarios: (size) =>
    Object.fromEntries(
      Object.entries(traits).flatMap(([trait, { params, most }]) =>
        Object.entries(models).map(([name, model]): [string, Scenario] => [
          `${trait}-${name}`,
          {
            model: "bh-local",
            seed: 1,
            params: structuredClone({ ...params, ...model.params }),
            sweep: {
              [variancePaths[trait as Trait]]: {
                from: 0,
                to: most,
                count: size === "quick" ? 5 : 41,
              },
            },
            analyses: ["invasion"],
          },
        ]),
      ),
    ),
  chart: (outcomes) => ({
    title: "Other curves of competition, and a seed bank",
    legends: { group: "Model" },
    panels: [
      panel(outcomes, "sensitivity", "B is the inferior", "Variance of sensitivity"),
      panel(outcomes, "competition", "B has its own niche", "Variance of the coefficients"),
    ],
  }),
  claims: [
    {
      claim:
        "Under the other curves, equal variation in sensitivity lowers the inferior's growth when rare",
      paper: "Similar results emerge in the Ricker and Hassell-May models",
      check: asBefore(otherCurves.map((name) => ["sensitivity", name])),
    },
    {
      claim: "Under the other curves, variation in the coefficients raises an invader's growth",
      paper: "The result holds for a larger class of models",
      check: asBefore(otherCurves.map((name) => ["competition", name])),
    },
    {
      claim: "With a seed bank, both kinds of variation act as they do without one",
      paper: "A seed bank does not change the results qualitatively",
      check: asBefore([
        ["sensitivity", "seed-bank"],
        ["competition", "seed-bank"],
      ]),
    },
  ],
};
