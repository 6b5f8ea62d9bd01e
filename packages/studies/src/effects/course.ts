import type { Course, Trend } from "@coexist/core/internal";
import type { Level } from "./levels.js";
import { meansDiffer, Sample, slopeSign } from "./sample.js";

/** A turn smaller than this share of the whole range is not worth a word. */
const NOTABLE_TURN = 0.15;
/** Noisy levels are pooled into this many, since the highest of many is high by chance. */
const COARSE_LEVELS = 7;

function coarse(samples: readonly Sample[]): Sample[] {
  const parts = Math.min(COARSE_LEVELS, samples.length);
  const edge = (part: number): number => Math.round((part * samples.length) / parts);
  return Array.from({ length: parts }, (_, part) =>
    Sample.pooled(samples.slice(edge(part), edge(part + 1))),
  );
}

/** The directions in which the means go in turn: [1, −1] is up and then down. */
function legsOf(samples: readonly Sample[], exact: boolean, tries?: number): number[] {
  const means = samples.map(({ mean }) => mean);
  const least = NOTABLE_TURN * (Math.max(...means) - Math.min(...means));
  const legs: number[] = [];
  let [low, high] = [samples[0], samples[0]];
  for (const sample of samples) {
    if (sample.mean < low.mean) low = sample;
    if (sample.mean > high.mean) high = sample;
    for (const [direction, from] of [
      [1, low],
      [-1, high],
    ] as const) {
      if (legs.at(-1) === direction || direction * (sample.mean - from.mean) <= least) continue;
      if (!meansDiffer([from, sample], exact, tries)) continue;
      legs.push(direction);
      [low, high] = [sample, sample];
      break;
    }
  }
  return legs;
}

function trendOf(samples: readonly Sample[], exact: boolean): Trend {
  const pooled = exact ? samples : coarse(samples);
  const differ = meansDiffer(samples, exact) || meansDiffer(pooled, exact);
  const slope = exact ? 0 : slopeSign(samples);
  if (!differ && slope === 0) return "none";
  const shapes: Record<string, Trend> = {
    "1": "rises",
    "-1": "falls",
    "1,-1": "peaks",
    "-1,1": "dips",
  };
  // Among many noisy levels, a turn that pooling hides must pass a stricter test.
  const [fine, broad] = [legsOf(samples, exact, samples.length), legsOf(pooled, exact)];
  const legs = fine.length > broad.length ? fine : broad;
  return shapes[legs.length > 0 ? legs.join() : slope] ?? "varies";
}

/** How the samples go along their levels. Treatments have no order, so they only vary or not. */
export function courseOf(
  levels: readonly Level[],
  samples: readonly Sample[],
  ordered: boolean,
  exact: boolean,
): Course {
  const pointAt = (k: number): Course["lowest"] => ({ at: levels[k].from, mean: samples[k].mean });
  const extreme = (sign: number): number =>
    samples.reduce((best, { mean }, k) => (sign * mean > sign * samples[best].mean ? k : best), 0);
  const trend = ordered ? trendOf(samples, exact) : meansDiffer(samples, exact) ? "varies" : "none";
  // Of a noisy slope, the ends are fairer to quote than whichever levels came out lowest and highest.
  const ends = trend === "rises" ? [0, samples.length - 1] : [samples.length - 1, 0];
  const isSlope =
    !exact && ["rises", "falls"].includes(trend) && samples[ends[0]].mean < samples[ends[1]].mean;
  const [lowest, highest] = (isSlope ? ends : [extreme(-1), extreme(1)]).map(pointAt);
  return { trend, lowest, highest };
}
