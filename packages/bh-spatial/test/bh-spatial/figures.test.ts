import type { Outcome, Row } from "@coexist/core/figures";
import { expect, test } from "vitest";
import { chenSpecies } from "../../src/bh-spatial/chen-species.js";
import type { LatticeOptions } from "../../src/bh-spatial/options.js";
import { simulateLattice } from "../../src/bh-spatial/simulate.js";
import { figS8 } from "../../src/figures/chen2020/fig-s8.js";
import { contestsOf, turningPoint } from "../../src/figures/chen2020/measures.js";
import { mechanismClaim } from "../../src/figures/chen2020/mechanisms.js";
import { favoured, isAlone, widerCoexistence } from "../../src/figures/chen2020/phase-plane.js";
import { dispersalPlane } from "../../src/figures/chen2020/scenarios.js";

const outcomeOf = (rows: Row[]): Outcome => ({
  scenario: { model: "bh-spatial", params: {} },
  table: () => rows,
});

/** Results on a 5 × 5 plane of dispersal rates, with the survivors that a rule gives. */
function plane(survivors: (a: number, b: number) => boolean[]) {
  const rows = Array.from({ length: 25 }, (_, run) => {
    const [a, b] = [Math.floor(run / 5), run % 5];
    return survivors(a, b).map((persists) => ({
      run,
      replicate: 1,
      "species.A.dispersal": a,
      "species.B.dispersal": b,
      persists,
      abundance: Number(persists),
    }));
  });
  return outcomeOf(rows.flat());
}

test("the slower disperser is found to win only if it does so on both sides, in both landscapes", () => {
  const [slower, faster, alwaysA] = [
    plane((a, b) => [a <= b, b <= a]),
    plane((a, b) => [a >= b, b >= a]),
    plane(() => [true, false]),
  ];
  const holds = (autocorrelated: Outcome) =>
    favoured({ random: slower, autocorrelated }, dispersalPlane, -1, isAlone).holds;
  expect([slower, faster, alwaysA].map(holds)).toEqual([true, false, false]);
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
      terms.map(([term, difference]) => ({ run: 1, species, term, difference })),
    );
    return mechanismClaim("random").check({ random: outcomeOf(rows) }).holds;
  };
  expect([0.12, 0.1].map(holds)).toEqual([true, false]);
});

test("B holds the good patches with individual variation, and the claim differs without it", () => {
  const holds = (variance: number) => {
    const { params, seed } = figS8.scenarios("quick").random;
    const options = { ...params, seed, species: chenSpecies(variance) } as LatticeOptions;
    const { landscape, patchAbundance } = simulateLattice(options);
    const patchState = {
      space: { kind: "grid" as const, grid: landscape },
      abundance: patchAbundance,
    };
    return figS8.claims[0].check({ random: { ...outcomeOf([]), patchState } }).holds;
  };
  expect([5e-5, 0].map(holds)).toEqual([true, false]);
});
