import { plusProduct } from "./lanes";
import { acting, bytes, current, lowest, previous, slopes, slots, stride } from "./layout";
import { terms } from "./series";

/** A step is searched at this many even intervals before Newton's method takes over. */
const SAMPLES: i32 = 4;

function logOccupancy(at: usize, time: v128): v128 {
  let sum = f64x2.splat(0);
  for (let term = terms - 1; term >= 0; term--) {
    const slope = v128.load(slopes + usize(term) * stride + at);
    sum = f64x2.mul(time, plusProduct(sum, slope, f64x2.splat(1 / f64(term + 1))));
  }
  return f64x2.add(v128.load(previous + at), sum);
}

/** A step of Newton's method towards no growth, kept within 0 and `size`. */
function towardsTrough(at: usize, time: v128, size: v128): v128 {
  const zero = f64x2.splat(0);
  let slope = zero;
  let bend = zero;
  for (let term = terms - 1; term >= 0; term--) {
    bend = plusProduct(slope, bend, time);
    slope = plusProduct(v128.load(slopes + usize(term) * stride + at), slope, time);
  }
  const shift = v128.and(f64x2.div(slope, bend), f64x2.gt(bend, zero));
  return f64x2.pmin(f64x2.pmax(f64x2.sub(time, shift), zero), size);
}

/** Whether a species can lie lower within the step than at its ends and than ever before. */
function mayDip(at: usize, size: v128): bool {
  let swing = f64x2.splat(0);
  for (let term = slopes + at + usize(terms - 1) * stride; term > slopes + at; term -= stride) {
    swing = f64x2.mul(size, f64x2.add(swing, f64x2.abs(v128.load(term))));
  }
  // Growth stays within `swing` of its start, and on average within half of that.
  const start = v128.load(slopes + at);
  const fall = f64x2.mul(size, plusProduct(start, swing, f64x2.splat(-0.5)));
  const deep = f64x2.lt(f64x2.add(v128.load(previous + at), fall), v128.load(lowest + at));
  return v128.any_true(v128.and(deep, f64x2.gt(swing, f64x2.abs(start))));
}

/** Takes the last step into `lowest`: its end, and the acting species' troughs within it. */
export function trackLowest(length: f64): void {
  for (let at: usize = 0, end = bytes(slots); at < end; at += 16) {
    v128.store(lowest + at, f64x2.pmin(v128.load(lowest + at), v128.load(current + at)));
  }
  const size = f64x2.splat(length);
  for (let at: usize = 0, end = bytes(acting); at < end; at += 16) {
    if (!mayDip(at, size)) continue;
    let time = f64x2.splat(0);
    let low = v128.load(previous + at);
    for (let sample = 1; sample <= SAMPLES; sample++) {
      const moment = f64x2.splat((length * sample) / SAMPLES);
      const value = sample < SAMPLES ? logOccupancy(at, moment) : v128.load(current + at);
      time = v128.bitselect(moment, time, f64x2.lt(value, low));
      low = f64x2.pmin(low, value);
    }
    low = f64x2.pmin(low, logOccupancy(at, towardsTrough(at, towardsTrough(at, time, size), size)));
    v128.store(lowest + at, f64x2.pmin(v128.load(lowest + at), low));
  }
}
