import { expect, test } from "vitest";
import { simulateLattice } from "../../../src/index.js";

test("many individuals approach the deterministic run, as 1/√n", () => {
  const errorAt = (size: number) => {
    const options = {
      landscape: {
        rows: 12,
        columns: 12,
        quality: { distribution: "uniform" as const, min: 1, max: 3 },
      },
      species: [
        { fecundity: 4, germination: 0.4, seedSurvival: 0.7, dispersalDistance: 2 },
        { fecundity: 2, dispersal: 0.1 },
      ],
      competition: [
        [2, 1],
        [1, 2],
      ].map((row) => row.map((alpha) => alpha / size)),
      initial: size,
      steps: 15,
    };
    const [whole, expected] = [true, false].map((individuals) =>
      simulateLattice({ ...options, individuals }).patchAbundance.flatMap((map) => [...map]),
    );
    expect(whole.every(Number.isInteger)).toBe(true);
    return Math.hypot(...whole.map((n, k) => n - expected[k])) / Math.hypot(...expected);
  };
  const [few, many] = [errorAt(1e4), errorAt(1e8)];
  expect(many).toBeLessThan(3e-4);
  expect(few / many).toBeGreaterThan(70);
  expect(few / many).toBeLessThan(140);
});

test("without competition, lines die out as a branching process with a seed bank does", () => {
  const [fecundity, germination, seedSurvival, steps, side] = [2, 0.5, 0.6, 8, 100];
  let lost = 0;
  for (let step = 0; step < steps; step++) {
    const waits = 1 - seedSurvival + seedSurvival * lost;
    lost = germination * Math.exp(fecundity * (lost - 1)) + (1 - germination) * waits;
  }
  const [counts] = simulateLattice({
    landscape: { rows: side, columns: side, quality: 1 },
    species: [{ fecundity, germination, seedSurvival, sensitivity: 0, dispersal: 0, initial: 1 }],
    individuals: true,
    steps,
  }).patchAbundance;
  const empty = Math.exp(lost - 1);
  const error = counts.filter((n) => n === 0).length / side ** 2 - empty;
  expect(Math.abs(error)).toBeLessThan((4 * Math.sqrt(empty * (1 - empty))) / side);
});

test("a species persists while one seed is left, and seeds outside the habitat are gone", () => {
  const waiting = {
    fecundity: 0,
    germination: 0,
    seedSurvival: 1,
    sensitivity: 0,
    individuals: true,
  };
  const { persists, abundance } = simulateLattice({
    ...waiting,
    landscape: [[1, null, ...Array(98).fill(1)]],
    species: [0, 1].map((cell) => ({
      initial: [Array.from({ length: 100 }, (_, k) => 20 * Number(k === cell))],
    })),
    steps: 5,
  });
  expect(persists).toEqual([true, false]);
  expect(abundance[0]).toBeLessThan(1);
});

test.each([0.01, 0.8, 7, 39.9, 40, 500])(
  "the kernel's counts are Poisson, with mean %d",
  (mean) => {
    const [counts] = simulateLattice({
      landscape: { rows: 201, columns: 203, quality: 1 },
      species: [{ fecundity: 1, sensitivity: 0, initial: mean }],
      individuals: true,
      steps: 0,
    }).patchAbundance;
    const seen = new Map<number, number>();
    for (const count of counts) seen.set(count, (seen.get(count) ?? 0) + 1);
    let [misfit, classes] = [0, 0];
    for (let count = 0, log = -mean; count < 700; log += Math.log(mean / ++count)) {
      const expected = counts.length * Math.exp(log);
      if (expected < 10) continue;
      misfit += ((seen.get(count) ?? 0) - expected) ** 2 / expected;
      classes++;
    }
    expect(misfit).toBeLessThan(classes + 4 * Math.sqrt(2 * classes));
    const neighbours = counts.reduce(
      (sum, n, x) => sum + (n - mean) * ((counts[x + 1] ?? mean) - mean),
      0,
    );
    expect(Math.abs(neighbours / mean)).toBeLessThan(4 * Math.sqrt(counts.length));
  },
);
