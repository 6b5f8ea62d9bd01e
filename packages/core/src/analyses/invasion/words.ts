import type { Model } from "../../model/model.js";
import type { Overview } from "../overview.js";
import { count, listed } from "../wording.js";
import type { InvasionVerdict } from "./verdict.js";

const meanings: Record<InvasionVerdict, string> = {
  "stable coexistence": "each species increases when rare",
  exclusion: "a species that cannot increase when rare has been lost",
  "slow exclusion":
    "a species is still present but cannot increase when rare, so a longer run would probably lose it",
  "priority effect":
    "no species can invade the others, so the outcome depends on who is common first",
  extinction: "no species increases when rare, and any that is left is dying out",
  "increases when rare": "it recovers from low abundance",
  "declines when rare": "it cannot recover from low abundance",
  "too close to call": "a growth rate cannot be told from zero",
  unsettled: "the residents did not settle, so there is no growth rate to trust",
};

export function aboutInvasion(
  { verdicts, species, completed }: Overview,
  { cooperative }: Model,
): string[] {
  const lines = Object.entries(verdicts)
    .sort((a, b) => b[1] - a[1])
    .map(
      ([verdict, runs]) =>
        `Invasion: ${verdict}${completed > 1 ? ` in ${count(runs)} of ${count(completed)} runs` : ""} (${meanings[verdict as InvasionVerdict]}).`,
    );
  if (lines.length === 0 || cooperative) return lines;
  const disagreements = [
    ["presentButCannotInvade", "present at the end but unable to invade"],
    ["absentButInvades", "absent at the end but able to invade"],
  ] as const;
  for (const [key, words] of disagreements) {
    const names = species
      .filter((one) => one[key] > 0)
      .map((one) =>
        completed > 1 ? `${one.name} (${count(one[key])} of ${count(one.runs)} runs)` : one.name,
      );
    if (names.length > 0)
      lines.push(`Invasion disagrees with the last step; ${words}: ${listed(names)}.`);
  }
  if (species.length > 2)
    lines.push(
      "With more than two species, mutual invasion is evidence of coexistence, not proof.",
    );
  return lines;
}
