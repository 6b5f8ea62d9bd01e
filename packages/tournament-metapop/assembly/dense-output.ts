import { evaluateIdle } from "./idle";
import { plusProduct } from "./lanes";
import {
  acting,
  bytes,
  current,
  lowest,
  previous,
  scratch,
  slopes,
  slots,
  stride,
  zeros,
} from "./layout";
import { combine, DENSE } from "./tableau";

/** The cubic through both ends of the last step, with their slopes, at the share `done` of it. */
function cubic(at: usize, size: v128, done: v128): v128 {
  const start = v128.load(previous + at);
  const rise = f64x2.sub(v128.load(current + at), start);
  const bend = f64x2.sub(f64x2.mul(size, v128.load(slopes + at)), rise);
  const last = f64x2.mul(size, v128.load(slopes + 6 * stride + at));
  const twist = f64x2.sub(f64x2.sub(rise, last), bend);
  const rest = f64x2.sub(f64x2.splat(1), done);
  return plusProduct(start, done, plusProduct(rise, rest, plusProduct(bend, done, twist)));
}

/** Writes every species' log occupancy at the share `done` of the last step into `scratch`. */
export function denseOutput(size: f64, done: f64): void {
  for (let stage: usize = 0; stage < 7; stage++) evaluateIdle(stage);
  const bump = done * (1 - done);
  combine(scratch, zeros, slopes, DENSE, size * bump * bump, slots);
  for (let at: usize = 0; at < bytes(slots); at += 16) {
    const base = cubic(at, f64x2.splat(size), f64x2.splat(done));
    v128.store(scratch + at, f64x2.add(base, v128.load(scratch + at)));
  }
}

/** Takes the last step into `lowest`. A trough lies about where the slope crosses zero. */
export function trackLowest(size: f64): void {
  const zero = f64x2.splat(0);
  for (let at: usize = 0, end = bytes(slots); at < end; at += 16) {
    v128.store(lowest + at, f64x2.pmin(v128.load(lowest + at), v128.load(current + at)));
  }
  for (let at: usize = 0, end = bytes(acting); at < end; at += 16) {
    const before = v128.load(slopes + at);
    const after = v128.load(slopes + 6 * stride + at);
    const turns = v128.and(f64x2.lt(before, zero), f64x2.gt(after, zero));
    const done = v128.and(f64x2.div(before, f64x2.sub(before, after)), turns);
    const low = v128.load(lowest + at);
    const trough = inline.always(cubic(at, f64x2.splat(size), done));
    v128.store(lowest + at, f64x2.pmin(low, trough));
  }
}
