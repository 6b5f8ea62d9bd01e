import type { Stretch } from "@coexist/core/internal";
import type { Level } from "./levels.js";
import { isClearMajority, meansDiffer, Sample } from "./sample.js";

const isUnanimous = ({ mean }: Sample): boolean => mean === 0 || mean === 1;

function outcomeOf(sample: Sample, exact: boolean): Stretch["outcome"] {
  if (sample.mean === 0.5 || !(exact || isUnanimous(sample) || isClearMajority(sample)))
    return "uncertain";
  return sample.mean > 0.5 ? "persists" : "lost";
}

export function treatmentStretches(
  levels: readonly Level[],
  samples: readonly Sample[],
  exact: boolean,
): Stretch[] {
  return samples.map((sample, k) => ({
    from: levels[k].from,
    to: levels[k].to,
    outcome: outcomeOf(sample, exact),
    persistence: sample.mean,
    differs: meansDiffer([samples[0], sample], exact),
  }));
}

/** The ranges of a swept number over which a species persists, or is lost, in most runs. */
export function numberStretches(
  levels: readonly Level[],
  samples: readonly Sample[],
  exact: boolean,
): Stretch[] {
  const sides: [first: number, last: number][] = [];
  samples.forEach(({ mean }, k) => {
    if (k > 0 && Math.sign(mean - 0.5) === Math.sign(samples[k - 1].mean - 0.5))
      sides[sides.length - 1][1] = k;
    else sides.push([k, k]);
  });
  return sides.flatMap(([start, end]) => {
    const isClear = (sample: Sample, k: number): boolean =>
      k >= start && k <= end && outcomeOf(sample, exact) !== "uncertain";
    // It is unsure only toward a change, so an end of the sweep needs no trimming.
    const first = start === 0 ? 0 : samples.findIndex(isClear);
    const last = end === samples.length - 1 ? end : samples.findLastIndex(isClear);
    if (first < 0 || last < 0) return [];
    const pooled = Sample.pooled(samples.slice(first, last + 1));
    const atEnd = first === 0 || last === samples.length - 1;
    // A few unanimous runs in the midst of a change are as likely luck.
    const outcome =
      exact || atEnd || isClearMajority(pooled) ? outcomeOf(pooled, exact) : "uncertain";
    return outcome === "uncertain"
      ? []
      : { from: levels[first].from, to: levels[last].to, outcome, persistence: pooled.mean };
  });
}
