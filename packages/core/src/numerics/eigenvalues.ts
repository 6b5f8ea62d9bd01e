// Francis's QR method (Golub and Van Loan 2013, section 7.5). That of ml-matrix has no limit on its
// iterations, and never returns for some neutral cycles.
import type { Matrix } from "ml-matrix";

interface Complex {
  real: number;
  imaginary: number;
}

const MOST_SWEEPS = 300;

/** Within the block `low` to `high`, applies to both sides the reflection that folds `v` onto `first`. */
function reflect(h: number[][], v: number[], first: number, low: number, high: number): void {
  let rest = 0;
  for (let k = 1; k < v.length; k++) rest += v[k] * v[k];
  if (rest === 0) return;
  const length = Math.sqrt(v[0] * v[0] + rest) * (v[0] < 0 ? -1 : 1);
  for (let k = 0; k < v.length; k++) v[k] /= length;
  v[0] += 1;
  for (let j = Math.max(low, first - 1); j <= high; j++) {
    let sum = 0;
    for (let k = 0; k < v.length; k++) sum += v[k] * h[first + k][j];
    for (let k = 0; k < v.length; k++) h[first + k][j] -= (sum / v[0]) * v[k];
  }
  for (let k = 1; k < v.length && first > low; k++) h[first + k][first - 1] = 0;
  for (let i = low, last = Math.min(high, first + v.length); i <= last; i++) {
    let sum = 0;
    for (let k = 0; k < v.length; k++) sum += v[k] * h[i][first + k];
    for (let k = 0; k < v.length; k++) h[i][first + k] -= (sum / v[0]) * v[k];
  }
}

/** The eigenvalues of the 2 × 2 block that ends at `at`; of real ones, first that nearer its last entry. */
function pairAt(h: number[][], at: number): Complex[] {
  const half = (h[at - 1][at - 1] - h[at][at]) / 2;
  const product = h[at][at - 1] * h[at - 1][at];
  const root = Math.sqrt(Math.abs(half ** 2 + product));
  if (half ** 2 + product < 0)
    return [root, -root].map((imaginary) => ({ real: h[at][at] + half, imaginary }));
  const far = half + (half < 0 ? -root : root);
  return [far && -product / far, far].map((gap) => ({ real: h[at][at] + gap, imaginary: 0 }));
}

/** One step with a shift and its conjugate, which chases a bulge down the block. */
function sweep(h: number[][], low: number, high: number, { real, imaginary }: Complex): void {
  const [corner, below] = [h[low][low] - real, h[low + 1][low]];
  const start = [
    corner ** 2 + imaginary ** 2 + h[low][low + 1] * below,
    below * (corner + (h[low + 1][low + 1] - real)),
    below * h[low + 2][low + 1],
  ];
  reflect(h, start, low, low, high);
  for (let i = low + 1; i < high; i++) {
    const bulge = [h[i][i - 1], h[i + 1][i - 1]];
    if (i + 2 <= high) bulge.push(h[i + 2][i - 1]);
    reflect(h, bulge, i, low, high);
  }
}

/** All eigenvalues of a small square matrix, the largest real part first. NaN if they are not found. */
export function eigenvaluesOf(matrix: Matrix | readonly (readonly number[])[]): Complex[] {
  const h = "to2DArray" in matrix ? matrix.to2DArray() : matrix.map((row) => [...row]);
  let squares = 0;
  for (const row of h) for (const entry of row) squares += entry * entry;
  const rounding = Number.EPSILON * Math.sqrt(squares);
  for (let i = 1; i < h.length - 1; i++)
    reflect(
      h,
      h.slice(i).map((row) => row[i - 1]),
      i,
      0,
      h.length - 1,
    );

  const found: Complex[] = [];
  for (let high = h.length - 1, sweeps = 0; high >= 0;) {
    if (sweeps > MOST_SWEEPS || !Number.isFinite(rounding))
      return h.map(() => ({ real: NaN, imaginary: NaN }));
    let low = high;
    while (low > 0 && Math.abs(h[low][low - 1]) > rounding) low--;
    if (low > 0) h[low][low - 1] = 0;
    if (high - low < 2) {
      found.push(...(low < high ? pairAt(h, high) : [{ real: h[low][low], imaginary: 0 }]));
      [high, sweeps] = [low - 1, 0];
    } else if (++sweeps % 10 === 0) {
      // A shift from elsewhere breaks the symmetry that stalls the usual one.
      const size = Math.abs(h[high][high - 1]) + Math.abs(h[high - 1][high - 2]);
      sweep(h, low, high, {
        real: h[high][high] + size * Math.cos(sweeps),
        imaginary: size * Math.sin(sweeps),
      });
    } else sweep(h, low, high, pairAt(h, high)[0]);
  }
  return found.sort((a, b) => b.real - a.real);
}
