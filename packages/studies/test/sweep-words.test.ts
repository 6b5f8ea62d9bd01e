import { defineModel } from "@coexist/core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { answerInWords, createStudy, runStudy } from "../src/index.js";
import { toy } from "./toy-model.js";

/** `chances` gives each species' chance of persisting from x, y and z. One of 0 or 1 draws nothing. */
async function study(chances, sweep, scenario = {}) {
  const model = defineModel({
    ...toy,
    parameters: z.strictObject({ x: z.unknown(), y: z.unknown(), z: z.unknown() }),
    setUp: (params) => ({
      species: Object.keys(chances),
      duration: 1,
      run({ random }) {
        const persists = Object.entries(chances).map(([name, chanceOf]) => {
          const chance = Number(chanceOf(params));
          // Apart for each point, which is harder on the tests than the usual shared streams.
          return chance % 1 === 0
            ? chance === 1
            : random(name + JSON.stringify(params)).uniform() < chance;
        });
        return { abundance: persists.map(Number), persists };
      },
    }),
  });
  const prepared = await createStudy(
    { model: "toy", seed: 1, params: { x: 0, y: 0, z: 0 }, sweep, ...scenario },
    model,
  );
  const { overview } = await runStudy(prepared);
  return { text: answerInWords(prepared, overview).join(" "), effects: overview.effects };
}
const answer = async (...args) => (await study(...args)).text;
const range = (count) => ({ from: 0, to: 1, count });
const always = () => 1;

describe("one swept number", () => {
  test("gives each species' range, whatever the grid", async () => {
    const chances = { A: always, B: ({ x }) => x < 0.55, C: () => 0 };
    expect(await answer(chances, { x: range(11) })).toBe(
      "A persists at every value of x. B persists with x from 0 to 0.5, and is lost from 0.6 to 1. C is lost at every value of x.",
    );
    expect(await answer(chances, { x: [1, 0.6, 0, 0.5, 0.7, 0.8, 0.9] })).toContain(
      "from 0 to 0.5, and is lost from 0.6 to 1.",
    );
  });

  test("gives a window as a window", async () => {
    const { text, effects } = await study({ A: ({ x }) => x > 0.25 && x < 0.45 }, { x: range(11) });
    expect(text).toBe(
      "A persists with x from 0.3 to 0.4, and is lost from 0 to 0.2 and from 0.5 to 1.",
    );
    expect(effects[0].species[0].persistence.trend).toBe("peaks");
  });

  test("leaves a gap where the replicates disagree", async () => {
    const text = await answer(
      { A: ({ x }) => (x < 0.35 ? 1 : x < 0.65 ? 0.5 : 0) },
      { x: range(11) },
      { replicates: 20 },
    );
    expect(text).toMatch(/from 0 to 0.3, and is lost from 0.7 to 1.*most of the 20 replicates/);
  });

  test("finds an effect in noise no more often than chance allows", async () => {
    let claims = 0;
    for (let seed = 1; seed <= 100; seed++)
      if (
        !/no clear effect/.test(
          await answer({ A: () => 0.6 }, { x: range(15) }, { seed, replicates: 4 }),
        )
      )
        claims++;
    // Three tests at 1% each: at most 3 expected, with a standard error of 1.7.
    expect(claims).toBeLessThanOrEqual(3 + 2 * 1.7);
  });

  test("words a change of odds that never flips, and a hump in them", async () => {
    const replicates = 200;
    expect(await answer({ A: ({ x }) => 0.95 - 0.3 * x }, { x: range(5) }, { replicates })).toMatch(
      /share of runs in which A persists falls from \d+% \(at 0\) to \d+% \(at 1\)/,
    );
    expect(
      await answer({ A: ({ x }) => 0.4 - 1.4 * (x - 0.5) ** 2 }, { x: range(5) }, { replicates }),
    ).toMatch(/rises to .* and then falls/);
  });

  test("says that single random runs may mislead", async () => {
    expect(await answer({ A: ({ x }) => (x < 0.5 ? 0.999 : 0.001) }, { x: range(6) })).toMatch(
      /from 0 to 0.4.*run once/,
    );
  });

  test("counts species where there are many", async () => {
    const chances = Object.fromEntries(
      Array.from({ length: 20 }, (_, k) => [`s${k}`, ({ x }) => x <= k / 20]),
    );
    expect(await answer(chances, { x: range(21) })).toMatch(
      /^With x, the number of species that persist falls from 20 \(at 0\) to 0 \(at 1\)/,
    );
  });
});

describe("treatments", () => {
  const x = ["control", "dry", "shade"];

  test("say who is gained and lost, also when richness stays", async () => {
    const chances = { A: always, B: ({ x }) => x !== "dry", C: ({ x }) => x === "dry" };
    expect(await answer(chances, { x })).toBe(
      "With x control, A and B persist. With x dry in place of control, C is gained; B is lost. With x shade in place of control, no species is gained or lost.",
    );
  });

  test("claim no change that the replicates cannot tell from chance", async () => {
    const chances = { A: ({ x }) => (x === "dry" ? 0.001 : 0.999) };
    expect(await answer(chances, { x }, { replicates: 2 })).toMatch(
      /dry in place of control, A may fare differently, but 2 replicates are too few/,
    );
    expect(await answer(chances, { x }, { replicates: 10 })).toMatch(
      /dry in place of control, A is lost\./,
    );
    expect(await answer({ A: () => 0.5 }, { x }, { replicates: 10 })).not.toMatch(
      /is gained|is lost|often/,
    );
  });
});

describe("several paths", () => {
  const grid = { x: range(6), y: range(6), z: range(3) };

  test("are ranked, each with its direction", async () => {
    expect(await answer({ A: always, B: ({ x, y }) => x - 0.3 * y < 0.4 }, grid)).toBe(
      "Over the ranges swept, x matters most for who persists. For x, higher values work against B. For y, higher values favour B. Averaged over the other paths, z has no clear effect. A persists in every run.",
    );
  });

  test("are not ranked when they are alike, and have no direction when they turn", async () => {
    const text = await answer(
      { A: ({ x, y }) => Math.hypot(x - 0.5, y - 0.5) < 0.4 },
      { x: range(7), y: range(7) },
    );
    expect(text).toMatch(/x and y matter about equally.*For x, middle values favour A/);
  });

  test("are not called idle when only their combination matters", async () => {
    expect(
      await answer({ A: ({ x, y }) => x < 0.5 === y < 0.5 }, { x: range(4), y: range(4) }),
    ).toMatch(/only their combinations do/);
  });

  test("speak of richness where many species share an effect that few show alone", async () => {
    const slight = Array.from({ length: 20 }, (_, k) => [`s${k}`, ({ x }) => 0.55 - 0.1 * x]);
    const chances = { ...Object.fromEntries(slight), A: ({ x }) => x < 0.5 };
    const text = await answer(chances, { x: range(3), y: range(2) }, { replicates: 20 });
    expect(text).toContain("For x, higher values keep fewer species.");
  });

  test("are told apart in a sample too", async () => {
    const whole = { from: 0, to: 1 };
    const text = await answer(
      { A: ({ y }) => y > 0.4 },
      { x: whole, y: whole },
      { sample: { method: "latin-hypercube", count: 100 } },
    );
    expect(text).toMatch(/y matters most.*higher values favour A.*x has no clear effect/);
  });
});

test("replicates give counts, and the outcomes that they add up to", async () => {
  expect(
    await answer({ A: always, B: () => 0.7, C: () => 0 }, undefined, { replicates: 50 }),
  ).toMatch(
    /^A persists in all 50 runs; B persists in (\d+) of 50 runs; C is always lost. The outcomes are A \+ B \(\1 of 50\) and A alone/,
  );
});
