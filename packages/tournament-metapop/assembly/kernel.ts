// Steps a community's log occupancies. src/dynamics/plain-stepper.ts solves the same equations readably.
import { follow } from "./idle";
import { bytes, current, lowest, previous, scratch, slopes, slots } from "./layout";
import { highestIdle, reviewRoster } from "./roster";
import { combine, expand, weigh } from "./series";
import { trackLowest } from "./troughs";

export {
  colonization,
  current,
  intrinsic,
  layOut,
  lowest,
  matrix,
  scratch,
  slots,
  species,
  stride,
} from "./layout";

export let steps: f64 = 0;
let time: f64 = 0;
let lastSize: f64 = 0;
let tolerance: f64 = 0;
let negligible: f64 = 0;
let tracking: bool = false;

/** Call once the community is in memory. Below `negligibleLevel` a species affects nobody. */
export function start(allowedError: f64, negligibleLevel: f64): void {
  tolerance = allowedError;
  negligible = negligibleLevel;
  time = lastSize = steps = 0;
  tracking = false;
}

function copy(to: usize, from: usize, count: i32): void {
  for (let at: usize = 0, end = bytes(count); at < end; at += 32) {
    v128.store(to + at, v128.load(from + at));
    v128.store(to + at, v128.load(from + at, 16), 16);
  }
}

/** Keeps each species' lowest log occupancy from now on. */
export function trackFromHere(): void {
  copy(lowest, current, slots);
  tracking = true;
}

/** Writes every species' log occupancy after `length` of the step. */
function reach(out: usize, length: f64): void {
  weigh(length, true);
  combine(out, previous, slopes);
  follow(out, length);
}

/** Takes one step. Returns false if its length collapses. */
function step(until: f64): bool {
  reviewRoster(negligible);
  copy(previous, current, slots);
  const left = until - time;
  let size = expand(left, tolerance, left <= 2 * lastSize);
  // If a species comes back within the step, a shorter one ends where it can join in time.
  for (; size === left || size >= 1e-14 * max(time, 1e-6); size /= 2) {
    reach(current, size);
    if (!(highestIdle() <= negligible)) continue;
    lastSize = size;
    time = size === left ? until : time + size;
    return true;
  }
  return false;
}

/** Steps until the time has reached `pause`, but never past `until`. Returns it, or NaN on failure. */
export function advance(until: f64, pause: f64): f64 {
  while (time < until && time < pause) {
    if (!step(until)) return NaN;
    if (tracking) trackLowest(lastSize);
    steps++;
  }
  return time;
}

/** Writes the log occupancies at a moment within the last step into `scratch`. */
export function interpolate(moment: f64): void {
  reach(scratch, lastSize - (time - moment));
}
