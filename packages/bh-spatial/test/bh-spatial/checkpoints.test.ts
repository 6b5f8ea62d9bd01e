import { runContext, setUpModel } from "@coexist/core";
import { plainHost, withHost } from "@coexist/core/internal";
import { expect, test } from "vitest";
import { bhSpatial } from "../../src/index.js";

const varying = (variance: number) => ({ distribution: "gamma", mean: 0.012, variance });
const common = {
  steps: 1010,
  landscape: { rows: 5, columns: 7, quality: { distribution: "uniform", min: 1, max: 10 } },
  // So far above the rest that the run starts on wider fits than it needs later.
  initial: 1e5,
  species: [
    { name: "A", fecundity: 1, sensitivity: varying(2e-5) },
    { name: "B", fecundity: 1, sensitivity: varying(2.01e-5) },
  ],
};

test.each([
  ["neighbours", { dispersal: 0.01 }],
  [
    "a kernel and whole seeds",
    { dispersalDistance: 1, individuals: true, germination: 0.7, seedSurvival: 0.5 },
  ],
  [
    "changing years",
    {
      dispersal: 0.01,
      years: { vary: { "species.A.fecundity": { distribution: "uniform", min: 0.8, max: 1.2 } } },
    },
  ],
])("a run with %s goes on from a checkpoint to the very same end", async (_, more) => {
  const simulation = await setUpModel(bhSpatial, { ...common, ...more });
  let saved;
  const times: number[] = [];
  const run = (host) => {
    const observer = { every: 1, observe: (time: number) => void times.push(time) };
    const result = simulation.run(
      withHost(runContext(1, 1, { observer }), { ...plainHost, ...host }),
    );
    return result.patchState?.().abundance;
  };
  const whole = run({ save: (_name, state) => (saved = structuredClone(state())) });
  expect(whole?.[0][3]).toBeGreaterThan(0);
  expect(run({})).toEqual(whole);
  times.length = 0;
  expect(run({ restore: () => saved })).toEqual(whole);
  expect([times[0], times.length]).toEqual([1001, 10]);
});
