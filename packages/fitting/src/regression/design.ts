import type { Plant } from "../data/plant.js";
import type { Errors } from "../schema.js";

/**
 * One species' plants, reduced to what the likelihood needs. Plants with the same neighbours and
 * exposure have the same mean, and so make one *setting*. Settings are in order of their size.
 */
export interface Design {
  errors: Errors;
  rows: number;
  /** The neighbours that were seen. */
  neighbours: string[];
  /** The neighbours of setting s are entries `starts[s]` up to `starts[s + 1]`. */
  starts: Int32Array;
  kinds: Int32Array;
  counts: Float64Array;
  exposures: Float64Array;
  sizes: Float64Array;
  /** Each setting's sum of seeds; with lognormal errors, of their logarithms. */
  totals: Float64Array;
  /** The squared distances of those values from their setting's mean. */
  scatter: number;
  /** Each number of seeds, and how many plants made it. */
  tally: [seeds: number, plants: number][];
}

interface Setting {
  entries: [kind: number, count: number][];
  exposure: number;
  values: number[];
}

/** `order` lists every possible neighbour. */
export function designOf(
  plants: readonly Plant[],
  order: readonly string[],
  errors: Errors,
): Design {
  const seen = new Set(plants.flatMap(({ neighbours }) => neighbours.map(([name]) => name)));
  const neighbours = order.filter((name) => seen.has(name));
  const kindOf = new Map(neighbours.map((name, kind) => [name, kind]));
  const byKey = new Map<string, Setting>();
  const tally = new Map<number, number>();
  for (const { seeds, exposure, neighbours: own } of plants) {
    const added = new Map<number, number>();
    for (const [name, count] of own) {
      const kind = kindOf.get(name) as number;
      added.set(kind, (added.get(kind) ?? 0) + count);
    }
    const entries = [...added].sort(([a], [b]) => a - b);
    const key = `${exposure} ${entries.join(" ")}`;
    const setting = byKey.get(key) ?? { entries, exposure, values: [] };
    byKey.set(key, setting);
    setting.values.push(errors === "lognormal" ? Math.log(seeds) : seeds);
    tally.set(seeds, (tally.get(seeds) ?? 0) + 1);
  }
  const settings = [...byKey.values()].sort((a, b) => a.values.length - b.values.length);
  const entries = settings.flatMap((setting) => setting.entries);
  const starts = new Int32Array(settings.length + 1);
  const totals = new Float64Array(settings.length);
  let scatter = 0;
  settings.forEach(({ entries: own, values }, s) => {
    starts[s + 1] = starts[s] + own.length;
    totals[s] = values.reduce((sum, value) => sum + value);
    for (const value of values) scatter += (value - totals[s] / values.length) ** 2;
  });
  return {
    errors,
    rows: plants.length,
    neighbours,
    starts,
    kinds: Int32Array.from(entries, ([kind]) => kind),
    counts: Float64Array.from(entries, ([, count]) => count),
    exposures: Float64Array.from(settings, ({ exposure }) => exposure),
    sizes: Float64Array.from(settings, ({ values }) => values.length),
    totals,
    scatter,
    tally: [...tally],
  };
}

/** How one neighbour occurs among a species' plants. */
export interface Presence {
  /** The plants that have it. */
  rows: number;
  /** Its mean count around those, and its highest. */
  typical: number;
  densest: number;
}

export function presencesOf({ neighbours, starts, kinds, counts, sizes }: Design): Presence[] {
  const sums = neighbours.map(() => ({ rows: 0, total: 0, densest: 0 }));
  sizes.forEach((size, s) => {
    for (let entry = starts[s]; entry < starts[s + 1]; entry++) {
      const sum = sums[kinds[entry]];
      sum.rows += size;
      sum.total += size * counts[entry];
      sum.densest = Math.max(sum.densest, counts[entry]);
    }
  });
  return sums.map(({ rows, total, densest }) => ({ rows, typical: total / rows, densest }));
}

/** Seeds for each unit of exposure: their mean, or with lognormal errors their geometric mean. */
export function typicalSeeds({ errors, rows, totals, sizes, exposures }: Design): number {
  const total = totals.reduce((sum, value) => sum + value);
  return errors === "lognormal"
    ? Math.exp(sizes.reduce((sum, size, s) => sum - size * Math.log(exposures[s]), total) / rows)
    : total / sizes.reduce((sum, size, s) => sum + size * exposures[s], 0);
}
