import { runContext, setUpModel } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lateArrival } from "../../src/bh-stochastic/examples.js";
import {
  bhStochastic,
  expectedSquareRoot,
  simulateStochastic,
  type StochasticOptions,
} from "../../src/index.js";

const invasion = (arrival: number) => lateArrival(5, arrival, 20) as unknown as StochasticOptions;
const lone = { species: [{ name: "A" }], fecundity: 3, competition: [[0.01]] };

test("a species appears at its arrival, stays extinct once lost, and peaks at its highest count", () => {
  fc.assert(
    fc.property(fc.nat(10), fc.nat(), (arrival, seed) => {
      const { series, peak } = simulateStochastic({ ...invasion(arrival), seed, recordEvery: 1 });
      const counts = series.map(({ abundance: [, b] }) => b);
      expect(counts.slice(0, arrival + 1)).toEqual([...new Array(arrival).fill(0), 2]);
      expect(counts.every(Number.isInteger)).toBe(true);
      expect(counts.slice(arrival).join()).not.toMatch(/\b0,[1-9]/);
      expect(peak[1]).toBe(Math.max(...counts));
    }),
    { seed: 1 },
  );
});

test("the plain function gives a scenario's replicate", async () => {
  const { abundance } = (await setUpModel(bhStochastic, invasion(3))).run(runContext(5, 7));
  expect(simulateStochastic({ ...invasion(3), seed: 5, replicate: 7 }).abundance).toEqual(
    abundance,
  );
  expect(simulateStochastic({ ...invasion(3), seed: 5 }).abundance).not.toEqual(abundance);
});

test.each([0.1, 1000])("invasion is the deterministic rate, in an area of %d", async (area) => {
  const simulation = await setUpModel(bhStochastic, { ...invasion(30), area });
  const rate = { growthRate: expect.closeTo(Math.log(1.5), 10) };
  expect(simulation.analyse!(runContext(1), ["invasion"])).toEqual({ invasion: [rate, rate] });
});

test.each<[Partial<StochasticOptions>, RegExp]>([
  [{ competition: [[-0.1]] }, /facilitation .* "A" to zero or below at step 1,/],
  [{ competition: [[0]] }, /"A" is too abundant to count/],
  [
    { fecundity: { distribution: "lognormal", mean: 3, variance: 1 }, initial: 1e9 },
    /use a smaller area, or a gamma/,
  ],
])("a run with %j fails and says why", (change, reason) => {
  expect(() => simulateStochastic({ ...lone, ...change, seed: 1 })).toThrow(reason);
});

test.each<[object, string]>([
  [{ initial: 2.5 }, "initial: is 2.5; give a whole number"],
  [{ area: 0 }, "area: is 0; use more than 0"],
  [{ fecundity: { distribution: "normal", mean: 3, variance: 1 } }, "fecundity: this normal"],
  [{ competition: undefined }, "competition: is missing"],
  [{ competition: [[1], [1]] }, "competition: has 2 rows for 1 species"],
])("%j is refused", async (change, message) => {
  await expect(setUpModel(bhStochastic, { ...lone, ...change })).rejects.toThrow(message);
});

test("an arrival after the end gives a warning", async () => {
  const warnings: string[] = [];
  await setUpModel(
    bhStochastic,
    { ...lone, arrival: 101 },
    { warn: (text) => warnings.push(text) },
  );
  expect(warnings).toEqual([expect.stringContaining('"A" arrives after the last step')]);
});

test("equation 7 at the paper's values, where μ = 1.5 and σ² = 1.5 + 0.9 / 4", () => {
  const fecundity = { distribution: "gamma", mean: 3, variance: 0.9 } as const;
  expect(expectedSquareRoot({ seeds: 6, fecundity, crowding: 1 })).toBeCloseTo(3 - 1.725 / 36, 14);
  expect(expectedSquareRoot({ seeds: 6, fecundity: 0, crowding: 1 })).toBe(0);
  expect(() => expectedSquareRoot({ seeds: 6, fecundity, crowding: -1 })).toThrow(/^crowding: /);
});
