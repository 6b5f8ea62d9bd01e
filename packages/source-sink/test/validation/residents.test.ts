import { runContext, setUpModel } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as library from "../../src/index.js";
import { between, chain, listOf, metacommunities, seeded } from "../arbitraries.js";

const pair = (alpha: number) => [
  [1, alpha],
  [alpha, 1],
];
const communitiesOf = async (params: object) =>
  (await setUpModel(library.sourceSink, params)).communities!(runContext(1));

function warns(options: library.SourceSinkOptions) {
  const warnings: string[] = [];
  library.simulateSourceSink({ ...options, warn: (message) => warnings.push(message) });
  return warnings.some((message) => message.includes("unstable equilibrium"));
}

test("every set settles at a stable linear equilibrium, with the same rates", async () => {
  const species = listOf(fc.record({ growth: between(0.2, 2), capacity: between(0.5, 5) }), 3);
  const agree = fc.asyncProperty(
    species,
    listOf(between(0.013, 1.71), 3),
    async (species, [a, b, c]) => {
      // A symmetric matrix has no cycles.
      const competition = [
        [1, a, b],
        [a, 1, c],
        [b, c, 1],
      ];
      const communities = await communitiesOf({ patches: 1, species, competition });
      for (const set of [[], [1], [0, 2], [0, 1, 2]]) {
        const settled = communities.settle(set);
        const exact = communities.equilibrium!(settled.members)!;
        expect(exact.stability!()).toBe("stable");
        for (const absent of [0, 1, 2].filter((s) => !settled.members.includes(s))) {
          const { growthRate } = exact.growthWhenRare(absent);
          expect(settled.growthWhenRare(absent).growthRate).toBeCloseTo(growthRate, 6);
        }
      }
    },
  );
  await fc.assert(agree, seeded(20));
  expect((await communitiesOf({ patches: 2, competition: pair(0.5) })).equilibrium).toBeUndefined();
});

test("residents fill the patches in which they start absent", () => {
  const species = [{ initial: [0.1, 0] }, { initial: [0, 0.1] }];
  const rates = library.sourceSinkInvasion({ patches: 2, species, competition: pair(1.5) });
  for (const { growthRate } of rates) expect(growthRate).toBeCloseTo(-0.5, 8);
});

test("and so do the mutualists", () => {
  const rateFrom = (plant: number[], pair: number[]) =>
    library.mutualismInvasion({ network: chain(3), dispersal: 0.2, initial: { plant, pair } })[0];
  expect(rateFrom([0.3, 0, 0], [0.4, 0, 0])).toEqual(rateFrom([0.3, 0.3, 0], [0.4, 0.4, 0]));
});

const uneven = Array.from({ length: 24 }, (_, patch) => 1 + 0.5 * Math.sin(patch));
test.each<[string, library.SourceSinkOptions]>([
  ["one patch", { patches: 1 }],
  ["two patches", { patches: 2, dispersal: 0.1 }],
  ["an uneven chain", { network: chain(24), capacity: uneven, dispersal: 0.5 }],
  ["an uneven river", { network: chain(24, true), capacity: uneven, dispersal: 0.05 }],
  ["many patches under fast dispersal", { patches: 24, capacity: uneven, dispersal: 1000 }],
])("equal starts in %s warn if, and only if, the balance is unstable", (_, landscape) => {
  const options = { ...landscape, duration: 60 };
  expect(warns({ ...options, competition: pair(1.5) })).toBe(true);
  for (const alpha of [0.5, 1]) expect(warns({ ...options, competition: pair(alpha) })).toBe(false);
  for (const initial of [0, 0.05]) {
    expect(warns({ ...options, competition: pair(1.5), species: [{}, { initial }] })).toBe(false);
  }
});

test("a run warns only where the Jacobian has a growing mode", () => {
  const agrees = fc.property(metacommunities(), (options) => {
    if (!warns(options)) return;
    const { patchAbundance } = library.simulateSourceSink(options);
    const { stability } = library.stabilityOf(library.sourceSinkJacobian(options, patchAbundance));
    expect(stability).toBe("unstable");
  });
  fc.assert(agrees, seeded(40));
});

test("mutualists that stay on the Allee threshold warn, and those at their stable shares do not", () => {
  const { plant, threshold, stable } = library.alleeThreshold()!;
  const counts = [threshold, stable, 0].map((pair) => {
    let count = 0;
    library.simulateMutualism({
      patches: 1,
      duration: 50,
      initial: { plant, pair },
      warn: () => count++,
    });
    return count;
  });
  expect(counts).toEqual([1, 0, 0]);
});
