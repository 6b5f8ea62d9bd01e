import { expect, test } from "vitest";
import * as z from "zod";
import { conformanceChecks } from "../src/conformance.js";
import { defineModel, type Model } from "../src/index.js";

/** A random walk that is sound but for the fault named. */
function walk(fault?: string): Model {
  const shape = { start: fault === "accepts NaN" ? z.any().transform(() => 1) : z.number() };
  return defineModel({
    id: "walk",
    title: "A walk",
    citation: "None",
    time: "discrete",
    labels: { time: "Step", abundance: "Density" },
    parameters: fault === "accepts any key" ? z.object(shape) : z.strictObject(shape),
    examples: [{ title: "from 1", params: { start: 1 } }],
    columns: { results: { peak: "Peak" }, runs: { steps: "Steps" } },
    analyses: ["invasion"],
    setUp(params) {
      if (fault === "changes its parameters") params.start++;
      let runs = 0;
      return {
        species: ["A"],
        duration: 20,
        run({ random, observer }) {
          const stream = random("walk");
          let n = params.start + (fault === "remembers runs" ? runs++ : 0);
          for (let step = 0; step < 20; step++) {
            if (observer && step % observer.every === 0) {
              observer.observe(step, [fault === "shows NaN" ? NaN : n]);
              if (fault === "draws when watched") stream.uniform();
            }
            n += stream.uniform();
          }
          if (fault !== "hides the end") observer?.observe(20, [n]);
          const wrong = { "ends below 0": [-1], "ends infinite": [Infinity], "ends empty": [] };
          return {
            abundance: wrong[fault as keyof typeof wrong] ?? [n],
            persists: fault === "omits persists" ? [] : [true],
            speciesColumns: fault === "omits a column" ? undefined : { peak: [n] },
            runColumns: { steps: 20, ...(fault === "adds a column" && { extra: 1 }) },
          };
        },
        analyse: () => ({ invasion: fault === "omits an invader" ? [] : [{ growthRate: 0 }] }),
      };
    },
  });
}

async function failures(model: Model) {
  const failed: string[] = [];
  for (const { name, run } of conformanceChecks(model)) await run().catch(() => failed.push(name));
  return failed;
}

const faults = [
  ["ends below 0", "non-negative"],
  ["ends infinite", "finite"],
  ["ends empty", "abundances"],
  ["omits persists", "abundances"],
  ["omits a column", "declared columns"],
  ["adds a column", "declared columns"],
  ["remembers runs", "same seed"],
  ["changes its parameters", "parameters unchanged"],
  ["shows NaN", "its course"],
  ["hides the end", "its course"],
  ["draws when watched", "its course"],
  ["accepts any key", "refuses bad parameters"],
  ["accepts NaN", "refuses bad parameters"],
  ["omits an invader", "each analysis"],
];

test("a sound model meets every requirement", async () => {
  expect(await failures(walk())).toEqual([]);
});

test.each(faults)("a model that %s is caught", async (fault, requirement) => {
  expect(await failures(walk(fault))).toContainEqual(expect.stringContaining(requirement));
});

test("every requirement has a fault above", () => {
  for (const { name } of conformanceChecks(walk())) {
    expect(
      faults.some(([, requirement]) => name.includes(requirement)),
      name,
    ).toBe(true);
  }
});

test("a model needs an example", () => {
  expect(() => conformanceChecks({ ...walk(), examples: [] })).toThrow("at least one example");
});
