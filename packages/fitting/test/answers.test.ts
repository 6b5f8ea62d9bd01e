import { describe, expect, test } from "vitest";
import {
  fitAssumptions,
  fitCharts,
  fitConclusions,
  fitInWords,
  fitPlants,
  fitScenarios,
  fitTables,
  fitWarnings,
} from "../src/index.js";
import { groupFileStems } from "../src/internal.js";
import { verdictsInWords } from "../src/words/verdicts.js";
import { grow, plots } from "./plants.js";

const quick = { draws: 400, curve: "beverton-holt" };
const dense = plots(["A", "B"], [3, 12, 40], 5);

/** Two species that coexist with room to spare, at 49/`own` plants. */
function pairAt(own, changes = {}, neighbourhoods = dense) {
  const truth = (A, B) => ({ fecundity: 50, competition: { A, B }, ...changes });
  return [
    ...grow("A", truth(own, own / 5), neighbourhoods),
    ...grow("B", truth(own / 5, own), neighbourhoods),
  ];
}
const words = (fit) => fitInWords(fit).flat().join("\n");
const doubts = (fit) => fitConclusions(fit)[0].verdicts[0].doubts;

describe("a conclusion", () => {
  test("is firm when the plots reach the equilibrium", async () => {
    const fit = await fitPlants({ ...quick, plants: pairAt(1.5) });
    expect(words(fit)).toMatch(/Firm: A and B coexist \(>0\.99\)/);
    expect(words(fit)).toMatch(/Only the Beverton-Holt curve was fitted/);
    expect(fitAssumptions(fit).join()).toMatch(/every seed germinates \(1\) and none survives/);
  });

  test("hangs on an extrapolation when they do not", async () => {
    const fit = await fitPlants({ ...quick, plants: pairAt(0.15) });
    expect(doubts(fit)).toEqual(["extrapolation"]);
    expect(words(fit)).toMatch(
      /not firm: it hangs on an extrapolation[^]*equilibrium is (7|8|9)[.\d]* times as dense/,
    );
  });

  test("hangs on the prior when the neighbours are too few to be felt", async () => {
    const plants = pairAt(0.002, {}, plots(["A", "B"], [1, 2], 2));
    const priors = { competition: { logMean: -7, logSd: 1 } };
    expect(doubts(await fitPlants({ ...quick, plants, priors }))).toEqual([
      "data",
      "prior",
      "extrapolation",
    ]);
  });

  // B tolerates 3 times what A does under one curve, but only 1.3 times under the other.
  test("hangs on the curve when curves that fit alike disagree", async () => {
    const sparse = plots(["A", "B"], [5, 10], 40);
    const truth = (fecundity, A, B) => ({ fecundity, competition: { A, B }, errors: "poisson" });
    const plants = [
      ...grow("A", truth(1000, 0.008, 0.004), sparse),
      ...grow("B", truth(3000, 0.004, 0.008), sparse),
    ];
    const fit = await fitPlants({
      ...quick,
      plants,
      errors: "poisson",
      curve: ["beverton-holt", "ricker"],
    });
    expect(doubts(fit)).toContain("curve");
    expect(words(fit)).toMatch(/changes the verdict\./);
  });
});

test("groups are supported only when they differ", async () => {
  const twice = (fecundity) => [
    ...pairAt(1.5, { group: "x" }),
    ...pairAt(1.5, { group: "y", fecundity }),
  ];
  expect(words(await fitPlants({ ...quick, plants: twice(50) }))).toMatch(
    /do not support.*AIC better/,
  );
  expect(words(await fitPlants({ ...quick, plants: twice(100) }))).toMatch(
    /data support.*AIC worse/,
  );
});

test("the default priors follow the units, so that the answer does not", async () => {
  const plants = pairAt(0.5, { errors: "lognormal", dispersion: 1 }, plots(["A", "B"], [2, 9], 2));
  const scaled = plants.map(({ focal, seeds, neighbours }) => ({
    focal,
    seeds: 1000 * seeds,
    exposure: 1000,
    neighbours: Object.fromEntries(Object.entries(neighbours).map(([name, n]) => [name, n * 1e4])),
  }));
  const [plain, other] = await Promise.all(
    [plants, scaled].map((own) => fitPlants({ ...quick, plants: own })),
  );
  expect(other.plan.priors.fecundity.logMean).toBeCloseTo(plain.plan.priors.fecundity.logMean, 9);
  expect(other.plan.priors.competition.logMean).toBeCloseTo(
    plain.plan.priors.competition.logMean - Math.log(1e4),
    9,
  );
  expect(other.fits[0].estimates[1] * 1e4).toBeCloseTo(plain.fits[0].estimates[1], 4);

  // With lognormal errors, what is simulated is the mean.
  const [median, , , sd] = plain.fits[0].draws.map((draws) => draws[7]);
  expect(fitScenarios(plain)[0].draws.get("species.A.fecundity")![7] / median).toBeCloseTo(
    Math.exp(sd ** 2 / 2),
    4,
  );
  expect(fitAssumptions(plain).join()).toMatch(/is a median.*use the mean/);
});

test("species that cannot be fitted are named and get NA, and the others are as before", async () => {
  const truth = { fecundity: 30, competition: { A: 0.1, B: 0.1, Apart: 0.1 } };
  const plants = [
    ...pairAt(1.5),
    ...grow("Few", truth, [{}, { A: 1 }, { A: 4 }]),
    ...grow(
      "Tied",
      truth,
      [0, 1, 2, 3, 4, 5, 6, 7].map((n) => ({ A: n, B: 2 * n })),
    ),
    ...grow("Even", truth, Array(8).fill({ A: 5 })),
    ...grow("Barren", { ...truth, fecundity: 0 }, plots(["A"], [1, 2], 2)),
    ...grow("Apart", truth, plots(["Apart", "A"], [4], 3)),
  ];
  const priors = { fecundity: { logMean: 4 }, competition: { logMean: -2 } };
  const settings = { ...quick, priors, curve: ["beverton-holt", "hassell"] };
  const [fit, alone] = await Promise.all(
    [plants, pairAt(1.5)].map((own) => fitPlants({ ...settings, plants: own })),
  );
  expect(fit.plan.warnings).toEqual([
    expect.stringMatching(/^Few gets NA: it has too few plants \(3;/),
    expect.stringMatching(/^Tied gets NA: its neighbours "A", "B" cannot be told apart/),
    expect.stringMatching(
      /^Even gets NA: its fecundity cannot be told apart from the effect of "A"/,
    ),
    "Barren gets NA: none of its plants made a seed",
    "Apart gets NA under Hassell: it has too few different densities for an exponent",
  ]);
  const { fits, estimates, outcomes } = fitTables(fit);
  expect(fits.slice(0, 4)).toEqual(fitTables(alone).fits);
  expect(estimates.slice(0, 3)).toEqual(fitTables(alone).estimates.slice(0, 3));
  expect(fits.filter(({ aic }) => Number.isNaN(aic))).toHaveLength(9);
  const decided = outcomes.filter(({ coexistence }) => !Number.isNaN(coexistence));
  expect(decided.map(({ species, competitor }) => `${species}${competitor}`)).toEqual([
    "AB",
    "BA",
    "AB",
    "BA",
  ]);
  expect(words(fit)).toMatch(/20 pairs cannot be decided/);
  expect(fitScenarios(fit)[0].leftOut).toEqual(["Few", "Tied", "Even", "Barren", "Apart"]);
  expect(
    fitCharts(fit)
      .map(({ name }) => name)
      .join(),
  ).toMatch(/^seeds-all,coefficients.*niche.*probabilities,curves-compared$/);
});

test("chains that mixed badly are named, and leave nothing firm", async () => {
  const fit = await fitPlants({ ...quick, plants: pairAt(1.5) });
  expect(fitWarnings(fit)).toEqual([]);
  fit.fits[1].summaries[0].rhat = 1.3;
  fit.fits[1].divergences = 40;
  expect(fitWarnings(fit)).toEqual([
    expect.stringMatching(/^B, Beverton-Holt: R-hat is 1.300 and 40 of \d+ trajectories diverged/),
  ]);
  expect(doubts(fit)).toEqual(["sampler"]);
});

test("what would make an answer look surer than it is gets a warning", async () => {
  const warnings = async (plants, settings = {}) =>
    fitWarnings(await fitPlants({ ...quick, plants, ...settings })).join();
  expect(await warnings(pairAt(0.1, { errors: "poisson" }), { errors: "poisson" })).toBe("");
  expect(await warnings(pairAt(0.1, { dispersion: 2 }), { errors: "poisson" })).toMatch(
    /seeds of A and B have over twice the variance/,
  );
  const killed = pairAt(1.5).map((plant) =>
    plant.focal === "A" && plant.neighbours.B ? { ...plant, seeds: 0 } : plant,
  );
  expect(await warnings(killed)).toMatch(/^A, Beverton-Holt: the likelihood has no peak/);
});

test("the tally counts each doubt, and one that all share is said once", () => {
  const verdict = (competitor, probability, ...doubts) => ({
    species: "A",
    competitor,
    outcome: "coexistence",
    probability,
    doubts,
    extrapolation: 1,
  });
  expect(
    verdictsInWords([
      verdict("B", 0.97, "extrapolation"),
      verdict("C", 0.9499, "data", "prior", "extrapolation"),
    ]),
  ).toEqual([
    "Of 2 verdicts, none is firm; all hang on an extrapolation and 1 on the prior.",
    "Probable, with a doubt: A and B coexist (0.97).",
    "Open, but most probably: A and C coexist (0.94; hangs on the prior).",
  ]);
});

test("each group gets a file name of its own, whatever it is called", () => {
  const stems = groupFileStems(["wet", "Wet", "../wet", "été", "湿", "乾", "NUL"]);
  expect([...stems.values()]).toEqual(["wet", "Wet_2", "_wet", "ete", "_", "__2", "NUL_"]);
});
