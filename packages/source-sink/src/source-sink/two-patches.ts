import { parseInput } from "@coexist/core";
import * as z from "zod";

/** A rare species in two patches of the non-dimensional model, with the resident at capacity. */
export interface TwoPatchOptions {
  /** The resident's effect α on the invader, in each patch. */
  coefficients: [number, number];
  /** The invader's dispersal β = d / r; at least 0. */
  dispersal: number;
}

const coefficientsSchema = z.tuple([z.number(), z.number()]);
const optionsSchema = z.strictObject({
  coefficients: coefficientsSchema,
  dispersal: z.number().min(0),
});

/** a = 1 − α, the invader's growth rate in each patch if it stayed there. */
function localRates(coefficients: [number, number]): number[] {
  return parseInput(coefficientsSchema, coefficients, ["coefficients"]).map((effect) => 1 - effect);
}

/**
 * The invader's growth rate: the dominant eigenvalue `(b + √(b² − 4c)) / 2`, where b is the trace
 * and c the determinant of its block of the Jacobian. It invades if this is positive.
 */
export function twoPatchGrowthRate(options: TwoPatchOptions): number {
  const { coefficients, dispersal } = parseInput(optionsSchema, options);
  const [first, second] = localRates(coefficients);
  const trace = first + second - 2 * dispersal;
  const root = Math.hypot(first - second, 2 * dispersal);
  // The second form is the same number, without the cancellation that fast dispersal brings.
  return trace >= 0 ? (trace + root) / 2 : (2 * twoPatchCriterion(options)) / (trace - root);
}

/**
 * The determinant `c = a₁·a₂ − β·(a₁ + a₂)`. A negative value means that the species invades. The
 * converse fails where both patches are sources and dispersal is slow: use `twoPatchGrowthRate`.
 */
export function twoPatchCriterion(options: TwoPatchOptions): number {
  const { coefficients, dispersal } = parseInput(optionsSchema, options);
  const [first, second] = localRates(coefficients);
  return first * second - dispersal * (first + second);
}

/**
 * The dispersal β below which the species invades: `a₁·a₂ / (a₁ + a₂)` when the sink outweighs the
 * source, Infinity when it does not, and 0 when there is no source.
 */
export function criticalDispersal(coefficients: [number, number]): number {
  const [first, second] = localRates(coefficients);
  if (Math.max(first, second) <= 0) return 0;
  // 1.2 and 0.8 balance exactly, though their binary forms do not.
  return first + second > -4 * Number.EPSILON ? Infinity : (first * second) / (first + second);
}
