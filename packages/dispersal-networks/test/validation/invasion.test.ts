import { randomStream, runContext, setUpModel } from "@coexist/core";
import { estimateMean } from "@coexist/core/figures";
import { expect, test } from "vitest";
import { dispersalNetworks } from "../../src/index.js";
import { drawNetwork, numberedPatches } from "../../src/generators/draw-network.js";
import { invasionRates } from "../../src/analysis/invader-growth.js";

async function invade(params: object, replicate = 1, warn?: (message: string) => void) {
  const simulation = await setUpModel(dispersalNetworks, params);
  const { invasion } = simulation.analyse!(runContext(1, replicate, { warn }), ["invasion"]);
  return invasion as { growthRate: number; standardError: number }[];
}

test("without colonization the rate is log(1 − e), and the standard error is honest", async () => {
  const params = { species: 1, colonization: 0, extinction: 0.2, patches: 600 };
  const scores: number[] = [];
  for (let replicate = 1; replicate <= 60; replicate++) {
    const [{ growthRate, standardError }] = await invade(params, replicate);
    scores.push((growthRate - Math.log(0.8)) / standardError);
  }
  // Student's t with 19 degrees of freedom has a deviation of 1.06.
  const { value, deviation, standardError } = estimateMean(scores);
  expect(Math.abs(value)).toBeLessThan(4 * standardError);
  expect(Math.abs(deviation - 1.06)).toBeLessThan((4 * 1.06) / Math.sqrt(2 * 60));
});

test("on separate pairs of patches the rate is the eigenvalue of their Markov chain", async () => {
  const [c, e] = [0.3, 0.2];
  const edges = Array.from({ length: 1000 }, (_, pair) => [2 * pair, 2 * pair + 1]);
  // From one or two occupied patches to one or two.
  const [oneOne, oneTwo] = [(1 - e) * (1 - c), (1 - e) * c];
  const [twoOne, twoTwo] = [2 * e * oneOne, (1 - e) ** 2 + 2 * e * oneTwo];
  const eigenvalue =
    (oneOne + twoTwo + Math.sqrt((oneOne - twoTwo) ** 2 + 4 * oneTwo * twoOne)) / 2;
  const [{ growthRate, standardError }] = await invade({
    species: 1,
    colonization: c,
    extinction: e,
    network: { edges },
  });
  expect(standardError).toBeLessThan(0.01);
  expect(Math.abs(growthRate - Math.log(eigenvalue))).toBeLessThan(4 * standardError);
});

test("on dense networks both ranks invade as the mean-field model says", async () => {
  const [degree, e] = [200, 0.2];
  const c = [0.002, 0.003];
  const missed = (rank: number, survivors: number) => (1 - c[rank] * survivors) ** degree;
  const survivorsAlone = (rank: number) => {
    let survivors = 0.5;
    for (let step = 0; step < 1000; step++)
      survivors = (1 - e) * (1 - (1 - survivors) * missed(rank, survivors));
    return survivors;
  };
  const [a, b] = [0, 1].map(survivorsAlone);
  // The inferior needs a patch to be empty and also to be missed by the superior.
  const expected = [1 - b, (1 - a) * missed(0, a)].map((room, rank) =>
    Math.log((1 - e) * (1 + c[rank] * degree * room)),
  );
  const found = await invade({
    patches: 2500,
    extinction: e,
    network: { kind: "regular", meanDegree: degree },
    species: c.map((colonization) => ({ colonization })),
  });
  // The mean field ignores that the invader, at up to 8 patches in 250, takes room from itself.
  const crowding = (e * 8) / 250;
  expect(Math.abs(found[0].growthRate - expected[0])).toBeLessThan(4 * found[0].standardError);
  expect(Math.abs(found[1].growthRate - expected[1])).toBeLessThan(
    4 * found[1].standardError + crowding,
  );
  expect(found.map(({ growthRate }) => Math.sign(growthRate))).toEqual([-1, 1]);
});

test.each([
  { name: "unshared networks", params: { species: 2 }, signs: [1, 1] },
  { name: "a shared network", params: { species: 2, shared: true }, signs: [1, -1] },
  {
    name: "a superior on the lattice",
    params: { species: [{ network: { kind: "lattice" } }, {}] },
    signs: [-1, 1],
  },
])("with $name the signs foretell who is left by a long run", async ({ params, signs }) => {
  const all = { colonization: 0.1, extinction: 0.1, ...params };
  const found = await invade(all);
  const { persists } = (await setUpModel(dispersalNetworks, all)).run(runContext(1));
  expect(persists).toEqual(signs.map((sign) => sign > 0));
  found.forEach(({ growthRate, standardError }, rank) => {
    expect(signs[rank] * growthRate).toBeGreaterThan(2 * standardError);
  });
});

test("residents that go on declining give NaN and a warning", () => {
  const warnings: string[] = [];
  const network = drawNetwork(
    { kind: "random", meanDegree: 4 },
    numberedPatches(1024),
    randomStream(1),
  );
  const species = [0.05, 2e-6].map((extinction) => ({ network, colonization: 0, extinction }));
  const context = runContext(1, 1, { warn: (message) => warnings.push(message) });
  expect(
    invasionRates({ species, displacement: false }, ["A", "B"], context)[0].growthRate,
  ).toBeNaN();
  expect(warnings[0]).toMatch(/without "A" the other species do not settle.* is NA/);
});

test("a species that always dies at once has a rate of minus infinity", async () => {
  const [{ growthRate }] = await invade({ species: 1, colonization: 0.5, extinction: 1 });
  expect(growthRate).toBe(-Infinity);
});
