import { DormandPrince } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  sourceSinkJacobian,
  criticalDispersal,
  nonDimensionalize,
  simulateSourceSink,
  sourcesAndSinks,
  twoPatchCriterion,
  twoPatchGrowthRate,
} from "../src/index.js";
import {
  between,
  expectClose,
  finiteDifferences,
  growthRates,
  lecture,
  linkWeights,
  metacommunities,
  seeded,
  sum,
} from "./arbitraries.js";

type Drawn = ReturnType<typeof metacommunities> extends fc.Arbitrary<infer T> ? T : never;

/** The equations as they are written, with dense matrices. */
function equations({ patches, network, competition, species }: Drawn) {
  const weights = linkWeights(patches, network);
  const out = weights.map((_, j) => sum(weights.map((row) => row[j])));
  return (state: number[]) =>
    species.flatMap(({ growth, capacity, dispersal }, s) =>
      growth.map((r, i) => {
        const matrix = (
          Array.isArray(competition[0][0]) ? competition[i] : competition
        ) as number[][];
        const crowding = sum(matrix[s].map((effect, t) => effect * state[t * patches + i]));
        const arriving = sum(weights[i].map((w, j) => w && (w / out[j]) * state[s * patches + j]));
        const here = state[s * patches + i];
        return r * here * (1 - crowding / capacity[i]) + dispersal * (arriving - (out[i] && here));
      }),
    );
}

const startOf = ({ species }: Drawn) => species.map(({ initial }) => initial);

test("the Jacobian agrees with finite differences of the equations", () => {
  const agrees = (options: Drawn) => {
    const expected = finiteDifferences(equations(options), startOf(options).flat());
    expectClose(sourceSinkJacobian(options, startOf(options)).flat(), expected.flat(), 1e-6);
  };
  fc.assert(fc.property(metacommunities(), agrees), seeded());
});

test("a run, stiff or not, follows an explicit solution of the equations", () => {
  const follows = (options: Drawn) => {
    const derivative = equations(options);
    const reference = new DormandPrince(
      (_, state, change) => change.set(derivative([...state])),
      startOf(options).flat(),
      { relative: 1e-10, absolute: 1e-13 },
    );
    const { series } = simulateSourceSink({ ...options, duration: 4, recordEvery: 0.7 });
    for (const { time, patchAbundance } of series) {
      reference.advance(time);
      expectClose(patchAbundance.flat(), [...reference.state], 1e-5);
    }
  };
  fc.assert(fc.property(metacommunities(4, fc.constantFrom(0.3, 300)), follows), seeded(20));
});

test("dispersal conserves individuals on any network", () => {
  const conserves = (options: Drawn) => {
    const species = options.species.map((one) => ({ ...one, growth: 0 }));
    const { patchAbundance } = simulateSourceSink({ ...options, species, duration: 20 });
    expectClose(patchAbundance.map(sum), startOf(options).map(sum), 1e-6);
  };
  fc.assert(fc.property(metacommunities(25), conserves), seeded(40));
});

test("no abundance goes negative, and a species absent everywhere stays exactly absent", () => {
  const stays = (options: Drawn) => {
    const species = options.species.map((one, s) => (s === 0 ? { ...one, initial: 0 } : one));
    const { series } = simulateSourceSink({ ...options, species, duration: 300, recordEvery: 7 });
    expect(series.flatMap(({ patchAbundance }) => patchAbundance.flat()).every((n) => n >= 0)).toBe(
      true,
    );
    expect(series.flatMap(({ patchAbundance }) => patchAbundance[0]).every((n) => n === 0)).toBe(
      true,
    );
  };
  fc.assert(fc.property(metacommunities(25), stays), seeded(40));
});

test("the closed form, the eigenvalue and a simulated invasion agree on who invades", () => {
  const agree = (first: number, second: number, dispersal: number) => {
    const coefficients: [number, number] = [first, second];
    const rate = twoPatchGrowthRate({ coefficients, dispersal });
    const options = lecture(coefficients, dispersal);
    expect(growthRates(options)[1]).toBeCloseTo(rate, 8);
    fc.pre(Math.abs(rate) > 1e-3);
    expect(dispersal < criticalDispersal(coefficients)).toBe(rate > 0);

    const species = [{ initial: 1 }, { initial: 1e-80 }];
    const { series } = simulateSourceSink({
      ...options,
      species,
      duration: 121,
      recordEvery: 120,
    });
    const [before, after] = [1, 2].map((k) => sum(series[k].patchAbundance[1]));
    expect(after > before).toBe(rate > 0);
    if (rate > -0.2) expect(Math.log(after / before)).toBeCloseTo(rate, 4);
  };
  const examples: [number, number, number][] = [
    [0.5, 0.7, 0.05],
    [0.9, 0.9, 0.05],
    [1.2, 1.4, 1],
  ];
  fc.assert(fc.property(between(0.1, 1.9), between(0.1, 1.9), between(0.05, 3), agree), {
    ...seeded(),
    examples,
  });
});

test("the determinant alone misses an invader with two sources", () => {
  const options = { coefficients: [0.5, 0.7] as [number, number], dispersal: 0.05 };
  expect(twoPatchCriterion(options)).toBeCloseTo(0.15 - 0.05 * 0.8, 12);
  expect(twoPatchGrowthRate(options)).toBeGreaterThan(0.3);
});

test("the non-dimensional form is the same run in other units", () => {
  const same = (options: Drawn) => {
    const { options: scaled, timeUnit, abundanceUnits } = nonDimensionalize(options);
    const restored = simulateSourceSink({
      ...scaled,
      duration: 5 / timeUnit,
    }).patchAbundance.flatMap((list, s) => list.map((x) => x * abundanceUnits[s]));
    expectClose(
      restored,
      simulateSourceSink({ ...options, duration: 5 }).patchAbundance.flat(),
      1e-5,
    );
  };
  fc.assert(fc.property(metacommunities(), same), seeded(30));
});

test("at rest, each patch exports what it grows", () => {
  const balances = (options: Drawn) => {
    fc.pre(options.species.length < 3);
    const roles = sourcesAndSinks(options);
    const surplus = roles.map(({ abundance, localGrowth }) => abundance * localGrowth);
    expectClose(
      surplus,
      roles.map(({ netExport }) => netExport),
      1e-6,
    );
  };
  fc.assert(fc.property(metacommunities(5, between(0, 2)), balances), seeded(30));
});

test("a copy of the resident is exactly neutral", () => {
  const neutral = ({ patches, network, species: [one] }: Drawn) => {
    const twin = { ...one, initial: 0.1 };
    const competition = [
      [1, 1],
      [1, 1],
    ];
    expect(growthRates({ patches, network, competition, species: [twin, twin] })).toEqual([0, 0]);
  };
  fc.assert(fc.property(metacommunities(), neutral), seeded(40));
});
