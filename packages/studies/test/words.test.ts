import { expect, test } from "vitest";
import { answerInWords, createStudy, runStudy } from "../src/index.js";
import { toy } from "./toy-model.js";

/** The answer for species that end at `abundance`, with growth rates `rates` if there are any. */
async function answer({ abundance, persists, rates, replicates, ...simulation }) {
  const model = {
    ...toy,
    setUp: () => ({
      species: ["A", "B", "C"].slice(0, abundance.length),
      duration: 4,
      threshold: 2,
      run: () => ({ abundance, persists: persists ?? abundance.map((value) => value > 2) }),
      analyse: () => ({ invasion: rates.map((growthRate) => ({ growthRate })) }),
      ...simulation,
    }),
  };
  const analyses = rates ? ["invasion"] : [];
  const study = await createStudy(
    { model: "toy", seed: 1, replicates, analyses, params: { species: 1 } },
    model,
  );
  const { overview, tables } = await runStudy(study);
  return {
    text: answerInWords(study, overview).join(" "),
    verdict: tables.runs[0].invasion_verdict,
  };
}

test.each([1, 5])(
  "a viable population below the threshold is not called gone, in %i runs",
  async (replicates) => {
    const { text } = await answer({ abundance: [1.5, 0.5], rates: [1, 1], replicates });
    expect(text).toMatch(/threshold of 2.*not empty.*1.5 for A and 0.5 for B.*stable coexistence/);
    expect(text).not.toMatch(/No species persists|lost/);
  },
);

test("a full landscape whose species all dipped is not called empty", async () => {
  const { text } = await answer({ abundance: [90, 1e-60], persists: [false, false] });
  expect(text).toBe(
    "No species stays above the threshold of 2, but the landscape is not empty. Final abundance: 90 for A.",
  );
});

test("an empty landscape is", async () => {
  expect((await answer({ abundance: [1e-40, 0] })).text).toBe(
    "No species persists: all end far below the threshold of 2.",
  );
});

test("a species just below the threshold is told from one that is gone", async () => {
  expect((await answer({ abundance: [50, 1.9, 1e-30] })).text).toBe(
    "A persists; C is lost. Final abundance: 50 for A. Below the threshold of 2, and so not counted: 1.9 for B.",
  );
});

test("without a step, nothing is said of the starting values", async () => {
  expect((await answer({ abundance: [10, 10], duration: 0 })).text).toBe("No step was run.");
  expect((await answer({ abundance: [10, 10], duration: 0, rates: [1, -1] })).text).toBe(
    "Invasion: exclusion (a species cannot increase when rare).",
  );
});

test("a rate for an infinite population is one finding, and no verdict on runs that died", async () => {
  const { text, verdict } = await answer({
    abundance: [0, 0],
    rates: [1, 1],
    replicates: 100,
    deterministicLimit: true,
  });
  expect(text).toMatch(
    /in an infinite population: stable coexistence \(.*lost by chance: A \(100 of 100 runs\)/,
  );
  expect(verdict).toBe("increases when rare");
});

test("the winner of a priority effect does not contradict it", async () => {
  expect((await answer({ abundance: [10, 0], rates: [-1, -1] })).text).not.toMatch(/unable/);
});
