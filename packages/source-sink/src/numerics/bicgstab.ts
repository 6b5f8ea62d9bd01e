import type { LinearMap } from "./dynamics.js";

export interface LinearProblem {
  multiply: LinearMap;
  /** A rough inverse of `multiply`. */
  precondition: LinearMap;
  /** The residual is measured as its largest entry, each multiplied by its weight. */
  weights: Float64Array;
  mostIterations: number;
}

/** Solves a large linear system from products alone: BiCGSTAB (van der Vorst 1992). */
export class Bicgstab {
  private readonly vectors: Float64Array[];

  constructor(size: number) {
    this.vectors = Array.from({ length: 6 }, () => new Float64Array(size));
  }

  /** Whether the residual fell to `absolute`, or to `relative` times that of a zero solution. */
  solve(
    { multiply, precondition, weights, mostIterations }: LinearProblem,
    right: Float64Array,
    solution: Float64Array,
    absolute: number,
    relative: number = 0,
  ): boolean {
    const [residual, shadow, direction, guess, image, secondImage] = this.vectors;
    const size = right.length;
    const dot = (a: Float64Array, b: Float64Array): number => {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += a[i] * weights[i] * (b[i] * weights[i]);
      return sum;
    };
    const advance = (length: number, product: Float64Array): number => {
      let largest = 0;
      for (let i = 0; i < size; i++) {
        solution[i] += length * guess[i];
        residual[i] -= length * product[i];
        largest = Math.max(largest, Math.abs(residual[i] * weights[i]));
      }
      return largest;
    };

    solution.fill(0);
    residual.set(right);
    const start = advance(0, guess.fill(0));
    if (start === 0) return true;
    const goal = Math.max(absolute, relative * start);
    let overlap = 0;
    for (let iteration = 0; iteration < mostIterations; iteration++) {
      if (overlap === 0) {
        shadow.set(residual);
        direction.set(residual);
        overlap = dot(shadow, residual);
      }
      precondition(direction, guess);
      multiply(guess, image);
      const length = overlap / dot(shadow, image);
      if (advance(length, image) <= goal) return true;

      precondition(residual, guess);
      multiply(guess, secondImage);
      const smoothing = dot(secondImage, residual) / dot(secondImage, secondImage);
      const left = advance(smoothing, secondImage);
      if (left <= goal) return true;
      if (!Number.isFinite(left)) return false;

      const nextOverlap = dot(shadow, residual);
      const memory = (nextOverlap / overlap) * (length / smoothing);
      for (let i = 0; i < size; i++) {
        direction[i] = residual[i] + memory * (direction[i] - smoothing * image[i]);
      }
      // The method breaks down when the residual loses its overlap with the shadow: start afresh.
      overlap = Math.abs(nextOverlap) > 1e-12 * Math.abs(overlap) ? nextOverlap : 0;
    }
    return false;
  }
}
