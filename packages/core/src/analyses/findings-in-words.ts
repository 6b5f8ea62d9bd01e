import type { Overview } from "./overview.js";
import { count, listed, MOST_NAMED, percent, rangeInWords, valueInWords } from "./wording.js";

const MOST_RANGES = 4;

/**
 * An analysis' commonest findings, each with the words for where it holds: along the one swept path
 * if there is one, since a count of runs would only describe the grid; else in how many runs.
 */
export function whereFound(
  { completed, effects = [], deterministicLimit }: Overview,
  analysis: string,
  counts: Record<string, number> = {},
): [finding: string, where: string][] {
  const ranked = Object.entries(counts)
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_NAMED);
  const [effect] = effects.length === 1 ? effects : [];
  return ranked.map(([finding, runs]) => {
    if (runs === completed) return [finding, effects.length > 0 ? " throughout" : ""];
    const ranges = effect?.remarks?.[analysis]?.[finding] ?? [];
    if (ranges.length === 0 || ranges.length > MOST_RANGES)
      return [
        finding,
        deterministicLimit
          ? ` in ${percent(runs / completed)} of the cases`
          : ` in ${count(runs)} of ${count(completed)} runs`,
      ];
    const values = ranges.map((range) =>
      effect.kind === "number" ? rangeInWords(range) : valueInWords(range.from),
    );
    return [
      finding,
      `${ranges.every(({ always }) => always) ? "" : " in most runs"} with ${effect.title} ${listed(values)}`,
    ];
  });
}
