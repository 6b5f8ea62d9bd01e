import { parseInput } from "@coexist/core";
import * as z from "zod";
import { probability } from "./parameters.js";

const neighbourCount = z.number().min(0);

/**
 * For each species, best first, the chance that it takes an empty patch, given how many of the
 * patch's neighbours it holds: no superior arrives, and it does. Equation 1 of Zhang et al. (2021).
 */
export function colonizationProbabilities(
  neighbours: readonly number[],
  colonization: number,
): number[] {
  const failure = 1 - parseInput(probability, colonization, ["colonization"]);
  let superiors = 0;
  return parseInput(z.array(neighbourCount), neighbours, ["neighbours"]).map((own) => {
    const chance = failure ** superiors * (1 - failure ** own);
    superiors += own;
    return chance;
  });
}

/**
 * An inferior is likelier than a superior to take an empty patch when it holds more than this
 * number of the patch's neighbours. Infinity when no number will do, because the superior arrives
 * at least half the time. Equation 4 of Zhang et al. (2021).
 */
export function neighboursToOutweigh(superiorNeighbours: number, colonization: number): number {
  parseInput(neighbourCount, superiorNeighbours, ["superiorNeighbours"]);
  const failure = 1 - parseInput(probability, colonization, ["colonization"]);
  if (failure === 1 || failure ** superiorNeighbours <= 0.5) return Infinity;
  if (superiorNeighbours === 0) return 0;
  return Math.log(2 - failure ** -superiorNeighbours) / Math.log(failure);
}
