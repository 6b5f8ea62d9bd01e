import type { Model } from "../../model/model.js";
import type { Overview } from "../overview.js";
import { count, listed, percent } from "../wording.js";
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
  unsettled: "the residents did not settle, so there is no growth rate to trust",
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
  const { completed, verdicts, remarks } = overview;
  // These are findings about parameters, however many runs shared them.
  const inTheLimit = remarks?.invasion;
  const found = Object.entries(inTheLimit ?? verdicts).sort((a, b) => b[1] - a[1]);
  const lines = found.map(([verdict, runs]) => {
    const ofCases = found.length > 1 ? ` in ${percent(runs / completed)} of the cases` : "";
    const ofRuns = completed > 1 ? ` in ${count(runs)} of ${count(completed)} runs` : "";
    const finding = inTheLimit
      ? `Invasion, in an infinite population: ${verdict}${ofCases}`
      : `Invasion: ${verdict}${ofRuns}`;
    return `${finding} (${meaningOf(verdict, overview, model)}).`;
  });
  return lines.length === 0 || model.cooperative ? lines : [...lines, ...disagreements(overview)];
}
