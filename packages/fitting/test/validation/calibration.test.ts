import { randomStream } from "@coexist/core";
import { expect, test } from "vitest";
import { parametersOf } from "../../src/regression/parameters.js";
import { samplePosterior } from "../../src/regression/posterior.js";
import { designFor, grow, normal, plots } from "../plants.js";

const priors = {
  fecundity: { logMean: 3.5, logSd: 0.7 },
  competition: { logMean: -3, logSd: 1 },
  exponent: { logMean: 0, logSd: 0.4 },
  dispersion: { logMean: 0, logSd: 0.6 },
};
const models = [
  ["beverton-holt", "negative-binomial"],
  ["hassell", "lognormal"],
  ["ricker", "poisson"],
];
const DATA_SETS = 180;

// If the truth is drawn from the prior, then it is distributed as one more draw from the posterior.
test("on data simulated from the prior, intervals cover the truth as often as they should", () => {
  const covered: Record<string, { wide: boolean; half: boolean; below: boolean }[]> = {};
  for (let seed = 1; seed <= DATA_SETS; seed++) {
    const random = randomStream(seed, 1, "calibration");
    const [curve, errors] = models[seed % models.length];
    const draw = (kind) => Math.exp(priors[kind].logMean + priors[kind].logSd * normal(random));
    const truth = {
      fecundity: draw("fecundity"),
      competition: { A: draw("competition"), B: draw("competition") },
      exponent: curve === "hassell" ? draw("exponent") : 1,
      dispersion: draw("dispersion"),
    };
    const design = designFor(
      grow("A", { ...truth, curve, errors }, plots(["A", "B"], [4, 20], 2), random),
      errors,
    );
    const kinds = parametersOf(design, curve);
    const inference = { design, curve, priors, facilitation: false, draws: 400, seed, label: "" };
    const { draws, summaries } = samplePosterior(
      inference,
      kinds.map(() => 1),
    );
    kinds.forEach((kind, k) => {
      const value =
        kind === "competition" ? truth.competition[design.neighbours[k - 1]] : truth[kind];
      const rank = draws[k].filter((x) => x < value).length / draws[k].length;
      const wide = summaries[k].low <= value && value <= summaries[k].high;
      (covered[kind] ??= []).push({ wide, half: Math.abs(rank - 0.5) < 0.25, below: rank < 0.5 });
    });
  }
  for (const [kind, cases] of [
    ...Object.entries(covered),
    ["all", Object.values(covered).flat()] as const,
  ]) {
    for (const [event, chance] of Object.entries({ wide: 0.95, half: 0.5, below: 0.5 })) {
      const share = cases.filter((one) => one[event]).length / cases.length;
      const error = Math.sqrt((chance * (1 - chance)) / cases.length);
      expect(Math.abs(share - chance), `${kind}, ${event}: ${share}`).toBeLessThan(3 * error);
    }
  }
});
