import type { Outcome } from "@coexist/core/figures";
import { localCommunity } from "../../bh-local/local-community.js";
import { atExtremes, evenly, levelsOf, paramsAt } from "./variance-levels.js";

type Curve = { x: number; y: number }[];

/** Where A and where B stop growing, in the plane of A's density (x) and B's (y). */
export function isoclines(outcome: Outcome, variance: number): Curve[] {
  const community = localCommunity(paramsAt(outcome, variance));
  // Each is followed to just short of the axis, where the species' own density is zero.
  const trace = (species: number): Curve => {
    const alone = community.isocline(species, [0, 0]);
    const [own, other] = [species, 1 - species].map(
      (j) => community.meanCoefficients()[species][j],
    );
    if (!Number.isFinite((alone * own) / other)) return [];
    return evenly(0, (0.999999 * alone * own) / other, 11).map((rival) => {
      const density = community.isocline(species, [rival, rival]);
      return species === 0 ? { x: density, y: rival } : { x: rival, y: density };
    });
  };
  return [trace(0), trace(1)];
}

/** Without variation, and with it. */
export function isoclinesAtExtremes(outcome: Outcome): Curve[][] {
  return atExtremes(levelsOf(outcome, "results"), ({ variance }) => isoclines(outcome, variance));
}
