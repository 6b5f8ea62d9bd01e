import { greatest } from "./lanes";
import {
  acting,
  BLOCK,
  bytes,
  current,
  matrix,
  MOVING_VECTORS,
  setActing,
  slots,
  species,
  stride,
  valueAt,
} from "./layout";

/** In log occupancy: how far below negligible a species starts to act, and again before it stops. */
const MARGIN: f64 = 2;

function exchange(a: usize, b: usize, count: i32, gap: usize): void {
  for (let k = 0; k < count; k++, a += gap, b += gap) {
    const held = load<f64>(a);
    store<f64>(a, load<f64>(b));
    store<f64>(b, held);
  }
}

function exchangeSlots(a: i32, b: i32): void {
  exchange(species + bytes(a), species + bytes(b), MOVING_VECTORS, stride);
  exchange(matrix + bytes(a), matrix + bytes(b), slots, stride);
  exchange(matrix + usize(a) * stride, matrix + usize(b) * stride, slots, 8);
}

/** The highest log occupancy among the species that do not act. */
export function highestIdle(): f64 {
  let highest = f64x2.splat(-Infinity);
  for (let at = current + bytes(acting), end = current + bytes(slots); at < end; at += 16) {
    highest = f64x2.pmax(highest, v128.load(at));
  }
  return greatest(highest);
}

/** The slots, in whole blocks, that the species above `level` fill. */
function slotsAbove(level: f64): i32 {
  let count = 0;
  for (let at = current, end = current + bytes(slots); at < end; at += 8) {
    count += i32(load<f64>(at) > level);
  }
  return (count + BLOCK - 1) & -BLOCK;
}

function bringCommonestForward(): void {
  while (acting > 0 && acting < slots) {
    let rarest = 0;
    let commonest = acting;
    for (let slot = 1; slot < acting; slot++) {
      if (valueAt(current, slot) < valueAt(current, rarest)) rarest = slot;
    }
    for (let slot = acting + 1; slot < slots; slot++) {
      if (valueAt(current, slot) > valueAt(current, commonest)) commonest = slot;
    }
    if (!(valueAt(current, commonest) > valueAt(current, rarest))) return;
    exchangeSlots(rarest, commonest);
  }
}

/** Lets species act before they reach the `negligible` log occupancy, and rest well below it. */
export function reviewRoster(negligible: f64): void {
  const needed = slotsAbove(negligible - 2 * MARGIN);
  if (needed >= acting && highestIdle() < negligible - MARGIN) return;
  setActing(needed);
  bringCommonestForward();
}
