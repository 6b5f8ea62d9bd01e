import jStat from "jstat";

/** Values seen at one level of a swept path, as running moments (Welford 1962). */
export class Sample {
  count: number = 0;
  mean: number = 0;
  /** The sum of squared deviations from the mean. */
  squares: number = 0;

  add(value: number): void {
    const deviation = value - this.mean;
    this.mean += deviation / ++this.count;
    this.squares += deviation * (value - this.mean);
  }

  static pooled(samples: readonly Sample[]): Sample {
    const all = new Sample();
    for (const { count, mean, squares } of samples) {
      if (count === 0) continue;
      const [deviation, before] = [mean - all.mean, all.count];
      all.count += count;
      all.mean += (deviation * count) / all.count;
      all.squares += squares + (deviation ** 2 * before * count) / all.count;
    }
    return all;
  }
}

/** Strict, because a study makes many comparisons. */
const SIGNIFICANCE = 0.01;

export function squaresBetween(samples: readonly Sample[]): number {
  const { mean } = Sample.pooled(samples);
  return samples.reduce((sum, one) => sum + one.count * (one.mean - mean) ** 2, 0);
}

/** Whether `explained` squares, on so many degrees of freedom, are more than a shuffle of the runs would give. */
function exceedsChance(
  explained: number,
  degrees: number,
  { count, squares }: Sample,
  tries: number = 1,
): boolean {
  return (
    1 - jStat.chisquare.cdf((explained * (count - 1)) / squares, degrees) < SIGNIFICANCE / tries
  );
}

/** Whether the means differ by more than rounding and, unless they are `exact`, by more than chance in so many `tries`. */
export function meansDiffer(samples: readonly Sample[], exact: boolean, tries?: number): boolean {
  const [between, all] = [squaresBetween(samples), Sample.pooled(samples)];
  if (!(between > 1e-12 * all.count * all.mean ** 2)) return false;
  return exact || exceedsChance(between, samples.length - 1, all, tries);
}

/** 1 or −1 if the means rise or fall along the list by more than chance, else 0 (Armitage 1955). */
export function slopeSign(samples: readonly Sample[]): number {
  const all = Sample.pooled(samples);
  const centre = samples.reduce((sum, { count }, rank) => sum + count * rank, 0) / all.count;
  let [products, spread] = [0, 0];
  samples.forEach(({ count, mean }, rank) => {
    products += count * (rank - centre) * (mean - all.mean);
    spread += count * (rank - centre) ** 2;
  });
  return exceedsChance(products ** 2 / spread, 1, all) ? Math.sign(products) : 0;
}

/** Whether a share of runs is on its side of one half by more than chance. */
export function isClearMajority({ count, mean }: Sample): boolean {
  return 1 - jStat.chisquare.cdf(count * (2 * mean - 1) ** 2, 1) < SIGNIFICANCE;
}
