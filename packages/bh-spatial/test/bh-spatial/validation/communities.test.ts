import { runContext, setUpModel } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bhSpatial,
  type LandscapeOptions,
  latticeAssembly,
  latticeInvasion,
  localInvasion,
  simulateLattice,
  simulateLocal,
} from "../../../src/index.js";
import { onGrid, onPatches } from "../arbitraries.js";

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const oneCell = { landscape: [[1]], boundary: "periodic" as const };
const pair = {
  species: [
    { fecundity: 9, germination: 0.4, seedSurvival: 0.7, initial: 20, exponent: 0.7 },
    { fecundity: 5, germination: 0.9, seedSurvival: 0.2, initial: 5, exponent: 1.6 },
  ],
  competition: [
    [0.02, -0.001],
    [0.004, 0.015],
  ],
};
const warningsOf = (call: (options: LandscapeOptions) => unknown, options: LandscapeOptions) => {
  const warnings: string[] = [];
  call({ ...options, warn: (text) => warnings.push(text) });
  return warnings;
};

test.each(["beverton-holt", "ricker", "hassell"] as const)("one cell is bh-local (%s)", (curve) => {
  const options = { ...pair, curve, steps: 30 };
  const near = (values: number[]) => values.map((value) => expect.closeTo(value, 7));
  const rates = (found: { growthRate: number }[]) => found.map(({ growthRate }) => growthRate);
  for (const dispersal of [{}, { dispersalDistance: 3 }]) {
    const cell = { ...options, ...oneCell, ...dispersal };
    expect(simulateLattice(cell).abundance).toEqual(near(simulateLocal(options).abundance));
    expect(rates(latticeInvasion(cell))).toEqual(near(rates(localInvasion(options))));
  }
});

test("a patch's count is its area times the density of one cell", () => {
  const patches = [{ x: 0, y: 0, quality: 1, area: 4 }];
  const species = pair.species.map((one) => ({ ...one, initial: 4 * one.initial }));
  const patch = {
    ...pair,
    species,
    landscape: { kind: "patches" as const, patches },
    emigration: 0,
  };
  expect(simulateLattice({ ...patch, steps: 9 }).abundance).toEqual(
    simulateLattice({ ...pair, ...oneCell, steps: 9 }).abundance.map((n) =>
      expect.closeTo(4 * n, 9),
    ),
  );
});

test("with any parts, a rate is that of a simulated invader, and its terms add up", () => {
  let compared = 0;
  fc.assert(
    fc.property(fc.oneof(onGrid, onPatches), (options) => {
      const found = latticeInvasion(options);
      for (const { growthRate, partition } of found) {
        expect(sum(partition.map(({ invader }) => invader))).toBeCloseTo(Math.exp(growthRate), 7);
        if (Number.isNaN(partition[0].resident)) continue;
        expect(sum(partition.map(({ resident }) => resident))).toBeCloseTo(1, 7);
      }
      const competition = options.competition.map((row) => [0, ...row.slice(1)]);
      const { series } = simulateLattice({ ...options, competition, steps: 220, recordEvery: 1 });
      const rateAt = (time: number) =>
        Math.log(series[time].abundance[0] / series[time - 1].abundance[0]);
      // Only a simulation that has itself converged is a yardstick.
      if (!(Math.abs(rateAt(220) - rateAt(151)) < 1e-8)) return;
      compared++;
      expect(found[0].growthRate).toBeCloseTo(rateAt(220), 5);
    }),
    { seed: 6, numRuns: 60 },
  );
  expect(compared).toBeGreaterThan(20);
});

test("among Ricker residents that cycle, the rate is the mean over the cycle", () => {
  // The mean of ln(n'/n) is 0, so a resident's mean crowding is ln λ, cycle or not. But the rate of an
  // invader with a seed bank is not linear in it.
  const species = [{ fecundity: 8, germination: 0.5, seedSurvival: 0.9 }, { fecundity: 10 }];
  const options = {
    ...oneCell,
    species,
    competition: [
      [1, 0.9],
      [0, 1],
    ],
    curve: "ricker" as const,
    initial: 1,
  };
  let [n, rate] = [1, 0];
  for (let year = 0; year < 400; year++, n *= 10 * Math.exp(-n)) {
    if (year >= 398) rate += Math.log(0.45 + 4 * Math.exp(-0.9 * n)) / 2;
  }
  expect(latticeInvasion(options)[0].growthRate).toBeCloseTo(rate, 8);
  expect(Math.abs(rate - Math.log(0.45 + 4 * 10 ** -0.9))).toBeGreaterThan(0.1);
  expect(warningsOf(latticeInvasion, options)).toEqual([
    expect.stringMatching(/"s1".*mean over time/),
  ]);
});

test("a resident whose starting map has a gap is there all the same", () => {
  const among = (initial: number | number[][]) =>
    latticeInvasion({
      landscape: [[5, null, 3]],
      sensitivity: 0.01,
      species: [{ fecundity: 0.9 }, { fecundity: 1, initial }],
    })[0].growthRate;
  expect(among(175)).toBeCloseTo(Math.log(0.9), 8);
  expect(among([[9, 0, 0]])).toBeCloseTo(Math.log(0.9), 8);
});

const rivals = {
  fecundity: 5,
  species: 2,
  competition: [
    [0.01, 0.02],
    [0.02, 0.01],
  ],
  landscape: [[1, 2, 1]],
};
const cycle = {
  ...rivals,
  species: 3,
  competition: [
    [1, 0.5, 2],
    [2, 1, 0.5],
    [0.5, 2, 1],
  ],
  threshold: 0.1,
};

test("a run that ends on an unstable equilibrium says so, and no other does", () => {
  const unstable = [expect.stringMatching(/unstable/)];
  expect(warningsOf(simulateLattice, rivals)).toEqual(unstable);
  expect(warningsOf(simulateLattice, { ...rivals, dispersalDistance: 1 })).toEqual(unstable);
  expect(warningsOf(simulateLattice, { ...cycle, steps: 60 })).toEqual(unstable);
  expect(warningsOf(simulateLattice, { ...rivals, species: [{ initial: 9 }, {}] })).toEqual([]);
  for (const other of [0.005, 0.01]) {
    const competition = [
      [0.01, other],
      [other, 0.01],
    ];
    expect(warningsOf(simulateLattice, { ...rivals, competition })).toEqual([]);
  }
});

test("any set of species settles as it would if disturbed", async () => {
  const communitiesOf = async (params: object) =>
    (await setUpModel(bhSpatial, params)).communities!(runContext(1));
  expect((await communitiesOf(rivals)).settle([0, 1]).members).toHaveLength(1);
  const communities = await communitiesOf({ ...cycle, ...oneCell });
  const membersOf = (species: number[]) => communities.settle(species).members;
  expect([[], [1], [0, 1], [1, 2], [0, 2]].map(membersOf)).toEqual([[], [1], [0], [1], [2]]);
  expect(communities.settle([]).growthWhenRare(2).growthRate).toBeCloseTo(Math.log(5), 9);
  expect(communities.settle([1]).growthWhenRare(0).growthRate).toBeCloseTo(Math.log(5 / 3), 9);
  expect(communities.settle([0, 1, 2]).unsettled).toBeDefined();
});

test("cells in which nothing can grow are no mechanism of coexistence", () => {
  const species = [
    { fecundity: 1, sensitivity: 0.012 },
    { fecundity: 0.8, sensitivity: 0.009 },
  ];
  const patches = [5, 0, 5, 0].map((quality, k) => ({ quality, x: k >> 1, y: k & 1 }));
  for (const place of [
    { landscape: [[5, 5, 0, 0]], boundary: "periodic" as const },
    { landscape: { kind: "patches" as const, patches }, emigration: 0.2, dispersalDistance: 1 },
  ]) {
    const [{ partition }] = latticeInvasion({ ...place, species });
    expect(partition.slice(1, 4).map(({ invader }) => invader)).toEqual(
      Array(3).fill(expect.closeTo(0, 9)),
    );
    expect(partition[4].invader).toBeLessThan(-0.005);
    expect(warningsOf(latticeInvasion, { ...place, species })).toEqual([
      expect.stringMatching(/quality of 0/),
    ]);
  }
});

test("a cell that suits only the other species is a mechanism", () => {
  const species = [[[5, 0]], [[0, 5]]].map((habitat) => ({
    habitat,
    fecundity: 1,
    sensitivity: 0.01,
  }));
  const { invader, resident } = latticeInvasion({ species })[0].partition[2];
  expect(invader - resident).toBeGreaterThan(1);
});

test("the invasion graph tells alternative states from a cycle, and from a niche for each", () => {
  expect(latticeAssembly(rivals).verdict).toBe("alternative states");
  expect(latticeAssembly({ ...cycle, ...oneCell }).verdict).toBe("heteroclinic cycle");
  const niches = { landscape: [[0, 0, 5, 5, 10, 10]], nicheBreadth: 2, dispersalDistance: 0.5 };
  const species = [0, 5, 10].map((optimum) => ({ optimum, fecundity: 5, sensitivity: 0.01 }));
  expect(latticeAssembly({ ...niches, species }).verdict).toBe("permanent");
});
