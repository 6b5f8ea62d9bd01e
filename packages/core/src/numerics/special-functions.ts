/** log Γ(x) less Stirling's formula, good to 1e-15 from x = 15 on. */
function stirlingError(x: number): number {
  const r = 1 / (x * x);
  return (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / x;
}

/**
 * log Γ(x + n) − log Γ(x) − n·log x, for whole n: the sum of log(1 + k/x) over k below n. It keeps
 * its digits when x is huge, where a difference of two log-gammas has none.
 */
export function logRisingRatio(x: number, n: number): number {
  let [sum, k] = [0, 0];
  for (; k < n && x + k < 15; k++) sum += Math.log1p(k / x);
  if (k === n) return sum;
  const [from, rest] = [x + k, n - k];
  return (
    sum +
    rest * Math.log1p(k / x) +
    ((from + rest - 0.5) * Math.log1p(rest / from) - rest) +
    (stirlingError(from + rest) - stirlingError(from))
  );
}

/** The standard normal quantile, to 5e-4 (Abramowitz and Stegun 26.2.23): enough to score ranks. */
export function normalQuantile(share: number): number {
  const t = Math.sqrt(-2 * Math.log(Math.min(share, 1 - share)));
  const z =
    t -
    (2.515517 + t * (0.802853 + t * 0.010328)) /
      (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
  return Math.sign(share - 0.5) * z;
}
