import { BoundedCache } from "@coexist/core";
import { highest } from "@coexist/core/internal";
import { type Landscape, onHabitat } from "./landscape.js";

/** Maps made from others are kept, so that a sweep makes each once. */
const derived = new BoundedCache<Float64Array>(25_000_000);

/** h = exp(−(z − optimum)² / (2·breadth²)) along an environment z. */
export function nicheQuality(z: Float64Array, optimum: number, breadth: number): Float64Array {
  return derived.get([z, optimum, breadth], z.length + 100, () =>
    z.map((value) => Math.exp(-(((value - optimum) / breadth) ** 2) / 2)),
  );
}

/** In each site, the best that any of the maps offers. NaN where none has data. */
export function bestOf(maps: readonly Float64Array[]): Float64Array {
  const [first, ...others] = new Set(maps);
  if (others.length === 0) return first;
  return derived.get([first, ...others], first.length + 100, () => {
    const best = first.slice();
    for (const map of others) {
      for (let x = 0; x < best.length; x++)
        if (map[x] > best[x] || Number.isNaN(best[x])) best[x] = map[x];
    }
    return best;
  });
}

/** A species' own map, with nothing where the landscape has no habitat. */
export function confinedTo(landscape: Landscape, map: Float64Array): Float64Array {
  const { values, patches } = landscape;
  const spills = patches < values.length && map.some((h, x) => h > 0 && Number.isNaN(values[x]));
  return spills
    ? derived.get([map, 0, values], map.length + 100, () => onHabitat(landscape, map))
    : map;
}

const surveys = new WeakMap<Float64Array, { best: number; hasGaps: boolean }>();

export function surveyOf(quality: Float64Array): { best: number; hasGaps: boolean } {
  let survey = surveys.get(quality);
  if (!survey)
    surveys.set(quality, (survey = { best: highest(quality), hasGaps: quality.includes(NaN) }));
  return survey;
}
