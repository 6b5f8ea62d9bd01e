import { randomStream } from "@coexist/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Community } from "../src/dynamics/community.js";
import { growthOf } from "../src/dynamics/growth.js";
import { anyCommunity, largestGap, sum } from "./communities.js";

/** The contest terms of equations 1 and 4, as printed. */
function printedContests(
  { tournament: H, colonization: c, interactions }: Community,
  p: number[],
  i: number,
) {
  if (interactions === "pairwise") {
    return sum(p.map((_, j) => c[i] * p[i] * H[i][j] * p[j] - c[j] * p[j] * H[j][i] * p[i]));
  }
  const term = (j: number, k: number) =>
    (2 * c[i] * H[i][j] * H[i][k] - c[j] * H[j][i] * H[j][k] - c[k] * H[k][i] * H[k][j]) *
    p[i] *
    p[j] *
    p[k];
  return sum(p.flatMap((_, j) => p.map((_, k) => term(j, k))));
}

/** What contests add to dp/dt in our form, at random occupancies. */
function contests(community: Community, seed: number) {
  const { colonization: c, mortality: e, habitatLoss } = community;
  const random = randomStream(seed);
  const p = c.map(() => random.uniform() / c.length);
  const growth = growthOf(community)(p, new Float64Array(p.length));
  return { p, change: p.map((x, i) => x * (growth[i] - c[i] * (1 - habitatLoss - sum(p)) + e[i])) };
}

test("the O(n²) form equals the paper's double and triple sums", () => {
  fc.assert(
    fc.property(anyCommunity(12), fc.nat(), (community, seed) => {
      const { p, change } = contests(community, seed);
      expect(
        largestGap(
          change,
          p.map((_, i) => printedContests(community, p, i)),
        ),
      ).toBeLessThan(1e-15);
    }),
    { seed: 1 },
  );
});

test("contests leave total occupancy unchanged", () => {
  fc.assert(
    fc.property(anyCommunity(30), fc.nat(), (community, seed) => {
      expect(Math.abs(sum(contests(community, seed).change))).toBeLessThan(1e-15);
    }),
    { seed: 2 },
  );
});
