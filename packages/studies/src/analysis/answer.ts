import { formatEstimate } from "@coexist/core/figures";
import type { Study } from "../study.js";
import type { InvasionVerdict } from "./invasion-verdict.js";
import type { Overview, SpeciesOverview } from "./summarizer.js";

const MOST_NAMED = 6;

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

const count = (number: number): string => number.toLocaleString("en-US");

function listed(names: readonly string[]): string {
  const shown =
    names.length > MOST_NAMED
      ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`]
      : names;
  return new Intl.ListFormat("en-GB").format(shown);
}

function afterOneRun(species: SpeciesOverview[], label: string): string[] {
  const present = species
    .filter(({ persisted }) => persisted > 0)
    .sort((a, b) => b.meanAbundance - a.meanAbundance);
  const lost = species.filter(({ persisted }) => persisted === 0).map(({ name }) => name);
  if (present.length === 0) return ["No species persists."];
  const names = listed(
    present.map(({ name, meanAbundance }) => `${name} (${formatEstimate(meanAbundance)})`),
  );
  const losses =
    lost.length === 0 ? "" : ` ${listed(lost)} ${lost.length > 1 ? "are" : "is"} lost.`;
  return [
    `${names} ${present.length > 1 ? "persist" : "persists"}; in brackets, the final ${label}.${losses}`,
  ];
}

function afterManyRuns({ species, completed, together }: Overview, label: string): string[] {
  const share = (part: number): string => `${count(part)} of ${count(completed)} runs`;
  const meanRichness = species.reduce((sum, { persisted }) => sum + persisted, 0) / completed;
  const each =
    species.length > MOST_NAMED
      ? [`On average ${formatEstimate(meanRichness)} species persist.`]
      : species.map(
          ({ name, persisted, runs, meanAbundance }) =>
            `${name} persists in ${count(persisted)} of ${count(runs)} runs (final ${label} ${formatEstimate(meanAbundance)} on average).`,
        );
  return species.length > 1
    ? [...each, `${species.length > 2 ? "Two or more" : "Both"} persist in ${share(together)}.`]
    : each;
}

function aboutInvasion({ verdicts, species, completed }: Overview, cooperative: boolean): string[] {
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

/** Who persists and, with the invasion analysis, whether that is stable: a few sentences. */
export function answerInWords({ model }: Pick<Study, "model">, overview: Overview): string[] {
  const { completed, failed, species } = overview;
  const failures =
    failed > 0 ? [`${count(failed)} of ${count(completed + failed)} runs failed.`] : [];
  if (completed === 0) return failures;
  const label = model.labels.abundance.replace(/^./, (letter) => letter.toLowerCase());
  const outcome = completed === 1 ? afterOneRun(species, label) : afterManyRuns(overview, label);
  return [...outcome, ...aboutInvasion(overview, model.cooperative ?? false), ...failures];
}
