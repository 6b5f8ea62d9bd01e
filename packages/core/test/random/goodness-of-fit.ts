/** Pearson's chi-square as a standard normal deviate (Wilson and Hilferty 1931). */
export function chiSquareDeviate(counts: number[], masses: number[]) {
  const total = counts.reduce((a, b) => a + b);
  const statistic = counts.reduce(
    (sum, count, bin) => sum + (count - total * masses[bin]) ** 2 / (total * masses[bin]),
    0,
  );
  const freedom = counts.length - 1;
  const variance = 2 / (9 * freedom);
  return (Math.cbrt(statistic / freedom) - 1 + variance) / Math.sqrt(variance);
}

/** How far draws are from a continuous distribution function, in standard deviations. */
export function continuousMisfit(draw: () => number, cumulative: (x: number) => number) {
  const counts = new Array(100).fill(0);
  for (let k = 0; k < 50_000; k++) counts[Math.min(99, Math.floor(100 * cumulative(draw())))]++;
  return chiSquareDeviate(counts, new Array(100).fill(0.01));
}

/** The same for counts, whose exact masses follow from `ratio(k)` = P(k + 1) / P(k). */
export function countMisfit(draw: () => number, mode: number, ratio: (k: number) => number) {
  const [below, above] = [[] as number[], [1]];
  for (let k = mode, mass = ratio(k); mass > 1e-14; mass *= ratio(++k)) above.push(mass);
  for (let k = mode, mass = 1; k > 0 && mass > 1e-14;) below.push((mass /= ratio(--k)));
  const weights = below.toReversed().concat(above);
  const total = weights.reduce((a, b) => a + b);
  const masses = [0];
  let left = 1;
  const bins = weights.map((weight) => {
    if (masses.at(-1)! > 0.002 && left > 0.002) masses.push(0);
    masses[masses.length - 1] += weight / total;
    left -= weight / total;
    return masses.length - 1;
  });
  const counts = masses.map(() => 0);
  for (let k = 0; k < 300_000; k++) {
    const value = draw();
    const bin = bins[value - mode + below.length];
    if (bin === undefined) throw new Error(`${value} is not a possible count`);
    counts[bin]++;
  }
  return chiSquareDeviate(counts, masses);
}

/** The gamma distribution function, by its power series. `logGamma` is log Γ(shape + 1). */
export function gammaCumulative(shape: number, logGamma: number) {
  return (x: number) => {
    let sum = 0;
    for (let k = 1, term = 1; term > 1e-12 * sum; term *= x / (shape + k++)) sum += term;
    return sum * Math.exp(shape * Math.log(x) - x - logGamma);
  };
}

const halfSquare = gammaCumulative(0.5, Math.log(Math.sqrt(Math.PI) / 2));
export const normalCumulative = (x: number) => (1 + Math.sign(x) * halfSquare((x * x) / 2)) / 2;
