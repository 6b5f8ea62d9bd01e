const BATCHES = 64;

/** How long to follow a process, in its steps. */
export interface Patience {
  /** The first length of a batch. It should be many times the process' memory. */
  batch: number;
  /** The standard error that is good enough. */
  precision: number;
  most: number;
}

/** The long-run mean of one quantity. */
export interface LongRunMean {
  mean: number;
  standardError: number;
  /** The mean over the later half of the steps. */
  recent: number;
}

const average = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;

/** Batches that still resemble their neighbours widen the error, as in an autoregression. */
function summarize(batches: number[]): LongRunMean {
  const mean = average(batches);
  const recent = average(batches.slice(BATCHES / 2));
  const apart = batches.map((value) => value - mean);
  const variance = average(apart.map((value) => value ** 2));
  if (!(variance > 0)) return { mean, recent, standardError: 0 };
  const serial = average(apart.slice(1).map((value, k) => value * apart[k])) / variance;
  const memory = Math.min(0.9, Math.max(0, serial));
  const widening = (1 + memory) / (1 - memory);
  return { mean, recent, standardError: Math.sqrt((variance * widening) / (BATCHES - 1)) };
}

/**
 * Long-run means of a stationary process by batch means (Fishman and Yarberry 1997), in fixed
 * memory. `addUp` takes that many further steps and returns each quantity's sum over them. Batches
 * double in length until the first `watched` quantities are precise enough.
 */
export function batchMeans(
  addUp: (steps: number) => ArrayLike<number>,
  watched: number,
  { batch, precision, most }: Patience,
): { means: LongRunMean[]; steps: number } {
  let batches: number[][] = [];
  for (let length = batch; ; length *= 2) {
    while (batches.length < BATCHES) batches.push(Array.from(addUp(length), (sum) => sum / length));
    const means = batches[0].map((_, k) => summarize(batches.map((values) => values[k])));
    const rough = means.slice(0, watched).some(({ standardError }) => standardError > precision);
    const steps = BATCHES * length;
    if (!rough || 2 * steps > most) return { means, steps };
    batches = batches
      .filter((_, b) => b % 2 === 0)
      .map((values, b) => values.map((value, k) => (value + batches[2 * b + 1][k]) / 2));
  }
}
