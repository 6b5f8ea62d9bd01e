import { boundaries, expectation, quadratureRule, runContext, setUpModel } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chenSpecies } from "../../../src/bh-spatial/chen-species.js";
import { bhSpatial } from "../../../src/bh-spatial/model.js";
import {
  latticeInvasion,
  type LatticeOptions,
  type LatticeSpecies,
  simulateLattice,
} from "../../../src/index.js";
import { community } from "../arbitraries.js";
import { partitionLandscape } from "./landscapes.js";

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const mean = (values: number[]) => sum(values) / values.length;
const withDispersal = (dispersal: number) => chenSpecies().map((each) => ({ ...each, dispersal }));
const islands = [
  [9, 4, null, 2, 3],
  [7, 10, null, 1, 5],
  [3, 8, null, null, 2],
];

/** Runs the first species among the others, so rare that it affects nobody. */
function introduce(options: LatticeOptions, steps: number) {
  const [invader, ...residents] = options.species;
  const species = [{ ...invader, effect: 0, initial: 1e-200 }, ...residents];
  const [before, after] = [steps - 1, steps].map((time) =>
    simulateLattice({ ...options, species, steps: time }),
  );
  return { growthRate: Math.log(after.abundance[0] / before.abundance[0]), ...after };
}

test("growth rates and terms match a dense eigendecomposition", () => {
  const [a, b] = latticeInvasion({
    landscape: partitionLandscape,
    boundary: "periodic",
    species: chenSpecies(),
  });
  expect(a.growthRate).toBeCloseTo(0.0695137341887394, 9);
  expect(b.growthRate).toBeCloseTo(0.060771857181216714, 9);
  expect(a.partition.map(({ term, invader, resident }) => [term, invader - resident])).toEqual([
    ["baseline", expect.closeTo(0.012976466630373329, 9)],
    ["nonlinearity", expect.closeTo(0.11418293642620786, 9)],
    ["storage", expect.closeTo(-0.10083765676811363, 9)],
    ["growth-density", expect.closeTo(0.04566503768401797, 9)],
  ]);
});

test("for any community, the terms sum to the growth factor, and a resident's to 1", () => {
  let residentsSeen = 0;
  fc.assert(
    fc.property(community, (options) => {
      for (const { growthRate, partition } of latticeInvasion(options)) {
        expect(sum(partition.map(({ invader }) => invader))).toBeCloseTo(Math.exp(growthRate), 7);
        if (Number.isNaN(partition[0].resident)) continue;
        residentsSeen++;
        expect(sum(partition.map(({ resident }) => resident))).toBeCloseTo(1, 7);
      }
    }),
    { seed: 4, numRuns: 100 },
  );
  expect(residentsSeen).toBeGreaterThan(100);
});

test.each(boundaries)("a tiny simulated invader has the same rate and terms (%s)", (boundary) => {
  const options = { landscape: islands, boundary, species: withDispersal(0.05) };
  const { growthRate, patchAbundance, landscape } = introduce(options, 2000);
  const [found] = latticeInvasion(options);
  expect(found.growthRate).toBeCloseTo(growthRate, 8);

  const [E, n, C] = [landscape.values, ...patchAbundance].map((values) =>
    [...values].filter((x) => !Number.isNaN(x)),
  );
  const rule = quadratureRule(options.species[0].sensitivity);
  const F = (crowding: number) => expectation(rule, (r) => 1 / (1 + r * crowding));
  const covariance = (a: number[], b: number[]) =>
    mean(a.map((x, k) => x * b[k])) - mean(a) * mean(b);
  const terms = [
    mean(E) * F(mean(C)),
    mean(E) * (mean(C.map(F)) - F(mean(C))),
    covariance(E, C.map(F)),
    covariance(
      E.map((e, k) => e * F(C[k])),
      n.map((x) => x / mean(n)),
    ),
  ];
  if (boundary !== "reflecting") terms.push(Math.exp(growthRate) - sum(terms));
  expect(found.partition.map(({ invader }) => invader)).toEqual(
    terms.map((term) => expect.closeTo(term, 7)),
  );
});

test("on a uniform torus all spatial terms vanish", () => {
  const species = [
    { fecundity: 1, sensitivity: 0.012 },
    { fecundity: 0.8, sensitivity: 0.011 },
  ];
  const [{ growthRate, partition }] = latticeInvasion({
    landscape: { rows: 5, columns: 4, quality: 5 },
    species,
  });
  expect(growthRate).toBeCloseTo(Math.log(5 / (1 + (0.012 * 3) / 0.011)), 10);
  expect(partition.slice(1).flatMap(({ invader, resident }) => [invader, resident])).toEqual(
    Array(6).fill(expect.closeTo(0, 10)),
  );
});

test("alone on a bounded rectangle, a species grows as its lowest sine wave does", () => {
  const species = [{ fecundity: 1, sensitivity: 0.01, dispersal: 0.001 }];
  const landscape = { rows: 60, columns: 45, quality: 2 };
  const [{ growthRate, partition }] = latticeInvasion({
    landscape,
    boundary: "absorbing",
    species,
  });
  const kept = 1 - 0.001 * (4 - 2 * Math.cos(Math.PI / 61) - 2 * Math.cos(Math.PI / 46));
  expect(growthRate).toBeCloseTo(Math.log(2 * kept), 11);
  expect(partition[4]).toEqual({
    term: "edge-loss",
    invader: expect.closeTo(2 * (kept - 1), 9),
    resident: NaN,
  });
});

test("without dispersal the best patch decides, even where the resident barely replaces itself", () => {
  // In the patch of quality 1 the resident declines as 1/t, and is gone only in the limit.
  const species = [
    { fecundity: 1.2, sensitivity: 0.05, dispersal: 0 },
    { fecundity: 1, sensitivity: 0.01, dispersal: 0 },
  ];
  expect(latticeInvasion({ landscape: [[1, 4, 9]], species })[0].growthRate).toBeCloseTo(
    Math.log(1.2),
    8,
  );
});

test("two coexisting residents settle where a long run does", () => {
  const third: LatticeSpecies = {
    fecundity: 1.1,
    sensitivity: { distribution: "gamma", mean: 0.014, variance: 7e-5 },
  };
  const options = {
    landscape: [
      [3, 10],
      [9, 4],
    ],
    species: [third, ...chenSpecies()],
  };
  const { growthRate, persists } = introduce(options, 1500);
  expect(persists.slice(1)).toEqual([true, true]);
  expect(latticeInvasion({ ...options, steps: 1 })[0].growthRate).toBeCloseTo(growthRate, 8);
});

test("a resident that takes a million generations to be excluded is gone", () => {
  const species = [0.02, 0.01, 0.01 * (1 + 1e-6)].map((sensitivity) => ({
    fecundity: 1,
    sensitivity,
  }));
  const [{ growthRate }] = latticeInvasion({
    landscape: { rows: 2, columns: 2, quality: 5 },
    species,
  });
  expect(growthRate).toBeCloseTo(Math.log(5 / 9), 9);
});

test("a species that starts at 0 is still a resident for the others", () => {
  const [a, b] = chenSpecies();
  const rateAmong = (initial: number) =>
    latticeInvasion({ landscape: islands, species: [a, { ...b, initial }] })[0].growthRate;
  expect(rateAmong(0)).toBeCloseTo(rateAmong(175), 9);
});

test("identical species are neutral", () => {
  const [a] = chenSpecies();
  const species = ["x", "y", "z"].map((name) => ({ ...a, name }));
  expect(
    latticeInvasion({ landscape: islands, species }).map(({ growthRate }) => growthRate),
  ).toEqual([0, 0, 0]);
});

test.each([1.001, 10])(
  "a resident that grows by %d for ever gives a warning and no number",
  async (fecundity) => {
    const species = [
      { name: "A", fecundity: 3, sensitivity: 0.01 },
      { name: "B", fecundity, sensitivity: 0 },
    ];
    const simulation = await setUpModel(bhSpatial, {
      landscape: { rows: 2, columns: 2, quality: 1 },
      species,
    });
    const warnings: string[] = [];
    const { invasion } = simulation.analyse!(
      runContext(1, 1, { warn: (text) => warnings.push(text) }),
      ["invasion"],
    );
    expect(invasion).toEqual([
      { growthRate: NaN },
      { growthRate: expect.closeTo(Math.log(fecundity), 9) },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/without "A" .* do not settle.* is NA/)]);
  },
);
