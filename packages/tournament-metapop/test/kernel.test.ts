import { randomStream } from "@coexist/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import type { Community } from "../src/dynamics/community.js";
import { Course, type Shortcuts } from "../src/dynamics/course.js";
import { KernelStepper } from "../src/dynamics/kernel-stepper.js";
import { simulateTournament } from "../src/index.js";
import {
  anyCommunity,
  evenStart,
  largestGap,
  noiseOf,
  plain,
  randomCommunity,
  rockPaperScissors,
  run,
  speciesWith,
} from "./communities.js";

function trace(community: Community, start: number[], tolerance: number, shortcuts: Shortcuts) {
  const course = new Course(community, start, { horizon: 40, tolerance, noiseOf, shortcuts });
  const series: number[] = [];
  const watcher = {
    next: 0.7,
    see(logs: Float64Array) {
      series.push(...logs);
      watcher.next += 1.7;
    },
  };
  course.advance(20, watcher);
  const { stepper } = course;
  stepper.trackFromHere();
  course.advance(40, watcher);
  series.push(...stepper.logOccupancy());
  const found = { series, lowest: stepper.lowest(), steps: stepper.steps, stepper };
  stepper.release();
  return found;
}

const withNoise = (community: Community, noise: number) => ({
  ...community,
  noise: community.noise.map(() => noise),
});

test("the kernel follows the readable version to its tolerance, with and without noise", () => {
  fc.assert(
    fc.property(anyCommunity(45), fc.constantFrom(0, 0.1), (calm, noise) => {
      const community = withNoise(calm, noise);
      const start = evenStart(community).map(Math.log);
      const exact = trace(community, start, 1e-12, plain);
      for (const tolerance of [1e-6, 1e-9]) {
        const fast = trace(community, start, tolerance, { finishAtFixedPoint: false });
        expect(fast.stepper).toBeInstanceOf(KernelStepper);
        // Each step may err by the tolerance.
        expect(largestGap(fast.series, exact.series)).toBeLessThan(fast.steps * tolerance);
        // The readable version places a trough only roughly within its step.
        expect(largestGap(fast.lowest, exact.lowest)).toBeLessThan(fast.steps * tolerance + 1e-8);
      }
    }),
    { seed: 3, numRuns: 30 },
  );
});

test("a rare species that rises while all else rests arrives on time", () => {
  const species = [
    { colonization: 0.8, mortality: 0.4, initial: 0.5 },
    { colonization: 0.8, mortality: 0, initial: 1e-40 },
  ];
  const tournament = species.map(() => [0.5, 0.5]);
  // With one colonization rate and even contests, the ratio changes at the difference in mortality.
  const { abundance } = simulateTournament({ tournament, species, duration: 230 });
  expect(Math.log(abundance[1] / abundance[0])).toBeCloseTo(Math.log(2e-40) + 0.4 * 230, 5);
});

test("the kernel tracks species that are too rare to act, also between steps", () => {
  fc.assert(
    fc.property(anyCommunity(30), fc.nat(), fc.constantFrom(0, 0.1), (calm, seed, noise) => {
      const community = withNoise(calm, noise);
      const random = randomStream(seed);
      const start = evenStart(community).map(
        (p) => Math.log(p) - (random.uniform() < 0.6 ? 60 * random.uniform() : 0),
      );
      const fast = trace(community, start, 1e-9, { finishAtFixedPoint: false });
      expect(largestGap(fast.series, trace(community, start, 1e-10, plain).series)).toBeLessThan(
        1e-6,
      );
    }),
    { seed: 4, numRuns: 60 },
  );
});

test("a run inside another's observer disturbs neither", () => {
  const [outer, inner] = [
    randomCommunity(1, 9, "pairwise"),
    randomCommunity(2, 120, "higher-order"),
  ];
  const runInner = () => run(inner, evenStart(inner), { duration: 10 });
  const alone = runInner();
  const observer = { every: 40, observe: () => expect(runInner()).toEqual(alone) };
  expect(run(outer, evenStart(outer), { duration: 100, observer })).toEqual(
    run(outer, evenStart(outer), { duration: 100 }),
  );
});

test("an engine without WebAssembly falls back on the readable version", async () => {
  const options = {
    tournament: rockPaperScissors,
    species: speciesWith({
      colonization: [0.8, 0.7, 0.9],
    }),
    mortality: 0.1,
    duration: 100,
    tolerance: 1e-10,
  };
  const fast = simulateTournament(options);
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  try {
    const fallback = (await import("../src/index.js")).simulateTournament(options);
    expect(largestGap(fallback.abundance, fast.abundance)).toBeLessThan(1e-8);
    expect(fallback.abundance).not.toEqual(fast.abundance);
  } finally {
    vi.unstubAllGlobals();
    // Later test files share these modules, and must get the kernel back.
    vi.resetModules();
  }
});
