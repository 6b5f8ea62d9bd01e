// Steps a community's log occupancies. src/dynamics/plain-stepper.ts is the readable version.
import { denseOutput, trackLowest } from "./dense-output";
import { follow } from "./idle";
import {
  acting,
  lowest,
  bytes,
  current,
  occupancies,
  pressures,
  previous,
  slopes,
  slots,
  stride,
} from "./layout";
import { highestIdle, reviewRoster } from "./roster";
import { attempt, restart } from "./stages";

export {
  colonization,
  current,
  intrinsic,
  layOut,
  lowest,
  matrix,
  scratch,
  slopes,
  slots,
  species,
  stride,
} from "./layout";

export let steps: f64 = 0;
let time: f64 = 0;
let nextSize: f64 = 0;
let lastSize: f64 = 0;
let tolerance: f64 = 0;
let negligible: f64 = 0;
let tracking: bool = false;

/** Call once the community is in memory. Below `negligibleLevel` a species affects nobody. */
export function start(allowedError: f64, negligibleLevel: f64): void {
  tolerance = allowedError;
  negligible = negligibleLevel;
  time = lastSize = steps = 0;
  nextSize = 1e-3;
  tracking = false;
  restart();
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

/** Takes one accepted step. Returns false if its length collapses. */
function step(until: f64): bool {
  reviewRoster(negligible);
  copy(previous, current, slots);
  copy(slopes, slopes + 6 * stride, acting);
  copy(occupancies, occupancies + 6 * stride, acting);
  copy(pressures, pressures + 6 * stride, acting);
  do {
    const arrives = nextSize >= until - time;
    const size = arrives ? until - time : nextSize;
    const error = attempt(size) / tolerance;
    let factor = min(5, max(0.2, 0.9 * Math.pow(error, -0.2)));
    if (error <= 1) {
      follow(size);
      if (highestIdle() <= negligible) {
        nextSize = arrives ? max(nextSize, size * factor) : size * factor;
        lastSize = size;
        time = arrives ? until : time + size;
        return true;
      }
      // A species came back within the step: a shorter one ends where it can join in time.
      factor = 0.5;
    }
    nextSize = size * factor;
  } while (nextSize >= 1e-14 * max(time, 1e-6));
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
  denseOutput(lastSize, 1 - (time - moment) / lastSize);
}
