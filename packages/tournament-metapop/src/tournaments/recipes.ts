import { InputError, type Path, type Random } from "@coexist/core";
import * as z from "zod";
import { hierarchyWithTriads, triadsWithin } from "./cyclic-triads.js";
import { tournamentOf } from "./tournament.js";

/** How to draw a random tournament (Li et al. 2020, section 2.4). */
export type TournamentRecipe =
  | {
      /** `two-valued`: each chance is 0.5 ± spread. `uniform`: anywhere between the two. */
      kind: "two-valued" | "uniform";
      /** From 0 (all are equal) to 0.5. */
      spread: number;
    }
  | {
      /** Each species beats all later ones, but for the reversed pairs. Give one of the two keys. */
      kind: "perturbed-hierarchy";
      /** The chance f that a pair is reversed. */
      reversal?: number;
      /** The lowest and highest relative intransitivity to accept. */
      intransitivity?: [number, number];
    };

const share = z.number().min(0).max(1);

export const recipeSchemas = [
  z.strictObject({
    kind: z
      .enum(["two-valued", "uniform"])
      .describe("two-valued: each chance is 0.5 ± spread; uniform: anywhere between the two"),
    spread: z
      .number()
      .min(0)
      .max(0.5)
      .describe("How far a chance of winning lies from 0.5; at 0 all species are equal"),
  }),
  z.strictObject({
    kind: z
      .literal("perturbed-hierarchy")
      .describe("Each species beats all later ones, but for the reversed pairs"),
    reversal: share.optional().describe("Chance that a pair's outcome is reversed (f)"),
    intransitivity: z
      .tuple([share, share])
      .optional()
      .describe("In place of reversal: the lowest and highest relative intransitivity (RI)"),
  }),
] as const;

/** Checks a recipe, and returns what draws from it. One stream gives the same winners at any spread. */
export function drawingOf(
  recipe: TournamentRecipe,
  count: number,
  path: Path,
): (random: Random) => number[][] {
  const byPair = (chance: (draw: number) => number) => (random: Random) =>
    tournamentOf(count, () => chance(random.uniform()));
  if (recipe.kind !== "perturbed-hierarchy") {
    const { kind, spread } = recipe;
    return kind === "uniform"
      ? byPair((draw) => 0.5 + spread * (2 * draw - 1))
      : byPair((draw) => (draw < 0.5 ? 0.5 - spread : 0.5 + spread));
  }
  const { reversal, intransitivity } = recipe;
  if (reversal !== undefined && !intransitivity) return byPair((draw) => Number(draw < reversal));
  if (reversal !== undefined || !intransitivity) {
    throw new InputError("give either reversal or intransitivity: [low, high]", path);
  }
  const triads = triadsWithin(count, intransitivity, [...path, "intransitivity"]);
  return (random) => hierarchyWithTriads(count, triads, random);
}
