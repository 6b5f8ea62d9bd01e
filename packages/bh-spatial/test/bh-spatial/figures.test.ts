import type { Outcome, Row } from "@coexist/core/figures";
import { expect, test } from "vitest";
import { chenSpecies } from "../../src/bh-spatial/chen-species.js";
import { figS8 } from "../../src/figures/chen2020/fig-s8.js";
import { contestsOf, isAlone, turningPoint } from "../../src/figures/chen2020/measures.js";
import { mechanismClaim } from "../../src/figures/chen2020/mechanisms.js";
import {
  endsAsLabelled,
  favoured,
  widerCoexistence,
} from "../../src/figures/chen2020/phase-plane.js";
import { dispersalPlane } from "../../src/figures/chen2020/scenarios.js";

const outcomeOf = (rows: Row[]): Outcome => ({
  scenario: { model: "bh-spatial", params: {} },
  table: () => rows,
});

/** Five replicates on a 5 × 5 plane of dispersal rates, with the survivors that a rule gives. */
function plane(survivors: (a: number, b: number) => boolean[]) {
  const rows = Array.from({ length: 125 }, (_, run) => {
    const [a, b] = [Math.floor(run / 5) % 5, run % 5];
    return survivors(a, b).map((persists) => ({
      run,
      replicate: 1 + Math.floor(run / 25),
      "species.A.dispersal": a,
      "species.B.dispersal": b,
      persists,
      abundance: Number(persists),
    }));
  });
  return outcomeOf(rows.flat());
}

test("the slower disperser is found to win only if it does so on both sides", () => {
  const [slower, faster, alwaysA] = [
    plane((a, b) => [a <= b, b <= a]),
    plane((a, b) => [a >= b, b >= a]),
    plane(() => [true, false]),
  ];
  const holds = (outcome: Outcome) => favoured(outcome, dispersalPlane, -1, isAlone).holds;
  expect([slower, faster, alwaysA].map(holds)).toEqual([true, false, false]);
});

test("a label is judged at the nearest point of the plane", () => {
  const slower = plane((a, b) => [a <= b, b <= a]);
  const holds = (labels) => endsAsLabelled(slower, dispersalPlane, labels).holds;
  expect(holds({ "A alone": [1.2, 1.8], "B alone": [4, 0], both: [2.4, 1.6] })).toBe(true);
  expect(holds({ "A alone": [1.6, 1.8] })).toBe(false);
});

test("a band of coexistence is wider only if it holds more runs", () => {
  const outcomes = {
    narrow: plane((a, b) => [a <= b, b <= a]),
    wide: plane((a, b) => [a <= b + 1, b <= a + 1]),
  };
  expect(widerCoexistence(outcomes, "wide", "narrow")).toMatchObject({
    holds: true,
    measured: expect.stringMatching(/0.52 .* 0.2 /),
  });
  expect(widerCoexistence(outcomes, "narrow", "wide").holds).toBe(false);
});

test("a turning point lies between the last value that holds and the first that does not", () => {
  const line = contestsOf(plane((_, b) => [true, b < 3])).slice(0, 5);
  expect(turningPoint(line, "species.B.dispersal", ({ persists }) => persists[1]).value).toBe(2.5);
});

test("the two mechanisms suffice only if each invader gains without the growth-density covariance", () => {
  const holds = (storage: number) => {
    const terms = Object.entries({
      baseline: -0.01,
      nonlinearity: -0.1,
      storage,
      "growth-density": 0.5,
    });
    const rows = ["A", "B"].flatMap((species) =>
      [1, 2, 3, 4, 5].flatMap((run) =>
        terms.map(([term, difference]) => ({ run, species, term, difference })),
      ),
    );
    return mechanismClaim("random").check({ random: outcomeOf(rows) }).holds;
  };
  expect([0.12, 0.1].map(holds)).toEqual([true, false]);
});

test("B has most seeds of the good patches with individual variation, and not without it", () => {
  const verdict = (variance: number) => {
    const outcomes = Object.entries(figS8.scenarios("quick")).map(([name, scenario]) => {
      scenario.params.species = chenSpecies(variance);
      return [name, { ...outcomeOf([]), scenario }];
    });
    return figS8.claims[1].check(Object.fromEntries(outcomes));
  };
  expect([5e-5, 0].map(verdict)).toMatchObject([{ holds: true }, { holds: false, unclear: false }]);
});
