import type { Model } from "../../model/model.js";
import { whereFound } from "../findings-in-words.js";
import type { Overview } from "../overview.js";
import { count, listed } from "../wording.js";
import type { InvasionVerdict } from "./verdict.js";

const meanings: Record<InvasionVerdict, string> = {
  "stable coexistence": "each species recovers from rarity",
  exclusion: "a species cannot increase when rare",
  "slow exclusion":
    "a species is still present but cannot increase when rare, so a longer run would probably lose it",
  "priority effect":
    "no species can invade the others, so the outcome depends on who is common first",
  extinction: "no species increases when rare, and any that is left is dying out",
  "increases when rare": "it recovers from low abundance",
  "declines when rare": "it cannot recover from low abundance",
  "too close to call": "a growth rate cannot be told from zero",
  unsettled:
    "a growth rate could not be found, as when the residents do not settle; the warnings say why",
  "alternative states":
    "more than one community resists invasion, so the outcome depends on the start",
  "heteroclinic cycle":
    "species replace each other in ever wider swings, so in a real population one would be lost",
  "neutral cycle": "abundances cycle, and nothing pulls them back after a disturbance",
};

function meaningOf(verdict: string, { species }: Overview, { cooperative }: Model): string {
  const amongRivals = verdict === "increases when rare" && species.length > 1 && !cooperative;
  return amongRivals
    ? "each can invade the others, which is evidence of coexistence, not proof"
    : meanings[verdict as InvasionVerdict];
}

function disagreements({ species, completed, deterministicLimit }: Overview): string[] {
  const kinds = [
    ["presentButCannotInvade", "Present at the end, but unable to invade"],
    [
      "absentButInvades",
      `Able to invade, but ${deterministicLimit ? "lost by chance" : "not counted as persisting at the end"}`,
    ],
  ] as const;
  return kinds.flatMap(([key, words]) => {
    const names = species
      .filter((one) => one[key] > 0)
      .map((one) =>
        completed > 1 ? `${one.name} (${count(one[key])} of ${count(one.runs)} runs)` : one.name,
      );
    return names.length > 0 ? `${words}: ${listed(names)}.` : [];
  });
}

export function aboutInvasion(overview: Overview, model: Model): string[] {
  // These are findings about parameters, however many runs shared them.
  const inTheLimit = overview.remarks?.invasion;
  const lines = whereFound(overview, "invasion", inTheLimit ?? overview.verdicts).map(
    ([verdict, where]) =>
      `Invasion${inTheLimit ? ", in an infinite population" : ""}: ${verdict}${where} (${meaningOf(verdict, overview, model)}).`,
  );
  return lines.length === 0 || model.cooperative ? lines : [...lines, ...disagreements(overview)];
}
