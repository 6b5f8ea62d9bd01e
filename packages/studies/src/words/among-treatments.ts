import type { Effect } from "@coexist/core";
import { formatEstimate } from "@coexist/core/figures";
import {
  count,
  listed,
  MOST_NAMED,
  percent,
  valueInWords,
  type Stretch,
} from "@coexist/core/internal";
import { probability, type Setting, subject } from "./phrases.js";

const MOST_TREATMENTS = 8;

interface Fate {
  name: string;
  here: Stretch;
  /** In the first treatment that has the species. */
  first: Stretch;
}

const namesOf = (fates: readonly Fate[]): string[] => fates.map(({ name }) => name);

function shareOf(share: number, { drawn }: Setting): string {
  return drawn ? probability(share) : percent(share);
}

function whoPersists(fates: readonly Fate[], setting: Setting): string {
  const present = fates.filter(({ here }) => here.persistence > 0);
  const always = present.filter(({ here }) => here.persistence === 1);
  const sometimes = present
    .filter((fate) => !always.includes(fate))
    .sort((a, b) => b.here.persistence - a.here.persistence);
  const mean = present.reduce((sum, { here }) => sum + here.persistence, 0);
  const shares = listed(
    sometimes.map(({ name, here }) => `${name} (${shareOf(here.persistence, setting)})`),
  );
  const clauses = [
    always.length > 0 && subject(namesOf(always), "persists", "persist"),
    sometimes.length > MOST_NAMED
      ? `${formatEstimate(mean)} persist on average`
      : sometimes.length > 0 &&
        `${shares} ${sometimes.length > 1 ? "persist" : "persists"} ${setting.drawn ? "with that probability" : "in that share of the runs"}`,
  ];
  return clauses.filter(Boolean).join("; ") || "no species persists";
}

function whatChanges(fates: readonly Fate[], { exact }: Effect, setting: Setting): string {
  const isShown = ({ here }: Fate): boolean => Boolean(here.differs) || setting.replicates === 1;
  const flips = fates.filter(
    ({ here, first }) =>
      here.outcome !== first.outcome && ![here.outcome, first.outcome].includes("uncertain"),
  );
  const odds = ({ name, here, first }: Fate): string =>
    Math.abs(here.persistence - first.persistence) === 1
      ? name
      : `${name} (${shareOf(first.persistence, setting)} to ${shareOf(here.persistence, setting)})`;
  const clause = (some: Fate[], one: string, many: string): string | false =>
    some.length > 0 && subject(some.map(odds), one, many);
  const shifts = fates.filter((fate) => fate.here.differs && !flips.includes(fate));
  const unproven = flips.filter((fate) => !isShown(fate));
  const clauses = [
    clause(
      flips.filter((fate) => isShown(fate) && fate.here.outcome === "persists"),
      "is gained",
      "are gained",
    ),
    clause(
      flips.filter((fate) => isShown(fate) && fate.here.outcome === "lost"),
      "is lost",
      "are lost",
    ),
    clause(
      shifts.filter(({ here, first }) => here.persistence > first.persistence),
      "persists more often",
      "persist more often",
    ),
    clause(
      shifts.filter(({ here, first }) => here.persistence < first.persistence),
      "persists less often",
      "persist less often",
    ),
    unproven.length > 0 &&
      `${listed(namesOf(unproven))} may fare differently, but ${count(setting.replicates)} replicates are too few to tell`,
  ];
  return (
    clauses.filter(Boolean).join("; ") || `no species is ${exact ? "" : "clearly "}gained or lost`
  );
}

/** Who persists in the first treatment, and who is gained or lost in each of the others. */
export function amongTreatments(effect: Effect, setting: Setting): string[] {
  const path = effect.title;
  const treatments = new Map<Stretch["from"], Fate[]>();
  for (const { name, stretches = [] } of effect.species)
    for (const here of stretches) {
      const fate = { name, here, first: stretches[0] };
      if (!treatments.get(here.from)?.push(fate)) treatments.set(here.from, [fate]);
    }
  const [[baseline, baseFates]] = treatments;
  const lines = [...treatments].slice(0, MOST_TREATMENTS).map(([value, fates]) => {
    const comparable =
      value !== baseline &&
      fates.length === baseFates.length &&
      fates.every(({ first }) => first.from === baseline);
    return comparable
      ? `With ${path} ${valueInWords(value)} in place of ${valueInWords(baseline)}, ${whatChanges(fates, effect, setting)}.`
      : `With ${path} ${valueInWords(value)}, ${whoPersists(fates, setting)}.`;
  });
  if (treatments.size > MOST_TREATMENTS)
    lines.push(`summary.csv has the other ${count(treatments.size - MOST_TREATMENTS)} treatments.`);
  if (!effect.exact && setting.replicates === 1)
    lines.push("Each was run once, so a difference may be chance; add replicates.");
  return lines;
}
