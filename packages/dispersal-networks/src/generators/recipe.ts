import { InputError, limits, type Path, requireWithin } from "@coexist/core";
import * as z from "zod";
import { latticeDegrees } from "./lattice.js";

const kinds = ["lattice", "regular", "random", "exponential", "scale-free"] as const;

/** The kinds of generated network, from the most even degrees to the most varied. */
export type NetworkKind = (typeof kinds)[number];

/** How to draw a network. */
export interface Recipe {
  kind: NetworkKind;
  meanDegree: number;
}

export const recipeSchema = z.strictObject({
  kind: z
    .enum(kinds)
    .default("scale-free")
    .describe("How links are drawn, from the most even degrees to the most varied"),
  meanDegree: z.number().positive().default(4).describe("Mean number of links of a patch, k"),
});

export function linkCount({ meanDegree }: Recipe, patches: number): number {
  return Math.round((patches * meanDegree) / 2);
}

/** "4 or 8": the allowed values on either side of `wanted`. */
function nearest(wanted: number, allowed: number[]): string {
  const sides = [allowed.findLast((x) => x < wanted), allowed.find((x) => x > wanted)];
  return sides.filter((x) => x !== undefined).join(" or ");
}

function degreeFault(recipe: Recipe, patches: number): string | undefined {
  const { kind, meanDegree } = recipe;
  if (meanDegree > patches - 1) {
    return `each of ${patches} patches has only ${patches - 1} others to link to; use at most ${patches - 1}, or more patches`;
  }
  if (kind === "lattice") {
    const allowed = latticeDegrees(Math.sqrt(patches), meanDegree);
    if (allowed.includes(meanDegree)) return undefined;
    return `a lattice links each patch to all within some distance; use ${nearest(meanDegree, allowed)}, or another kind`;
  }
  if (linkCount(recipe, patches) < patches - 1) {
    return `that is too few links to join ${patches} patches into a connected network; use at least ${Math.min(2, patches - 1)}`;
  }
  if (kind === "regular" && !(Number.isInteger(meanDegree) && (patches * meanDegree) % 2 === 0)) {
    const allowed = [-1, 0, 1, 2]
      .map((step) => Math.floor(meanDegree) + step)
      .filter((degree) => degree >= Math.min(2, patches - 1) && (patches * degree) % 2 === 0);
    return `a regular network needs a whole degree, and an even one if the number of patches is odd; use ${nearest(meanDegree, allowed)}`;
  }
  return undefined;
}

/** Refuses a recipe that cannot give a connected network. `path` leads to the recipe. */
export function requireFeasible(
  recipe: Recipe,
  patches: number,
  path: Path,
  patchesPath: Path = ["patches"],
): void {
  const side = Math.sqrt(patches);
  if (recipe.kind === "lattice" && !(Number.isInteger(side) && side >= 3)) {
    const squares = [Math.floor(side), Math.ceil(side)].map((x) => Math.max(3, x) ** 2);
    throw new InputError(
      `${patches} patches cannot form a lattice, which is a square torus of at least 3 × 3; use ${[...new Set(squares)].join(" or ")} patches, or kind "regular"`,
      patchesPath,
    );
  }
  const degreePath = [...path, "meanDegree"];
  requireWithin(linkCount(recipe, patches), limits.links, "links", degreePath);
  const fault = degreeFault(recipe, patches);
  if (fault) throw new InputError(`is ${recipe.meanDegree}; ${fault}`, degreePath);
}
