// Species too rare to affect anyone take no part in the stages. Their growth depends on the acting
// species alone, so they follow once a step is accepted, and reach what the full step would give.
import { plusProduct } from "./lanes";
import {
  acting,
  bytes,
  colonization,
  current,
  higherOrder,
  intrinsic,
  occupancies,
  pressures,
  previous,
  scratch,
  slopes,
  slots,
  squaredWins,
  stride,
  valueAt,
  wins,
  zeros,
} from "./layout";
import { multiply } from "./multiply";
import { combine, SOLUTION, weight } from "./tableau";

function sumOfActing(vector: usize): f64 {
  let sum: f64 = 0;
  for (let slot = 0; slot < acting; slot += 2)
    sum += valueAt(vector, slot) + valueAt(vector, slot + 1);
  return sum;
}

/** `squaredWins = base + share·w²` at a stage: the one term of growth that is not linear. */
function addSquaredWins(base: usize, stage: usize, share: v128): void {
  multiply(wins, zeros, occupancies + stage * stride, acting, slots);
  for (let at = bytes(acting), end = bytes(slots); at < end; at += 16) {
    const w = v128.load(wins + at);
    v128.store(squaredWins + at, plusProduct(v128.load(base + at), share, f64x2.mul(w, w)));
  }
}

function idleGrowth(growth: usize, occupancy: usize, pressure: usize): void {
  if (!higherOrder) return multiply(growth, intrinsic, occupancy, acting, slots);
  const crowding = f64x2.splat(-sumOfActing(occupancy));
  const losses = f64x2.splat(sumOfActing(pressure));
  for (let at = bytes(acting), end = bytes(slots); at < end; at += 16) {
    const square = v128.load(squaredWins + at);
    const gains = f64x2.add(crowding, f64x2.add(square, square));
    const rest = f64x2.sub(v128.load(intrinsic + at), losses);
    v128.store(growth + at, plusProduct(rest, v128.load(colonization + at), gains));
  }
  multiply(growth, growth, pressure, acting, slots);
}

/** Fills in the idle species' growth at one stage, for dense output. */
export function evaluateIdle(stage: usize): void {
  const offset = stage * stride;
  if (higherOrder) addSquaredWins(zeros, stage, f64x2.splat(1));
  idleGrowth(slopes + offset, occupancies + offset, pressures + offset);
}

/** Steps the idle species. A linear term's mean over the stages is its value at the mean stage. */
export function follow(size: f64): void {
  if (acting === slots) return;
  inline.always(combine(scratch, zeros, occupancies, SOLUTION, 1, acting));
  if (higherOrder) {
    // The second stage has no weight.
    addSquaredWins(zeros, 0, weight(SOLUTION, 0, 1));
    for (let stage = 2; stage < 6; stage++)
      addSquaredWins(squaredWins, stage, weight(SOLUTION, stage, 1));
    inline.always(combine(wins, zeros, pressures, SOLUTION, 1, acting));
  }
  idleGrowth(scratch, scratch, wins);
  const length = f64x2.splat(size);
  for (let at = bytes(acting), end = bytes(slots); at < end; at += 16) {
    v128.store(
      current + at,
      plusProduct(v128.load(previous + at), length, v128.load(scratch + at)),
    );
  }
}
