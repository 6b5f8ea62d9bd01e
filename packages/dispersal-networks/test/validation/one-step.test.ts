import { networkFromEdges, randomStream } from "@coexist/core";
import { describe, expect, test } from "vitest";
import { type Community, EMPTY } from "../../src/dynamics/community.js";
import { withMetacommunity } from "../../src/dynamics/kernel.js";
import type { Metacommunity } from "../../src/dynamics/metacommunity.js";
import { referenceMetacommunity } from "../../src/dynamics/reference-step.js";
import { colonizationProbabilities } from "../../src/index.js";

type Edges = [number, number, number?][];

/** Self-links are dropped, but make every network list all the patches. */
function networkOn(patches: number, edges: Edges, directed = false) {
  const selfLinks: Edges = Array.from({ length: patches }, (_, patch) => [patch, patch]);
  return networkFromEdges({ edges: [...selfLinks, ...edges], directed });
}

/** Equation 1 with weights: the chance of each occupant of one patch, given who survived. */
function fatesOf({ species, displacement }: Community, survivors: number[], patch: number) {
  const holder = survivors[patch];
  const fates = new Map<number, number>();
  let untaken = 1;
  species.forEach(({ colonization, network }, rank) => {
    if (holder !== EMPTY && !(displacement && rank < holder)) return;
    let miss = 1;
    network.source.forEach((from, link) => {
      const to = network.target[link];
      const leadsHere =
        (to === patch && survivors[from] === rank) ||
        (!network.directed && from === patch && survivors[to] === rank);
      if (leadsHere) miss *= 1 - colonization * (network.weight?.[link] ?? 1);
    });
    fates.set(rank, untaken * (1 - miss));
    untaken *= miss;
  });
  return fates.set(holder, untaken);
}

/** The chance of every state of all the patches together, by summing over who dies. */
function exactStep(community: Community, start: number[]) {
  const combine = (choices: [number, number][][]) =>
    choices.reduce<[number[], number][]>(
      (states, options) =>
        states.flatMap(([state, p]) =>
          options.map(([x, q]): [number[], number] => [[...state, x], p * q]),
        ),
      [[[], 1]],
    );
  const deaths = start.map((rank): [number, number][] => {
    const chance = community.species[rank]?.extinction ?? 1;
    return [
      [EMPTY, chance],
      [rank, 1 - chance],
    ];
  });
  const exact = new Map<string, number>();
  for (const [survivors, p] of combine(deaths)) {
    for (const [state, q] of combine(
      start.map((_, patch) => [...fatesOf(community, survivors, patch)]),
    )) {
      if (p * q > 0) exact.set(state.join(), (exact.get(state.join()) ?? 0) + p * q);
    }
  }
  return exact;
}

/** Pearson's statistic, in standard deviations above its mean. Rare states are pooled. */
function misfit(state: Metacommunity, start: number[], exact: Map<string, number>, draws: number) {
  const random = randomStream(5);
  const seen = new Map<string, number>();
  const occupants = Uint16Array.from(start);
  for (let draw = 0; draw < draws; draw++) {
    state.restart(occupants, random);
    state.step();
    const key = state.occupants.join();
    seen.set(key, (seen.get(key) ?? 0) + 1);
  }
  expect([...seen.keys()].filter((key) => !exact.has(key))).toEqual([]);
  const cells = [...exact].map(([key, p]) => [seen.get(key) ?? 0, p * draws]);
  const rare = cells.filter(([, expected]) => expected < 10);
  const pooled = cells.filter(([, expected]) => expected >= 10);
  if (rare.length > 0)
    pooled.push(rare.reduce((sum, cell) => [sum[0] + cell[0], sum[1] + cell[1]]));
  const statistic = pooled.reduce((sum, [n, expected]) => sum + (n - expected) ** 2 / expected, 0);
  return (statistic - (pooled.length - 1)) / Math.sqrt(2 * (pooled.length - 1));
}

// prettier-ignore
const networks = [
  networkOn(6, [[0, 1, 0.5], [0, 2, 1.2], [0, 3, 0.1], [0, 5, 0], [4, 1, 1], [4, 5, 0.3]]),
  networkOn(6, [[2, 1, 1], [2, 0, 0.2], [2, 5, 0.6], [2, 3, 0.05], [4, 2, 1]], true),
  networkOn(6, [[3, 1], [3, 5], [3, 0], [3, 4], [1, 2]]),
];
const start = [0, EMPTY, 1, 2, 0, EMPTY];
const cases = [
  { name: "weak links", colonization: [0.2, 0.35, 0.3], extinction: [0.3, 0.1, 0.45] },
  { name: "strong links", colonization: [0.8, 1, 0.7], extinction: [0.5, 0.004, 0.2] },
];

describe.each([false, true])("with displacement %s", (displacement) => {
  describe.each(cases)("and $name", ({ colonization, extinction }) => {
    const species = networks.map((network, rank) => ({
      network,
      colonization: colonization[rank],
      extinction: extinction[rank],
    }));
    const community = { species, displacement };
    const exact = exactStep(community, start);

    test("the kernel has the exact joint probabilities of a step", () => {
      expect(
        withMetacommunity(community, (state) => misfit(state, start, exact, 200_000)),
      ).toBeLessThan(4);
    });

    test("so has the reference step", () => {
      expect(misfit(referenceMetacommunity(community), start, exact, 50_000)).toBeLessThan(4);
    });

    test("a colonization that is 5% too low would be noticed", () => {
      const weaker = species.map((one) => ({ ...one, colonization: 0.95 * one.colonization }));
      const wrong = exactStep({ species: weaker, displacement }, start);
      expect(
        withMetacommunity(community, (state) => misfit(state, start, wrong, 100_000)),
      ).toBeGreaterThan(4);
    });
  });
});

test("the centres of many stars, across blocks of patches, are taken as equation 1 says", () => {
  const [stars, leaves, colonization, repeats] = [333, [0, 0, 1, 1, 1, 2, 2, 2, 2, 2], 0.07, 300];
  const size = leaves.length + 1;
  const edges = Array.from({ length: stars }, (_, star): Edges =>
    leaves.map((_, leaf) => [star * size + leaf + 1, star * size]),
  ).flat();
  const competitor = { network: networkOn(stars * size, edges), colonization, extinction: 0 };
  const occupants = new Uint16Array(stars * size).map(
    (_, patch) => leaves[(patch % size) - 1] ?? EMPTY,
  );
  const taken = [0, 0, 0];
  const random = randomStream(1);
  withMetacommunity(
    { species: [competitor, competitor, competitor], displacement: false },
    (state) => {
      for (let repeat = 0; repeat < repeats; repeat++) {
        state.restart(occupants, random);
        state.step();
        [2, 3, 5].forEach((own, rank) => (taken[rank] += state.counts[rank] - own * stars));
      }
    },
  );
  const draws = stars * repeats;
  colonizationProbabilities([2, 3, 5], colonization).forEach((p, rank) => {
    expect(Math.abs(taken[rank] / draws - p)).toBeLessThan(4 * Math.sqrt((p * (1 - p)) / draws));
  });
});

test.each([0.001, 0.1, 0.3])("a hub of 3000 links reaches a share %f of them", (colonization) => {
  const [links, repeats] = [3000, 200];
  const network = networkOn(
    links + 1,
    Array.from({ length: links }, (_, leaf) => [0, leaf + 1]),
  );
  const occupants = new Uint16Array(links + 1).fill(EMPTY, 1);
  const random = randomStream(2);
  let reached = 0;
  withMetacommunity(
    { species: [{ network, colonization, extinction: 0 }], displacement: false },
    (state) => {
      for (let repeat = 0; repeat < repeats; repeat++) {
        state.restart(occupants, random);
        state.step();
        reached += state.counts[0] - 1;
      }
    },
  );
  const expected = links * repeats * colonization;
  expect(Math.abs(reached - expected)).toBeLessThan(4 * Math.sqrt(expected * (1 - colonization)));
});
