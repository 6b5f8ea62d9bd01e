import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { likelihoodOf } from "../../src/regression/likelihood.js";
import { maximizeLikelihood, searchedLikelihood } from "../../src/regression/maximum-likelihood.js";
import { parametersOf } from "../../src/regression/parameters.js";
import { posteriorDensity } from "../../src/regression/posterior.js";
import { designFor, grow, meadowPlants, meanSeeds, plots } from "../plants.js";

const neighbourhoods = [...plots(["A", "B"], [1, 4.5, 12], 2), { A: 2, B: 3 }, { A: 7, B: 1 }];
const sumTo = (count, term) =>
  Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a + b, 0);
const densities = {
  poisson: (y, mean) => y * Math.log(mean) - mean - sumTo(y, (k) => Math.log(k + 1)),
  "negative-binomial": (y, mean, phi) =>
    sumTo(y, (k) => Math.log((phi + k) / (k + 1))) +
    phi * Math.log(phi / (phi + mean)) +
    y * Math.log(mean / (phi + mean)),
  lognormal: (y, median, sd) =>
    -((Math.log(y / median) / sd) ** 2) / 2 - Math.log(y * sd * Math.sqrt(2 * Math.PI)),
};
const kinds = ["beverton-holt", "ricker", "hassell"].flatMap((curve) =>
  Object.keys(densities).map((errors) => ({ curve, errors })),
);

describe.each(kinds)("$curve with $errors errors", ({ curve, errors }) => {
  const truth = { curve, errors, fecundity: 40, competition: { A: 0.2, B: 0.05 }, dispersion: 0.8 };
  const plants = grow("A", truth, neighbourhoods).map((plant, k) => ({
    ...plant,
    exposure: k % 5 ? 1 : 3,
  }));
  const design = designFor(plants, errors);
  const size = parametersOf(design, curve).length;

  test("the likelihood is the sum over the plants", () => {
    const exponent = curve === "hassell" ? 1.7 : 1;
    const each = plants.map(({ seeds, neighbours, exposure }) =>
      densities[errors](seeds, exposure * meanSeeds({ ...truth, exponent }, neighbours), 0.8),
    );
    const point = [
      Math.log(40),
      0.2,
      0.05,
      ...(curve === "hassell" ? [Math.log(1.7)] : []),
      Math.log(0.8),
    ];
    const value = likelihoodOf(design, curve)(
      Float64Array.from(point.slice(0, size)),
      new Float64Array(size),
    );
    expect(value).toBeCloseTo(
      each.reduce((a, b) => a + b),
      8,
    );
  });

  test("gradients agree with finite differences", () => {
    const prior = { logMean: -3, logSd: 2 };
    const priors = {
      fecundity: { logMean: 2, logSd: 3 },
      competition: prior,
      exponent: { ...prior, logMean: 0 },
      dispersion: { ...prior, logMean: 0 },
    };
    const all = [false, true].map((facilitation) =>
      posteriorDensity({ design, curve, facilitation, priors }),
    );
    all.push(searchedLikelihood({ design, curve }));
    const places = fc.array(fc.integer({ min: -30, max: 150 }), {
      minLength: size,
      maxLength: size,
    });
    const property = fc.property(places, (hundredths) => {
      const position = Float64Array.from(hundredths, (x) => x / 100);
      for (const density of all) {
        const [exact, quick, spare] = [0, 1, 2].map(() => new Float64Array(size));
        if (density(position, exact) === -Infinity) continue;
        density(position, quick, true);
        position.forEach((x, k) => {
          const slope =
            (density(position.with(k, x + 1e-6), spare) -
              density(position.with(k, x - 1e-6), spare)) /
            2e-6;
          expect(Math.max(Math.abs(exact[k] - slope), Math.abs(quick[k] - slope))).toBeLessThan(
            1e-5 * (10 + Math.abs(slope)),
          );
        });
      }
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

describe("the optimum", () => {
  const bromus = meadowPlants.filter(({ group, focal }) => group === "wet" && focal === "Bromus");
  const optimum = (plants, errors, curve, facilitation = false) =>
    maximizeLikelihood({ design: designFor(plants, errors), curve, facilitation });
  const ratios = (found, wanted) => found.map((value, k) => value / wanted[k]);

  // From R 4.2: glm for the first, and optim with optimHess on dnbinom for the others.
  test.each([
    [
      "poisson",
      "ricker",
      -640.618877,
      [47.72995, 0.0428002, 0.03307834, 0.02209315, 0.03022548],
      [1.06231, 0.002732585, 0.002057841, 0.001356544, 0.001822151],
    ],
    [
      "negative-binomial",
      "beverton-holt",
      -386.186186,
      [63.45929, 0.261032, 0.1583667, 0.0912892, 0.136522, 5.736111],
      [5.471383, 0.04952831, 0.02966711, 0.01765792, 0.02533969, 1.095663],
    ],
    [
      "negative-binomial",
      "hassell",
      -385.975627,
      [62.13958, 0.2065577, 0.1275274, 0.07430164, 0.1107812, 1.087909, 5.780928],
      [5.620357, 0.0838923, 0.04843473, 0.02730614, 0.04076324, 0.1441762, 1.106781],
    ],
  ])(
    "equals R's, with %s errors and the %s curve",
    (errors, curve, logLikelihood, estimates, standardErrors) => {
      const found = optimum(bromus, errors, curve);
      expect(found.logLikelihood).toBeCloseTo(logLikelihood, 5);
      for (const ratio of ratios(
        [...found.estimates, ...found.standardErrors],
        [...estimates, ...standardErrors],
      ))
        expect(ratio).toBeCloseTo(1, 4);
    },
  );

  test("a neighbour that helps is 0 without a standard error, or negative with facilitation", () => {
    const truth = { fecundity: 50, competition: { A: 0.2, B: -0.04 } };
    const plants = grow("A", truth, plots(["A", "B"], [3, 8, 15], 6));
    const [bounded, free] = [false, true].map((flag) =>
      optimum(plants, "negative-binomial", "beverton-holt", flag),
    );
    expect([bounded.estimates[2], bounded.standardErrors[2]]).toEqual([0, NaN]);
    expect(bounded.standardErrors[1]).toBeGreaterThan(0);
    expect(Math.abs(free.estimates[2] + 0.04)).toBeLessThan(3 * free.standardErrors[2]);
    expect(free.estimates[2]).toBeLessThan(0);
  });

  test("Hassell's curve never fits worse than its two special cases", () => {
    for (const curve of ["beverton-holt", "ricker"]) {
      const plants = grow(
        "A",
        { curve, fecundity: 80, competition: { A: 0.1 } },
        plots(["A"], [2, 8, 20, 35], 3),
      );
      const [special, general] = [curve, "hassell"].map((one) =>
        optimum(plants, "negative-binomial", one),
      );
      expect(general.logLikelihood).toBeGreaterThan(special.logLikelihood - 1e-4);
    }
  });

  test("counts with less scatter than Poisson's leave the dispersion without a standard error", () => {
    const plants = plots(["A"], [1, 3, 4], 3).map((neighbours) => ({
      neighbours,
      seeds: 60 / (1 + (neighbours.A ?? 0)),
    }));
    const [found, limit] = ["negative-binomial", "poisson"].map((errors) =>
      optimum(plants, errors, "beverton-holt"),
    );
    expect(found.logLikelihood).toBeCloseTo(limit.logLikelihood, 4);
    expect(found.standardErrors).toEqual([
      ...limit.standardErrors.map((x) => expect.closeTo(x, 3)),
      NaN,
    ]);
  });
});
