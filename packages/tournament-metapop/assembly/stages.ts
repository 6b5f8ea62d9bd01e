import { evaluate } from "./growth";
import { exponential } from "./exponential";
import { greatest } from "./lanes";
import {
  acting,
  bytes,
  current,
  occupancies,
  previous,
  scratch,
  slopes,
  stride,
  zeros,
} from "./layout";
import { combine, ERROR, SOLUTION } from "./tableau";

function evaluateAtCurrent(stage: usize): void {
  const from = current;
  const to = occupancies + stage * stride;
  for (let at: usize = 0, end = bytes(acting); at < end; at += 32) {
    v128.store(to + at, inline.always(exponential(v128.load(from + at))));
    v128.store(to + at, inline.always(exponential(v128.load(from + at, 16))), 16);
  }
  evaluate(stage);
}

/** Evaluates the last stage at `current`, for the next step to start from. */
export function restart(): void {
  evaluateAtCurrent(6);
}

/** Steps the acting species from `previous` to `current`, and returns their largest error. */
export function attempt(size: f64): f64 {
  inline.always(combine(current, previous, slopes, 0, size, acting));
  evaluateAtCurrent(1);
  inline.always(combine(current, previous, slopes, 1, size, acting));
  evaluateAtCurrent(2);
  inline.always(combine(current, previous, slopes, 2, size, acting));
  evaluateAtCurrent(3);
  inline.always(combine(current, previous, slopes, 3, size, acting));
  evaluateAtCurrent(4);
  inline.always(combine(current, previous, slopes, 4, size, acting));
  evaluateAtCurrent(5);
  inline.always(combine(current, previous, slopes, SOLUTION, size, acting));
  evaluateAtCurrent(6);
  inline.always(combine(scratch, zeros, slopes, ERROR, size, acting));
  let worst = f64x2.splat(0);
  for (let at = scratch, end = scratch + bytes(acting); at < end; at += 16) {
    worst = f64x2.pmax(worst, f64x2.abs(v128.load(at)));
  }
  return greatest(worst);
}
