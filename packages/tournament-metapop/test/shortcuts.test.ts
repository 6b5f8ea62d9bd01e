import { describe, expect, test } from "vitest";
import type { Community } from "../src/dynamics/community.js";
import { Course, type Shortcuts } from "../src/dynamics/course.js";
import {
  evenStart,
  interactionKinds,
  largestGap,
  noiseOf,
  plain,
  randomCommunity,
  rockPaperScissors,
  run,
} from "./communities.js";

const shortcuts: Record<string, Shortcuts> = {
  "the kernel alone": { skipRare: false, finishAtFixedPoint: false },
  "skipping rare species": { finishAtFixedPoint: false },
  "finishing at a fixed point": { skipRare: false },
  "all of them": {},
};

function finishes(community: Community, initial: number[], horizon: number) {
  const course = new Course(community, initial.map(Math.log), {
    horizon,
    tolerance: 1e-6,
    noiseOf,
  });
  course.advance(horizon);
  return course.fixedPoint !== undefined;
}

describe.each(interactionKinds)("%s", (interactions) => {
  test("every shortcut keeps the survivors of the plain integration, unless it is chaotic", () => {
    const duration = 6000;
    const tally = { compared: 0, skipping: 0, finished: 0 };
    for (let seed = 1; seed <= 24; seed++) {
      const community = randomCommunity(seed, 3 + (seed % 14), interactions, seed % 2 === 0);
      const initial = evenStart(community);
      const expected = run(community, initial, { duration, shortcuts: plain });
      const nudged = run(community, initial.with(0, initial[0] * (1 + 1e-6)), {
        duration,
        shortcuts: plain,
      });
      if (largestGap(nudged.occupancy, expected.occupancy) > 1e-3) continue;
      for (const [name, chosen] of Object.entries(shortcuts)) {
        const found = run(community, initial, { duration, shortcuts: chosen });
        expect(found.persists, `${name}, seed ${seed}`).toEqual(expected.persists);
        expect(largestGap(found.lowest, expected.lowest), `${name}, seed ${seed}`).toBeLessThan(
          1e-4,
        );
      }
      tally.compared++;
      tally.skipping += Number(expected.occupancy.filter((p) => p < 1e-20).length >= 4);
      tally.finished += Number(finishes(community, initial, duration));
    }
    // The shortcuts must have been taken for the comparison to mean anything.
    expect(tally.compared).toBeGreaterThan(15);
    expect(tally.skipping).toBeGreaterThan(5);
    expect(tally.finished).toBeGreaterThan(2);
  });

  test("the same holds at the paper's size", () => {
    const community = randomCommunity(5, 50, interactions);
    const [expected, found] = [plain, {}].map((chosen) =>
      run(community, evenStart(community), { duration: 20_000, shortcuts: chosen }),
    );
    expect(found.persists).toEqual(expected.persists);
  });
});

const calm = (tournament: number[][], colonization: number[], mortality: number[]): Community => ({
  tournament,
  colonization,
  mortality,
  noise: mortality.map(() => 0),
  habitatLoss: 0,
  interactions: "pairwise",
});

test("a run does not finish at a fixed point that a rare species will invade", () => {
  // prettier-ignore
  const community = calm([[0.5, 0.5], [0.5, 0.5]], [0.8, 0.8], [0.2, 0.1]);
  // The second species grows at 0.1 from 1e-300, and arrives near time 6900.
  expect(finishes(community, [0.5, 1e-300], 5000)).toBe(true);
  expect(run(community, [0.5, 1e-300], { duration: 20_000 }).occupancy[1]).toBeCloseTo(0.875, 9);
});

test("a run does not finish at the centre of neutral cycles, nor on a line of equilibria", () => {
  const rates = [
    [0.8, 0.8, 0.8],
    [0.1, 0.1, 0.1],
  ] as [number[], number[]];
  const centre = 0.875 / 3;
  expect(
    finishes(calm(rockPaperScissors, ...rates), [centre, centre, centre * (1 + 1e-6)], 5000),
  ).toBe(false);
  const neutral = rockPaperScissors.map((row) => row.map(() => 0.5));
  expect(finishes(calm(neutral, ...rates), [0.1, 0.2, 0.3], 5000)).toBe(false);
});

test("a run does not finish at an unstable fixed point", () => {
  // Whichever is common excludes the other.
  const [c, H] = [[1, 0.5], 0.4];
  const net = c[0] * H - c[1] * (1 - H);
  const mortality = [c[0] * 0.4 + net * 0.3, c[1] * 0.4 - net * 0.3];
  const community = calm(
    [
      [0.5, H],
      [1 - H, 0.5],
    ],
    c,
    mortality,
  );
  // Both at 0.3 is a saddle, which the run leaves only after its first look for a fixed point.
  const { persists } = run(community, [0.3 * (1 + 1e-9), 0.3], { duration: 20_000 });
  expect(persists).toEqual([true, false]);
});
