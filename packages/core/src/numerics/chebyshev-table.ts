const TERMS = 16;
const ANGLES = Array.from({ length: TERMS }, (_, k) => (Math.PI * (k + 0.5)) / TERMS);

/**
 * A costly smooth function and its slope, from Chebyshev series on intervals of length 1, each made
 * when first needed. It is exact to rounding if no singularity lies within 2 of the real line.
 */
export class ChebyshevTable {
  /** The slope at the point that `at` was last asked for. */
  slope = 0;
  private readonly pieces = new Map<number, Float64Array>();

  constructor(private readonly exact: (x: number) => number) {}

  private makePiece(start: number): Float64Array {
    const values = ANGLES.map((angle) => this.exact(start + (1 + Math.cos(angle)) / 2));
    const piece = Float64Array.from(
      ANGLES.keys(),
      (n) =>
        (values.reduce((sum, value, k) => sum + value * Math.cos(n * ANGLES[k]), 0) * 2) / TERMS,
    );
    this.pieces.set(start, piece);
    return piece;
  }

  at(x: number): number {
    const start = Math.floor(x);
    const piece = this.pieces.get(start) ?? this.makePiece(start);
    const t = 2 * (x - start) - 1;
    // Clenshaw's recurrence, and its derivative.
    let b1 = 0;
    let b2 = 0;
    let d1 = 0;
    let d2 = 0;
    for (let n = TERMS - 1; n > 0; n--) {
      const b = piece[n] + 2 * t * b1 - b2;
      const d = 2 * b1 + 2 * t * d1 - d2;
      b2 = b1;
      b1 = b;
      d2 = d1;
      d1 = d;
    }
    this.slope = 2 * (b1 + t * d1 - d2);
    return piece[0] / 2 + t * b1 - b2;
  }
}
