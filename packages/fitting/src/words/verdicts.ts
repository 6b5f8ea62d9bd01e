import { formatEstimate } from "@coexist/core/figures";
import type { Doubt, Verdict } from "../outcomes/conclusions.js";
import { joined, outcomeInWords, probabilityInWords } from "./phrases.js";

const MOST_LISTED = 6;

const DOUBTS: Record<Exclude<Doubt, "data">, string> = {
  curve: "the curve",
  prior: "the prior",
  extrapolation: "an extrapolation",
  sampler: "chains that mixed badly",
};

/** What something hangs on, apart from the scatter of the data: "the curve and the prior". */
export function doubtsInWords(doubts: readonly Doubt[]): string {
  return joined(doubts.flatMap((doubt) => (doubt === "data" ? [] : DOUBTS[doubt])));
}

/** How many verdicts are firm, and how many hang on each thing. */
function tally(verdicts: readonly Verdict[]): string {
  const firm = verdicts.filter(({ doubts }) => doubts.length === 0).length;
  const hanging = Object.entries(DOUBTS).flatMap(([doubt, words]) => {
    const count = verdicts.filter(({ doubts }) => doubts.includes(doubt as Doubt)).length;
    return count > 0 ? [{ count, words }] : [];
  });
  if (verdicts.length === 1) {
    const doubts = doubtsInWords(verdicts[0].doubts);
    return `The verdict is ${firm ? "firm" : "not firm"}${doubts && `: it hangs on ${doubts}`}.`;
  }
  const share = (count: number): string =>
    count === verdicts.length ? "all" : `${count || "none"}`;
  const parts = hanging
    .toSorted((a, b) => b.count - a.count)
    .map(
      ({ count, words }, k) =>
        `${share(count)} ${k > 0 ? "" : count > 1 ? "hang " : "hangs "}on ${words}`,
    );
  return `Of ${verdicts.length} verdicts, ${share(firm)} ${firm > 1 ? "are" : "is"} firm; ${joined(parts) || "none hangs on the prior or on an extrapolation"}.`;
}

/** `told` are the doubts that every verdict has, which the tally has named. */
function listed(heading: string, verdicts: readonly Verdict[], told: readonly Doubt[]): string[] {
  const phrases = verdicts
    .toSorted((a, b) => b.probability - a.probability)
    .map(({ outcome, species, competitor, probability, doubts }) => {
      const own = doubtsInWords(doubts.filter((doubt) => !told.includes(doubt)));
      return `${outcomeInWords(outcome, species, competitor)} (${probabilityInWords(probability)}${own && `; hangs on ${own}`})`;
    });
  const rest = phrases.length - MOST_LISTED;
  const shown = [...phrases.slice(0, MOST_LISTED), ...(rest > 0 ? [`and ${rest} more`] : [])];
  return phrases.length > 0 ? [`${heading}: ${shown.join("; ")}.`] : [];
}

function reachInWords(verdicts: readonly Verdict[]): string[] {
  const factors = verdicts
    .map(({ extrapolation }) => extrapolation)
    .filter((factor) => factor > 1.05);
  if (factors.length === 0) return [];
  const some =
    factors.length < verdicts.length
      ? `${factors.length} of ${verdicts.length} pairs`
      : "every pair";
  const which = verdicts.length > 1 ? `For ${some}, a` : "A";
  const ends = [Math.min(...factors), Math.max(...factors)].map((factor) =>
    factor > 1e4 ? "over 10,000" : formatEstimate(factor, 2),
  );
  return [
    `${which} resident's equilibrium is ${[...new Set(ends)].join(" to ")} times as dense as the densest plot that measured its effect.`,
  ];
}

/** A group's verdicts, from the firm to the open, and how far they reach beyond the plots. */
export function verdictsInWords(verdicts: readonly Verdict[]): string[] {
  if (verdicts.length === 0) return [];
  const told = verdicts[0].doubts.filter((doubt) =>
    verdicts.every(({ doubts }) => doubts.includes(doubt)),
  );
  const firm = verdicts.filter(({ doubts }) => doubts.length === 0);
  const open = verdicts.filter(({ doubts }) => doubts.includes("data"));
  const hanging = verdicts.filter(({ doubts }) => doubts.length > 0 && !doubts.includes("data"));
  return [
    tally(verdicts),
    ...listed("Firm", firm, told),
    ...listed("Probable, with a doubt", hanging, told),
    ...listed("Open, but most probably", open, told),
    ...reachInWords(verdicts),
  ];
}
