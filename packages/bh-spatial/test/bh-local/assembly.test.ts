import { randomStream } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { localAssembly, simulateLocal } from "../../src/index.js";

/** Slower invasions and exclusions than this would not finish within the simulation. */
const SLOWEST = 0.01;

test("long simulations end in the end states, and keep every species of a permanent community", () => {
  const seen = new Set();
  fc.assert(
    fc.property(
      fc.integer({ min: 3, max: 6 }),
      fc.constantFrom(0.2, 1.2, 3),
      fc.constantFrom("beverton-holt", "ricker", "hassell"),
      fc.integer(),
      (count, strongest, curve, seed) => {
        const random = randomStream(seed);
        const species = Array.from({ length: count }, (_, k) => ({
          name: `s${k}`,
          fecundity: 4 + random.uniform(),
          germination: 0.7 + 0.3 * random.uniform(),
          seedSurvival: random.uniform(),
          exponent: curve === "hassell" ? 1 + random.uniform() / 2 : 1,
        }));
        const names = species.map(({ name }) => name);
        const competition = names.map((_, i) =>
          names.map((_, j) => (i === j ? 1 : strongest * random.uniform())),
        );
        const { verdict, communities } = localAssembly({ curve, species, competition });
        const rates = communities.flatMap(({ growthRates }) => growthRates);
        fc.pre(rates.every((rate) => rate === 0 || Math.abs(rate) > SLOWEST));
        fc.pre(["permanent", "exclusion", "alternative states"].includes(verdict));
        seen.add(verdict);
        const ends =
          verdict === "permanent"
            ? [names]
            : communities.filter(({ endState }) => endState).map(({ members }) => members);
        for (let start = 0; start < 5; start++) {
          const { abundance } = simulateLocal({
            curve,
            competition,
            steps: 4000,
            species: species.map((one) => ({ ...one, initial: 10 ** (-3 * random.uniform()) })),
          });
          expect(ends).toContainEqual(names.filter((_, s) => abundance[s] > 1e-8));
        }
      },
    ),
    { seed: 1, numRuns: 40 },
  );
  expect(seen.size).toBe(3);
});
