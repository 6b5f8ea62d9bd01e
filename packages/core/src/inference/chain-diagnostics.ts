import { normalQuantile } from "../numerics/special-functions.js";

// Vehtari, Gelman, Simpson, Carpenter and Bürkner 2021, Bayesian Analysis 16: 667. Draws come one
// chain after another, each of even length, and every chain is compared as two halves.

interface Halves {
  length: number;
  /** The draws, less the mean of their own half. */
  centred: Float64Array;
  within: number;
  /** The variance of the density, as the chains together estimate it. */
  total: number;
}

function halvesOf(draws: Float64Array, chains: number): Halves {
  const count = 2 * chains;
  const length = draws.length / count;
  const centred = new Float64Array(draws.length);
  const means: number[] = [];
  let squares = 0;
  for (let first = 0; first < draws.length; first += length) {
    let sum = 0;
    for (let k = first; k < first + length; k++) sum += draws[k];
    const mean = sum / length;
    for (let k = first; k < first + length; k++) {
      centred[k] = draws[k] - mean;
      squares += centred[k] * centred[k];
    }
    means.push(mean);
  }
  const grand = means.reduce((sum, mean) => sum + mean) / count;
  const between = means.reduce((sum, mean) => sum + (mean - grand) ** 2, 0) / (count - 1);
  const within = squares / (draws.length - count);
  return { length, centred, within, total: squares / draws.length + between };
}

function correlationAt({ length, centred, within, total }: Halves, lag: number): number {
  let sum = 0;
  for (let first = 0; first < centred.length; first += length)
    for (let k = first + lag; k < first + length; k++) sum += centred[k] * centred[k - lag];
  return lag === 0 ? 1 : 1 - (within - sum / centred.length) / total;
}

/** How many independent draws would give as good a mean, by Geyer's initial monotone sequence. */
export function effectiveSize(draws: Float64Array, chains: number): number {
  const halves = halvesOf(draws, chains);
  if (!(halves.total > 0)) return NaN;
  let time = -1;
  for (let lag = 0, pair = Infinity; lag + 1 < halves.length; lag += 2) {
    pair = Math.min(pair, correlationAt(halves, lag) + correlationAt(halves, lag + 1));
    if (!(pair > 0)) break;
    time += 2 * pair;
  }
  return draws.length / Math.max(time, 1 / Math.log10(draws.length));
}

/** The normal score of each rank, in halves of a rank so that ties can share theirs. */
let scoreTable = new Float64Array(0);

/** Replaces each value by the normal score of its rank. `order` lists them from low to high. */
function normalScores(values: Float64Array, order: Uint32Array): Float64Array {
  const count = values.length;
  if (scoreTable.length !== 2 * count - 1)
    scoreTable = new Float64Array(2 * count - 1).map((_, k) =>
      normalQuantile((k / 2 + 5 / 8) / (count + 1 / 4)),
    );
  const scores = new Float64Array(count);
  for (let first = 0, last = 0; first < count; first = ++last) {
    while (last + 1 < count && values[order[last + 1]] === values[order[first]]) last++;
    for (let k = first; k <= last; k++) scores[order[k]] = scoreTable[first + last];
  }
  return scores;
}

/** Sorting numbers and then finding each is several times faster than sorting with a comparator. */
function orderOf(draws: Float64Array, sorted: Float64Array): Uint32Array {
  const [order, taken] = [new Uint32Array(draws.length), new Uint32Array(draws.length)];
  for (let k = 0; k < draws.length; k++) {
    let place = 0;
    for (let span = draws.length; span > 1; span -= span >> 1)
      place += (span >> 1) & -Number(sorted[place + (span >> 1) - 1] < draws[k]);
    order[place + taken[place]++] = k;
  }
  return order;
}

/** The value below which a share of sorted values lies, as R's `quantile` gives it. */
export function quantileOf(sorted: ArrayLike<number>, share: number): number {
  const place = share * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below === above ? below : below + (place % 1) * (above - below);
}

export interface DrawSummary {
  median: number;
  /** The ends of the central 95% interval. */
  low: number;
  high: number;
  /** The worse of the rank-normalized R-hats of the draws and of their distances from the median. */
  rhat: number;
  /** The bulk effective sample size. */
  ess: number;
}

export function summarizeDraws(draws: Float64Array, chains: number): DrawSummary {
  const sorted = draws.toSorted();
  const [low, median, high] = [0.025, 0.5, 0.975].map((share) => quantileOf(sorted, share));
  const order = orderOf(draws, sorted);
  const [distances, outward] = [new Float64Array(draws.length), new Uint32Array(draws.length)];
  for (let left = 0, right = draws.length - 1; left <= right;) {
    const place = right - left;
    const furthest = order[median - sorted[left] > sorted[right] - median ? left++ : right--];
    outward[place] = furthest;
    distances[furthest] = Math.abs(draws[furthest] - median);
  }
  const scores = normalScores(draws, order);
  const rhats = [scores, normalScores(distances, outward)].map((values) => {
    const { total, within } = halvesOf(values, chains);
    return Math.sqrt(total / within);
  });
  return { median, low, high, rhat: Math.max(...rhats), ess: effectiveSize(scores, chains) };
}
