import type { Overview } from "@coexist/core";
import { formatEstimate } from "@coexist/core/figures";
import { listed, percent, valueInWords, type Course } from "@coexist/core/internal";

const MOST_IN_A_SENTENCE = 12;

/** What a sentence on a sweep needs to know beyond its effects. */
export interface Setting {
  overview: Overview;
  replicates: number;
  /** Whether each replicate is a draw of the parameters, so that a share of runs is a probability. */
  drawn: boolean;
  /** What abundance is, in lower case. */
  label: string;
}

/** "A persists", "A and B persist". */
export const subject = (names: readonly string[], one: string, many: string): string =>
  `${listed(names, MOST_IN_A_SENTENCE)} ${names.length > 1 ? many : one}`;

export const probability = (share: number): string =>
  share > 0.995 ? "over 0.99" : share < 0.005 ? "under 0.01" : share.toFixed(2);

export const howOften = (share: number, { drawn }: Pick<Setting, "drawn">): string =>
  drawn ? `with probability ${probability(share)}` : `in ${percent(share)} of the runs`;

/** "falls from 24 at 0 to 6 at 0.75". */
export function courseInWords(
  { trend, lowest, highest }: Course,
  show: (mean: number) => string = formatEstimate,
): string {
  const [low, high] = [lowest, highest].map(
    ({ at, mean }) => `${show(mean)} (at ${valueInWords(at)})`,
  );
  if (trend === "rises") return `rises from ${low} to ${high}`;
  if (trend === "falls") return `falls from ${high} to ${low}`;
  if (trend === "peaks") return `rises to ${high} and then falls`;
  return trend === "dips" ? `falls to ${low} and then rises` : `varies between ${low} and ${high}`;
}

/** Species for which `clauseOf` says the same, together. */
export function groupedBy<One extends { name: string }>(
  species: readonly One[],
  clauseOf: (one: One) => string,
): [names: string[], first: One][] {
  const groups = new Map<string, [string[], One]>();
  for (const one of species) {
    const clause = clauseOf(one);
    if (!groups.get(clause)?.[0].push(one.name)) groups.set(clause, [[one.name], one]);
  }
  return [...groups.values()];
}
