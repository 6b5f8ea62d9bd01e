import { expect, test } from "vitest";
import { EMPTY } from "../src/dynamics/community.js";
import { holdingsOf } from "../src/networks/holdings.js";

const networkOf = (directed: boolean, ...links: number[][]) => ({
  patches: ["a", "b", "c", "d"],
  source: Int32Array.from(links, ([from]) => from),
  target: Int32Array.from(links, ([, to]) => to),
  directed,
});
const occupants = Uint16Array.of(0, 0, 1, EMPTY);

test("hubs and clusters are those of each species' own network", () => {
  const star = networkOf(false, [0, 1], [0, 2], [0, 3]);
  const chain = networkOf(false, [0, 1], [1, 2], [2, 3]);
  // The chain's two middle patches tie for its one hub.
  expect(holdingsOf([star, chain, star], occupants, [true, true, false])).toEqual({
    hubShare: [1, 0.5, NaN],
    clustering: [2 / 4, 0, NaN],
  });
});

test("on a directed ring every patch is a hub, and links count one way", () => {
  const ring = networkOf(true, [0, 1], [1, 2], [2, 3], [3, 0]);
  expect(holdingsOf([ring, ring], occupants, [true, true])).toEqual({
    hubShare: [2 / 4, 1 / 4],
    clustering: [1 / 2, 0],
  });
});
