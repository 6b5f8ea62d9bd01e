import { randomStream } from "@coexist/core";
import fc from "fast-check";
import type { Community } from "../src/dynamics/community.js";
import type { Shortcuts } from "../src/dynamics/course.js";
import { type RunSettings, runCommunity } from "../src/dynamics/run-community.js";
import { tournamentOf } from "../src/tournaments/tournament.js";

export const interactionKinds = ["pairwise", "higher-order"] as const;

export const rockPaperScissors = [
  [0.5, 1, 0],
  [0, 0.5, 1],
  [1, 0, 0.5],
];

/** The paper's varied rates, with certain outcomes or with chances anywhere from 0 to 1. */
export function randomCommunity(
  seed: number,
  count: number,
  interactions: Community["interactions"],
  certain = true,
): Community {
  const random = randomStream(seed);
  const draw = (low: number, high: number) =>
    Array.from({ length: count }, () => low + (high - low) * random.uniform());
  return {
    tournament: tournamentOf(count, () =>
      certain ? Math.round(random.uniform()) : random.uniform(),
    ),
    colonization: draw(0.6, 1),
    mortality: draw(0, 0.2),
    noise: draw(0, 0),
    habitatLoss: 0.5 * random.uniform(),
    interactions,
  };
}

export const anyCommunity = (most: number) =>
  fc
    .tuple(
      fc.nat(),
      fc.integer({ min: 1, max: most }),
      fc.constantFrom(...interactionKinds),
      fc.boolean(),
    )
    .map((choices) => randomCommunity(...choices));

export const evenStart = ({ colonization }: Community) =>
  colonization.map(() => 0.25 / colonization.length);

export const noiseOf = (species: number) => randomStream(1, 1, String(species));

export const plain: Shortcuts = { kernel: false, finishAtFixedPoint: false };

export const run = (
  community: Community,
  initial: number[],
  options: Partial<RunSettings> & { duration: number },
) => runCommunity(community, initial, { threshold: 1e-4, tolerance: 1e-6, noiseOf, ...options });

export const sum = (values: ArrayLike<number>) => Array.from(values).reduce((a, b) => a + b, 0);

export const largestGap = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Math.max(...Array.from(a, (x, i) => Math.abs(x - b[i])));

/** A list of species from a list of values for each trait. */
export const speciesWith = (traits: Record<string, readonly number[]>) =>
  Object.values(traits)[0].map((_, s) =>
    Object.fromEntries(Object.entries(traits).map(([trait, values]) => [trait, values[s]])),
  );
